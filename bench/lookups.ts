// Best-known lookups beside the cheapest query there is, in turns on one server, and then during a search.
// node dist/bench/lookups.js
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { quantile, reportTarget } from './support/measures.js';
import { LOOKUP, publishedLabels } from './support/queries.js';
import { ServedAtlas } from './support/served-atlas.js';

const CONNECTIONS: number = 10;
const TURN_MS: number = 4000;
const TURNS: number = 3;

/** The milliseconds of each request of one turn. `fetch` would cost the client more than the server. */
async function load(url: string, bodies: readonly string[]): Promise<number[]> {
  const agent = new Agent({ keepAlive: true });
  const latencies: number[] = [];
  const end = performance.now() + TURN_MS;
  let sent = 0;
  const connection = async (): Promise<void> => {
    for (let began = performance.now(); began < end; began = performance.now()) {
      const options = { method: 'POST', agent, headers: { 'content-type': 'application/json' } };
      const [response] = await once(
        request(`${url}/graphql`, options).end(bodies[sent++ % bodies.length]),
        'response',
      );
      const answer = await text(response);
      if (!answer.startsWith('{"data":') || answer.includes('"function":null')) throw new Error(answer);
      latencies.push(performance.now() - began);
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection)).finally(() => agent.destroy());
  return latencies;
}

await ServedAtlas.during(async (atlas) => {
  await atlas.serve(2);
  await atlas.seeded();
  const lookups = (await publishedLabels(atlas)).map((label) =>
    JSON.stringify({ query: LOOKUP, variables: { label } }),
  );
  const trivial = [JSON.stringify({ query: '{ __typename }' })];
  for (const warmUp of [trivial, lookups]) await load(atlas.url, warmUp);
  let [plain, found] = [0, 0];
  for (let turn = 0; turn < TURNS; turn++) {
    plain += (await load(atlas.url, trivial)).length;
    found += (await load(atlas.url, lookups)).length;
  }
  const perSecond = (count: number): number => Math.round((1000 * count) / (TURNS * TURN_MS));
  reportTarget(
    `${perSecond(found)} lookups a second against ${perSecond(plain)} of __typename: ${(found / plain).toFixed(2)}`,
    'at least a third',
    3 * found >= plain,
  );

  const { id } = await atlas.get<{ id: string }>(
    'mutation { synthesize(input: { function: { label: "parity-10:0" }, seconds: 60, threads: 2, cold: true }) { id } }',
  );
  await load(atlas.url, lookups);
  const p95 = quantile([...(await load(atlas.url, lookups)), ...(await load(atlas.url, lookups))], 0.95);
  const { state } = await atlas.get<{ state: string }>('query ($id: ID!) { job(id: $id) { state } }', { id });
  if (state !== 'RUNNING') throw new Error(`The search is ${state}.`);
  reportTarget(`p95 during a search on two threads: ${p95.toFixed(0)} ms`, 'under 100 ms', p95 < 100);
});
