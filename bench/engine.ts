// `auto` from cold, with default settings and two threads, beside the best published figures.
// node dist/bench/engine.js [--seconds 60] [--only '^area ,^delay '] [--report]
import { areaOf, namedCells } from '../src/lattice/lattice.js';
import { synthesize } from '../src/synthesis/synthesize.js';
import { checkResult } from './support/check.js';
import { type BenchmarkFlags, runBenchmark } from './support/driver.js';
import { reportEngine } from './support/engine-report.js';
import { ENGINE_THREADS, type EngineCase, type EngineResult, engineCases } from './support/engine-sets.js';
import { functionByLabel } from './support/functions.js';
import { packCells } from './support/result-file.js';

async function run({ label, maxDelay }: EngineCase, flags: BenchmarkFlags): Promise<EngineResult> {
  const fn = functionByLabel(label);
  let foundAt = 0;
  const { lattice, lowerBound, optimal, refuted, seconds } = await synthesize(fn, {
    seconds: flags.seconds,
    threads: ENGINE_THREADS,
    maxDelay,
    onEvent: (event): void => {
      if (event.kind === 'lattice') foundAt = event.seconds;
    },
  });
  if (!lattice) throw new Error(`No lattice for ${label}.`);
  const cells = namedCells(lattice, fn.inputs);
  await checkResult(label, cells, { maxDelay });
  return {
    rows: lattice.rows,
    cols: lattice.cols,
    area: areaOf(lattice),
    lowerBound: lowerBound.area,
    optimal,
    foundAt: Number(foundAt.toFixed(2)),
    seconds: Number(seconds.toFixed(2)),
    refuted,
    cells: packCells(cells),
  };
}

await runBenchmark({
  name: 'engine',
  seconds: 60,
  cases: ({ seconds }) => engineCases(seconds),
  run,
  report: reportEngine,
});
