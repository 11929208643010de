// Campaigns on one single-thread worker process and on two.
// node dist/bench/workers.js
import { setTimeout as sleep } from 'node:timers/promises';
import { randomBelow, seededRandom } from '../src/support/random.js';
import { reportTarget, secondsOf } from './support/measures.js';
import { ServedAtlas } from './support/served-atlas.js';

interface Workload {
  readonly name: string;
  readonly inputs: number;
  readonly functions: number;
  readonly algorithm: string;
  readonly seconds: number;
}

// Runs that end at their time limit would scale even on one core, so the proofs do fixed work.
const WORKLOADS: readonly Workload[] = [
  { name: 'runs of 5 s', inputs: 8, functions: 6, algorithm: 'auto', seconds: 5 },
  { name: 'short proofs', inputs: 4, functions: 60, algorithm: 'exact', seconds: 600 },
];

function randomPla({ inputs, functions }: Workload): string {
  const random = seededRandom(1);
  const rows = Array.from({ length: 2 ** inputs }, (_, minterm) => {
    const outputs = Array.from({ length: functions }, () => randomBelow(random, 2));
    return `${minterm.toString(2).padStart(inputs, '0')} ${outputs.join('')}`;
  });
  return [`.i ${inputs}`, `.o ${functions}`, ...rows, '.e'].join('\n');
}

async function runCampaign(atlas: ServedAtlas, { inputs, algorithm, seconds }: Workload): Promise<void> {
  const { id } = await atlas.get<{ id: string }>(
    'mutation ($input: CampaignInput!) { startCampaign(input: $input) { id } }',
    {
      input: { suite: `random${inputs}`, algorithms: [algorithm], seconds, threads: 1, cold: true },
    },
  );
  for (; ; await sleep(200)) {
    const { progress } = await atlas.get<{ progress: Record<string, number> }>(
      'query ($id: ID!) { campaign(id: $id) { progress { total done failed } } }',
      { id },
    );
    if (progress.failed > 0) throw new Error('A job failed.');
    if (progress.done === progress.total) return;
  }
}

function secondsWith(workers: number): Promise<number[]> {
  return ServedAtlas.during(async (atlas) => {
    await atlas.serve(0);
    for (let worker = 0; worker < workers; worker++) await atlas.launch('worker', '--workers', '1');
    const seconds: number[] = [];
    for (const workload of WORKLOADS) {
      await atlas.get(
        'mutation ($input: ImportBenchmarkInput!) { importBenchmark(input: $input) { added } }',
        {
          input: { name: `random${workload.inputs}`, text: randomPla(workload) },
        },
      );
      seconds.push(await secondsOf(() => runCampaign(atlas, workload)));
    }
    return seconds;
  });
}

const [one, two] = [await secondsWith(1), await secondsWith(2)];
for (const [at, { name }] of WORKLOADS.entries()) {
  const ratio = one[at] / two[at];
  reportTarget(
    `${name}: ${one[at].toFixed(1)} s against ${two[at].toFixed(1)} s, ${ratio.toFixed(2)}×`,
    'at least 1.8×',
    ratio >= 1.8,
  );
}
