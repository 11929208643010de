import { layoutJson } from '../../src/formats/layout/layout-json.js';
import { layoutText } from '../../src/formats/layout/layout-text.js';
import { dualProductLattice } from '../../src/lattice/dual-product.js';
import { route } from '../../src/layout/route.js';
import { isopPair } from '../../src/logic/isop.js';
import { checkResult } from './check.js';
import type { BenchmarkFlags } from './driver.js';
import { functionByLabel } from './functions.js';
import type { LayoutCase, LayoutResult } from './layout-report.js';

export async function routeDualProduct(
  { algorithm, label }: LayoutCase,
  flags: BenchmarkFlags,
): Promise<LayoutResult> {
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
