import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import type { ObjectiveName } from '../../lattice/objectives.js';
import type { CampaignProgress } from '../../store/campaigns.js';
import { nameList, positiveNumber, wholeNumber } from '../arguments.js';
import { type AtlasClient, type ClientFlags, withAtlas, withAtlasOptions } from '../atlas-client.js';
import { withGoal } from '../goal-options.js';
import { interruption } from '../interruption.js';
import { workersOption } from '../location.js';

interface CampaignFlags extends ClientFlags {
  readonly algorithms: string[];
  readonly seconds: number;
  readonly threads: number;
  readonly seed?: number;
  readonly tightestDelay?: boolean;
  readonly objective?: ObjectiveName;
  readonly maxLayers?: number;
  readonly improve?: boolean;
  readonly workers: number;
}

interface Failures {
  readonly jobs: { nodes: { function: { label: string }; algorithm: { name: string }; error: string }[] };
}

const POLL_MS = 1000;
const START = 'mutation ($input: CampaignInput!) { startCampaign(input: $input) { id } }';
const PROGRESS =
  'query ($id: ID!) { campaign(id: $id) { progress { total queued running done failed cancelled } } }';
const FAILURES =
  'query ($id: ID!) { campaign(id: $id) { jobs(state: FAILED) { nodes { function { label } algorithm { name } error } } } }';

/** True when the campaign ended, false when the user left first. */
async function follow({ ask }: AtlasClient, id: string, interrupted: Promise<void>): Promise<boolean> {
  for (let shown = ''; ; ) {
    const { progress } = await ask<{ progress: CampaignProgress }>(PROGRESS, { id });
    const others = (['failed', 'cancelled'] as const).flatMap((state) =>
      progress[state] > 0 ? `, ${progress[state]} ${state}` : [],
    );
    const line = `Campaign ${id}: ${progress.done} of ${progress.total} done${others.join('')}`;
    if (line !== shown) console.error(line);
    shown = line;
    if (progress.queued + progress.running === 0) return true;
    if (await Promise.race([interrupted.then(() => true), sleep(POLL_MS, false)])) return false;
  }
}

async function runCampaign(suite: string, flags: CampaignFlags): Promise<void> {
  const interrupted = interruption();
  const { algorithms, seconds, threads, seed, tightestDelay, maxLayers, objective, improve } = flags;
  const goal = { tightestDelay, maxLayers, objective: objective?.toUpperCase() };
  const input = { suite, algorithms, seconds, threads, seed, ...goal, cold: !improve };
  await withAtlas(flags, async (client) => {
    const { seedAtlas } = await import('../../atlas/seeds/seed-atlas.js');
    if (client.services)
      await seedAtlas(client.services, { isWanted: (unit) => [unit.suite, unit.benchmark].includes(suite) });
    const { id } = await client.ask<{ id: string }>(START, { input });
    const { startWorkers } = await import('../../jobs/workers.js');
    const stopWorkers =
      client.services && flags.workers > 0 ? await startWorkers(client.services, flags.workers) : undefined;
    const ended = await follow(client, id, interrupted).finally(stopWorkers);
    if (!ended) console.error('The rest stays in the queue. Run the same command to go on.');
    const failures = (await client.ask<Failures>(FAILURES, { id })).jobs.nodes;
    for (const job of failures)
      console.error(`error: ${job.algorithm.name} on ${job.function.label}: ${job.error}`);
    if (!ended || failures.length > 0) process.exitCode = 1;
  });
}

export function addCampaignCommand(program: Command): void {
  withGoal(
    withAtlasOptions(
      program.command('campaign').description('run algorithms over a suite through the queue'),
    ),
  )
    .argument('<suite>', 'the name of a suite or of a benchmark')
    .option('--algorithms <a,b,…>', 'the algorithms to run', nameList, ['auto'])
    .option('--seconds <S>', 'the time limit of each run', positiveNumber, 60)
    .option('--threads <N>', 'the threads of each run', wholeNumber(1), 1)
    .option('--seed <N>', 'the seed of each run', wholeNumber(0))
    .option('--tightest-delay', "limit each function's delay to its least degree")
    .option('--improve', 'start from the stored records. Such runs stay out of comparisons')
    .addOption(workersOption(0))
    .action(runCampaign);
}
