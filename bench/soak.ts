// Contributors at work on two servers and a worker, while those and their database are killed, frozen and restarted.
// The seed fixes the faults and the work, though not how they fall together. Linux only.
// node dist/bench/soak.js [--faults 200] [--seed 1]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'commander';
import { wholeNumber } from '../src/cli/arguments.js';
import { interruption } from '../src/cli/interruption.js';
import { Cluster } from '../src/store/embedded/cluster.js';
import { randomBelow, seededRandom } from '../src/support/random.js';
import { reportTarget, tallyText } from './support/measures.js';
import { ask, ServedAtlas } from './support/served-atlas.js';
import { type Insist, type SoakClient, soakClients } from './support/soak-clients.js';
import { DatabaseTarget, type FaultTarget, ProcessTarget } from './support/soak-targets.js';

const FAULTS = ['kill', 'freeze', 'restart'] as const;
const MOST_PAUSE_MS: number = 1200;
/** Long enough for a worker to look lost, and for a new connection to time out. */
const MOST_FREEZE_MS: number = 6000;
/** On a slow machine the faults end here, and the count is missed. */
const MOST_MS: number = 1_800_000;
const MOST_ACTS: number = 10_000;
/** For one request with all its repeats, and for the last jobs to end. */
const PATIENCE_MS: number = 120_000;
const RETRY_MS: number = 200;

const { faults, seed } = new Command('soak')
  .option('--faults <N>', 'how many faults to cause', wholeNumber(1), 200)
  .option('--seed <N>', 'the seed of the faults and the work', wholeNumber(0), 1)
  .parse()
  .opts<{ faults: number; seed: number }>();

let stopping = false;
interruption().then(() => {
  stopping = true;
});

/** A lost connection and UNAVAILABLE are to be expected. Any other error is noted in `surprises`. */
function insisting(servers: readonly ProcessTarget[], token: string, surprises: string[]): Insist {
  let turn = 0;
  return async <Result>(query: string, variables?: object): Promise<Result> => {
    for (const signal = AbortSignal.timeout(PATIENCE_MS); !signal.aborted; await sleep(RETRY_MS)) {
      const { url } = servers[turn++ % servers.length];
      try {
        if (url) return await ask<Result>(url, token, query, variables, signal);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (typeof code === 'string' && code !== 'UNAVAILABLE')
          surprises.push(`${code} from ${/\{ (\w+)/.exec(query)?.[1]}`);
      }
    }
    throw new Error(`No answer in ${PATIENCE_MS / 1000} s to ${query}`);
  };
}

/** Faults of different processes overlap. The database's come alone, since no process can start without it. */
async function causeFaults(processes: readonly FaultTarget[], database: FaultTarget): Promise<string[]> {
  const random = seededRandom(seed);
  const targets = [...processes, database];
  const recoveries = new Map<FaultTarget, Promise<void>>();
  const caused: string[] = [];
  const end = Date.now() + MOST_MS;
  try {
    while (caused.length < faults && Date.now() < end && !stopping) {
      const [target, fault] = [
        targets[randomBelow(random, targets.length)],
        FAULTS[randomBelow(random, FAULTS.length)],
      ];
      await Promise.all(
        (target === database ? targets : [target, database]).map((each) => recoveries.get(each)),
      );
      await sleep(MOST_PAUSE_MS * random());
      caused.push(`${fault}s of ${target.name}`);
      console.error(`[${caused.length}/${faults}] ${fault} ${target.name}`);
      const recovery = target[fault](MOST_FREEZE_MS * random() ** 2);
      // A failure waits for whoever needs the target next.
      recovery.catch(() => {});
      recoveries.set(target, recovery);
    }
    await Promise.all(recoveries.values());
  } finally {
    stopping = true;
    await Promise.allSettled(recoveries.values());
  }
  return caused;
}

async function keepActing({ act, pauseMs }: SoakClient, index: number): Promise<string[]> {
  const random = seededRandom(seed + 1 + index);
  const acknowledged: string[] = [];
  try {
    for (; !stopping && acknowledged.length < MOST_ACTS; await sleep(pauseMs))
      acknowledged.push(await act(acknowledged.length + 1, random));
  } catch (error) {
    reportTarget((error as Error).message, 'an answer', false);
  }
  return acknowledged;
}

async function unfinishedJobs(insist: Insist): Promise<number> {
  const count = async (state: string): Promise<number> =>
    (await insist<{ totalCount: number }>(`{ jobs(state: ${state}) { totalCount } }`)).totalCount;
  for (const end = Date.now() + PATIENCE_MS; ; await sleep(500)) {
    const left = (await count('QUEUED')) + (await count('RUNNING'));
    if (left === 0 || Date.now() > end) return left;
  }
}

function reportStored(name: string, acknowledged: readonly string[], stored: readonly string[]): void {
  const lost = acknowledged.filter((line) => !stored.includes(line));
  const extra = stored.filter((line, at) => !acknowledged.includes(line) || stored.indexOf(line) < at);
  for (const line of lost) console.log(`Acknowledged, but not stored so: ${line}`);
  for (const line of extra) console.log(`Stored besides: ${line}`);
  reportTarget(
    `${acknowledged.length} ${name} acknowledged, ${lost.length} lost, ${extra.length} stored besides`,
    'none lost or doubled',
    acknowledged.length > 0 && lost.length + extra.length === 0,
  );
}

async function soak(atlas: ServedAtlas, cluster: Cluster): Promise<void> {
  atlas.env = { DATABASE_URL: cluster.url() };
  const servers = [0, 1].map(
    (workers) => new ProcessTarget(`server ${workers + 1}`, () => atlas.serve(workers)),
  );
  const processes = [
    ...servers,
    new ProcessTarget('the worker', () => atlas.launch('worker', '--workers', '2')),
  ];
  for (const each of processes) await each.ensureRunning();
  const surprises: string[] = [];
  const insist = insisting(servers, await atlas.tokenFor('Contributor'), surprises);
  const clients = soakClients(insist);
  const startedAt = Date.now();

  const [caused, ...acknowledged] = await Promise.all([
    causeFaults(processes, new DatabaseTarget(cluster)).finally(async () => {
      for (const each of processes) await each.ensureRunning();
    }),
    ...clients.map(keepActing),
  ]);
  console.log(`Seed ${seed}: ${tallyText(caused.toSorted())}.`);
  const seconds = Math.round((Date.now() - startedAt) / 1000);
  reportTarget(`${caused.length} faults in ${seconds} s`, `${faults}`, caused.length === faults);
  const unfinished = await unfinishedJobs(insist);
  reportTarget(`${unfinished} jobs never ended`, 'none', unfinished === 0);
  for (const [at, { name, stored }] of clients.entries())
    reportStored(name, acknowledged[at], await stored());
  reportTarget(`Errors other than UNAVAILABLE: ${tallyText(surprises)}`, 'none', surprises.length === 0);
  for (const each of processes) await each.shutDown();
  const deaths = processes.flatMap((each) => each.deaths);
  for (const death of deaths) console.log(death);
  reportTarget(
    `${deaths.length} processes died of their own or failed to shut down`,
    'none',
    deaths.length === 0,
  );
}

const folder = mkdtempSync(join(tmpdir(), 'atlas-soak-'));
const cluster = new Cluster(folder);
try {
  await cluster.ensureRunning();
  await ServedAtlas.during((atlas) => soak(atlas, cluster));
} finally {
  await cluster.stop();
  rmSync(folder, { recursive: true, force: true });
}
