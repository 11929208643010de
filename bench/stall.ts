// What one reader without a token can do to everyone else, on a server with the default limits. Linux only.
// node dist/bench/stall.js
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { startThread } from '../src/support/start-thread.js';
import type { HeavyOutcomes, HeavyTask } from './support/heavy-reader.js';
import { quantile, reportTarget, secondsOf, tallyText } from './support/measures.js';
import { LOOKUP, numberedSubmission, publishedLabels, SUBMIT, SYNTHESIZE } from './support/queries.js';
import { ask, peakMegabytes, residentMegabytes, ServedAtlas } from './support/served-atlas.js';

const LARGE_SIDE: number = 1000;
const LOOKUP_EVERY_MS: number = 40;
const SUBMISSION_EVERY_MS: number = 1000;
const MOST_MS: number = 180_000;
const PATIENCE_MS: number = 120_000;

interface Timings {
  readonly seconds: number[];
  readonly failures: string[];
}

/** Sends by the clock, answered or not, so that a stall counts for every request that it would have held up. */
async function timed(
  everyMs: number,
  isOver: () => boolean,
  send: (count: number, signal: AbortSignal) => Promise<unknown>,
): Promise<Timings> {
  const failures: string[] = [];
  const sent: Promise<number>[] = [];
  for (let count = 1; count <= MOST_MS / everyMs && !isOver(); count++) {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    sent.push(secondsOf(() => send(count, signal).catch((error) => failures.push(error.message))));
    await sleep(everyMs);
  }
  return { seconds: await Promise.all(sent), failures };
}

/** Stored by a server of its own, so that the measured one has not grown by it. */
async function storeLargeLattice(atlas: ServedAtlas): Promise<string> {
  const server = await atlas.serve(0);
  await atlas.seeded();
  const rows = Array.from({ length: LARGE_SIDE }, (_, row) => `${'ab'[row % 2]} `.repeat(LARGE_SIDE));
  const input = { function: { expression: 'a & b' }, lattice: rows.join('\n'), algorithm: 'large' };
  const { lattice } = await atlas.get<{ lattice: { id: string } }>(SUBMIT, { input });
  await server.stop();
  return lattice.id;
}

await ServedAtlas.during(async (atlas) => {
  atlas.env = { ATLAS_SEED_CIRCUITS: 'on-demand' };
  const largeLatticeId = await storeLargeLattice(atlas);
  const server = await atlas.serve(2);
  const [labels, token] = [await publishedLabels(atlas), await atlas.tokenFor('Contributor')];
  const lookUp = (count: number, signal?: AbortSignal): Promise<unknown> =>
    ask(server.url, null, LOOKUP, { label: labels[count % labels.length] }, signal);
  const submit = (count: number, signal?: AbortSignal): Promise<unknown> =>
    ask(server.url, token, SUBMIT, { input: numberedSubmission(count + 1) }, signal);
  for (const count of labels.keys()) await lookUp(count);
  await submit(0);
  const before = residentMegabytes(server);

  const workerData: HeavyTask = { url: server.url, largeLatticeId };
  let outcomes: HeavyOutcomes | undefined;
  const heavy = once(startThread('dist/bench/support/heavy-reader.js', { workerData }), 'message');
  const isOver = (): boolean => outcomes !== undefined;
  const job = { function: { label: 'b12:1' }, algorithm: 'local-search', seconds: 1, threads: 1, cold: true };
  const [lookups, submissions, { id }] = await Promise.all([
    timed(LOOKUP_EVERY_MS, isOver, lookUp),
    timed(SUBMISSION_EVERY_MS, isOver, submit),
    ask<{ id: string }>(server.url, token, SYNTHESIZE, { input: job }),
    heavy.then(([message]) => {
      outcomes = message;
    }),
  ]);

  for (const [kind, ends] of Object.entries(outcomes ?? {})) console.log(`${kind}: ${tallyText(ends)}.`);
  const [p99, slowest] = [1000 * quantile(lookups.seconds, 0.99), Math.max(...submissions.seconds)];
  const failures = [...lookups.failures, ...submissions.failures];
  reportTarget(`p99 of ${lookups.seconds.length} lookups: ${p99.toFixed(0)} ms`, 'under 250 ms', p99 < 250);
  reportTarget(
    `The slowest of ${submissions.seconds.length} submissions: ${slowest.toFixed(2)} s`,
    'under 2 s',
    slowest < 2,
  );
  reportTarget(`Failed lookups and submissions: ${tallyText(failures)}`, 'none', failures.length === 0);
  const status = await Promise.race([server.ended, sleep(0, null)]);
  if (status !== null) throw new Error(`The server died (${status}):\n${server.output()}`);
  const growth = peakMegabytes(server) - before;
  reportTarget(`The server grew from ${before} MB by ${growth} MB`, 'under 400 MB', growth < 400);
  const { state } = await atlas.get<{ state: string }>(`{ job(id: "${id}", waitSeconds: 60) { state } }`);
  reportTarget(`A job asked for meanwhile is ${state}`, 'DONE', state === 'DONE');
});
