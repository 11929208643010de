// Layers needed to wire dual-product lattices, beside Table 1 of Bernasconi et al. (2019).
// node dist/bench/layout.js [--seconds 30] [--jobs N] [--only '^auto ,^best-first '] [--report]
import { publishedLayouts } from '../src/suites/published.js';
import { type BenchmarkFlags, runBenchmark } from './support/driver.js';
import { plaFolder } from './support/functions.js';
import { type LayoutCase, reportLayouts } from './support/layout-report.js';
import { routeDualProduct } from './support/route-dual-product.js';

const ALGORITHMS: readonly string[] = ['best-first', 'greedy-beam', 'auto'];

function cases({ seconds }: BenchmarkFlags): LayoutCase[] {
  const labels = [...new Set(publishedLayouts().map((claim) => claim.function))].filter(
    (label) => plaFolder(label) === 'benchmarks',
  );
  return ALGORITHMS.flatMap((algorithm) =>
    labels.map((label) => ({ key: `${algorithm} ${label} ${seconds}s`, algorithm, label })),
  );
}

await runBenchmark({ name: 'layout', seconds: 30, cases, run: routeDualProduct, report: reportLayouts });
