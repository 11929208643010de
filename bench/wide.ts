// Each output of more than 20 inputs from cold, on one thread, beside the best of its constructions.
// node dist/bench/wide.js [--seconds 5] [--jobs 2] [--only '^apex2:'] [--report]

import { readAnyFunctions } from '../src/formats/function/read-functions.js';
import { areaOf } from '../src/lattice/lattice.js';
import { isWide } from '../src/logic/wide-function.js';
import { groupBy } from '../src/support/group-by.js';
import { sum } from '../src/support/sum.js';
import { synthesize } from '../src/synthesis/synthesize.js';
import { type BenchmarkFlags, type Measured, runBenchmark } from './support/driver.js';
import type { EngineResult } from './support/engine-sets.js';
import { anyFunctionByLabel, plaBenchmarks, plaText, splitLabel } from './support/functions.js';
import { checkedResult } from './support/run-engine.js';

interface WideResult extends Omit<EngineResult, 'foundAt'> {
  readonly constructed: number;
  /** Since the file began to be read. */
  readonly firstSeconds: number;
}

interface WideCase {
  readonly key: string;
  readonly label: string;
}

async function run({ label }: WideCase, { seconds }: BenchmarkFlags): Promise<WideResult> {
  const started = performance.now();
  const fn = anyFunctionByLabel(label);
  let first: Pick<WideResult, 'constructed' | 'firstSeconds'> | undefined;
  const result = await synthesize(fn, {
    seconds,
    threads: 1,
    onEvent: (event): void => {
      // The constructions are offered from the smallest up.
      if (event.kind === 'lattice')
        first ??= {
          constructed: areaOf(event.lattice),
          firstSeconds: Math.round(performance.now() - started) / 1000,
        };
    },
  });
  return { ...(first as NonNullable<typeof first>), ...(await checkedResult(label, fn, result)) };
}

function report(rows: (WideCase & Measured<WideResult>)[]): void {
  for (const [benchmark, own] of groupBy(rows, ({ label }) => splitLabel(label).benchmark))
    console.log(
      `${benchmark}: ${own.length} outputs, ${sum(own.map((row) => row.constructed))} to ${sum(own.map((row) => row.area))}`,
    );
  const [constructed, area] = [sum(rows.map((row) => row.constructed)), sum(rows.map((row) => row.area))];
  console.log(
    `\n${rows.length} outputs: area ${area}, or ${((100 * area) / constructed).toFixed(1)}% of the constructions' ${constructed}. ${rows.filter((row) => row.optimal).length} are optimal.`,
  );
  console.log(
    `First lattice within 2 s: ${rows.filter((row) => row.firstSeconds <= 2).length}. Slowest: ${Math.max(...rows.map((row) => row.firstSeconds))} s.`,
  );
  console.log(`Peak memory ${Math.max(...rows.map((row) => row.peakMegabytes))} MB.`);
}

await runBenchmark<WideCase, WideResult>({
  name: 'wide',
  seconds: 5,
  cases: ({ seconds }) =>
    plaBenchmarks().flatMap((name) =>
      readAnyFunctions(plaText(name) as string).outputs.flatMap(({ fn, index }) =>
        fn && isWide(fn) ? { key: `${name}:${index} ${seconds}s`, label: `${name}:${index}` } : [],
      ),
    ),
  run,
  report,
});
