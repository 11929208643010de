// Layers needed to wire dual-product lattices, beside Table 1 of Bernasconi et al. (2019).
// node dist/bench/layout.js [--seconds 30] [--jobs N] [--only '^auto ,^best-first '] [--report]
import { layoutJson } from '../src/formats/layout/layout-json.js';
import { layoutText } from '../src/formats/layout/layout-text.js';
import { dualProductLattice } from '../src/lattice/dual-product.js';
import { route } from '../src/layout/route.js';
import { isopPair } from '../src/logic/isop.js';
import { publishedLayouts } from '../src/suites/published.js';
import { checkResult } from './support/check.js';
import { type BenchmarkFlags, runBenchmark } from './support/driver.js';
import { functionByLabel, plaText } from './support/functions.js';
import { type LayoutCase, type LayoutResult, reportLayouts } from './support/layout-report.js';

const ALGORITHMS: readonly string[] = ['best-first', 'greedy-beam', 'auto'];

function cases({ seconds }: BenchmarkFlags): LayoutCase[] {
  const labels = [...new Set(publishedLayouts().map((claim) => claim.function))].filter(plaText);
  return ALGORITHMS.flatMap((algorithm) =>
    labels.map((label) => ({ key: `${algorithm} ${label} ${seconds}s`, algorithm, label })),
  );
}

async function run({ algorithm, label }: LayoutCase, flags: BenchmarkFlags): Promise<LayoutResult> {
  const started = performance.now();
  const fn = functionByLabel(label);
  const lattice = dualProductLattice(isopPair(fn));
  const foundAt: number[] = [];
  const { layout, lowerBound, seconds } = await route(fn, lattice, {
    algorithm,
    seconds: flags.seconds,
    onLayout: () => foundAt.push(Math.round(performance.now() - started) / 1000),
  });
  if (layout) {
    const { cells, layers } = layoutJson(layout, fn.inputs);
    await checkResult(label, cells, { layers });
  }
  return {
    rows: lattice.rows,
    cols: lattice.cols,
    layers: layout?.layers.length ?? null,
    lowerBound,
    firstSeconds: foundAt[0] ?? null,
    bestSeconds: foundAt.at(-1) ?? null,
    seconds: Number(seconds.toFixed(2)),
    layout: layout && layoutText(layout, fn.inputs),
  };
}

await runBenchmark({ name: 'layout', seconds: 30, cases, run, report: reportLayouts });
