// The heavy reader of stall.ts. It has a thread to itself, so that taking in its answers delays no measured request.
import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';

export interface HeavyTask {
  readonly url: string;
  readonly largeLatticeId: string;
}

/** For each kind of request, how each one ended. */
export type HeavyOutcomes = Record<string, string[]>;

const ADDRESS: string = '127.0.0.2';
const MOST_ROUNDS: number = 10;
/** No round starts after this. */
const STARTING_MS: number = 30_000;
const PAUSE_MS: number = 2000;
const PATIENCE_MS: number = 120_000;

const { url, largeLatticeId }: HeavyTask = workerData;
const listOf = (count: number, item: (at: number) => string): string[] =>
  Array.from({ length: count }, (_, at) => item(at));

const ROUND: Readonly<Record<string, readonly string[]>> = {
  'parity of 20 inputs': listOf(
    4,
    () =>
      `{ function(ref: { expression: "${listOf(20, (at) => `p${at}`).join(' ^ ')}" }) { best { area } } }`,
  ),
  '250 aliases of cells': [
    `{ lattice(id: "${largeLatticeId}") { ${listOf(250, (at) => `c${at}: cells`).join(' ')} } }`,
  ],
  dimacs: listOf(100, () => '{ function(ref: { label: "alu4:5" }) { dimacs(rows: 4, cols: 6) } }'),
};

/** An answer may have gigabytes, so only its start is kept. */
async function outcomeOf(query: string): Promise<string> {
  try {
    const sent = request(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      localAddress: ADDRESS,
      agent: false,
      signal: AbortSignal.timeout(PATIENCE_MS),
    }).end(JSON.stringify({ query }));
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    let start = '';
    for await (const chunk of response) if (start.length < 2000) start += chunk;
    const answered = /^\{"data":\{"\w+":\{/.test(start);
    return /"code":"(\w+)"/.exec(start)?.[1] ?? (answered ? 'answered' : `answered ${start.slice(0, 40)}`);
  } catch (error) {
    return `unanswered (${(error as NodeJS.ErrnoException).code})`;
  }
}

const outcomes: HeavyOutcomes = Object.fromEntries(Object.keys(ROUND).map((kind) => [kind, []]));
const lastStart = Date.now() + STARTING_MS;
for (let round = 0; round < MOST_ROUNDS && Date.now() < lastStart; round++) {
  await Promise.all(
    Object.entries(ROUND).map(async ([kind, queries]) =>
      outcomes[kind].push(...(await Promise.all(queries.map(outcomeOf)))),
    ),
  );
  await sleep(PAUSE_MS);
}
parentPort?.postMessage(outcomes);
