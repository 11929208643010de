// `auto` from cold, on two threads, on functions that are given as tables and have a known structure.
// node dist/bench/structure.js [--only '^planted-10 '] [--report]
import { groupBy } from '../src/support/group-by.js';
import { type Measured, runBenchmark } from './support/driver.js';
import type { EngineResult } from './support/engine-sets.js';
import { runEngine } from './support/run-engine.js';
import {
  type Areas,
  geometricMean,
  problemOf,
  STRUCTURE_SETS,
  type StructureCase,
  structureCases,
  total,
} from './support/structure-sets.js';

async function run(structureCase: StructureCase): Promise<EngineResult & Areas> {
  const { fn, label, known, maxDelay } = problemOf(structureCase);
  return { known, ...(await runEngine(label ?? fn, structureCase.limit, maxDelay)) };
}

function report(rows: (StructureCase & Measured<EngineResult & Areas>)[]): void {
  for (const [set, own] of groupBy(rows, (row) => row.set)) {
    console.log(
      `\n## ${set}, ${own[0].limit} s each\n\n| function | known | ours | found at, s |\n|---|---|---|---|`,
    );
    for (const { name, known, rows, cols, area, optimal, foundAt } of own)
      console.log(
        `| ${name} | ${known} | ${rows}×${cols} = ${area}${optimal ? ', optimal' : ''} | ${foundAt} |`,
      );
    const larger = own.filter(({ area, known }) => area > known).length;
    console.log(
      `\n${own.length} functions: area ${total(own, 'area')} against ${total(own, 'known')}, ${larger} larger, geometric mean ${geometricMean(own).toFixed(0)}.`,
    );
    const { target, problems } = STRUCTURE_SETS[set];
    const whole = own.length === Object.keys(problems).length;
    if (target)
      console.log(
        `Target, ${target[0]}: ${!whole ? 'rows are missing' : target[1](own) ? 'met' : 'MISSED'}.`,
      );
  }
  console.log(`\nPeak memory ${Math.max(0, ...rows.map((row) => row.peakMegabytes))} MB.`);
}

await runBenchmark({
  name: 'structure',
  seconds: 60,
  cases: ({ seconds }) => structureCases(seconds),
  run,
  report,
});
