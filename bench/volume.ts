// The least volume from cold, beside the volumes of Table 1 of Bernasconi et al. (2019).
// node dist/bench/volume.js [--seconds 30] [--only '^volume bcc'] [--report]
import { synthesize } from '../src/buildable/synthesize.js';
import { layoutJson } from '../src/formats/layout/layout-json.js';
import { layoutText } from '../src/formats/layout/layout-text.js';
import type { Layout } from '../src/layout/layout.js';
import { checkResult } from './support/check.js';
import { type BenchmarkFlags, runBenchmark } from './support/driver.js';
import { functionByLabel, plaFolder } from './support/functions.js';
import type { LayoutCase, LayoutResult } from './support/layout-report.js';
import { routeDualProduct } from './support/route-dual-product.js';
import { paperLayouts, reportVolumes, VOLUME_THREADS, type VolumeResult } from './support/volume-report.js';

/** The `layout` benchmark lacks RevLib's functions, so their dual-product lattices are wired here. */
function cases({ seconds }: BenchmarkFlags): LayoutCase[] {
  const labels = [...paperLayouts().keys()].filter(plaFolder);
  const revLib = labels.filter((label) => plaFolder(label) === 'circuits/revlib');
  return [
    ...labels.map((label) => ({ key: `volume ${label} ${seconds}s`, algorithm: 'volume', label })),
    ...revLib.map((label) => ({ key: `auto ${label} ${seconds}s`, algorithm: 'auto', label })),
  ];
}

async function leastVolume(label: string, limit: number): Promise<VolumeResult> {
  const started = performance.now();
  const fn = functionByLabel(label);
  const foundAt = new Map<Layout, number>();
  const {
    layout,
    front = [],
    optimal,
    seconds,
  } = await synthesize(fn, {
    objective: 'volume',
    seconds: limit,
    threads: VOLUME_THREADS,
    onLayout: (found) => foundAt.set(found, Math.round(performance.now() - started) / 1000),
  });
  if (!layout) throw new Error(`${label} has no layout.`);
  const [first] = foundAt.keys();
  for (const each of new Set([first, ...front])) {
    const { cells, layers } = layoutJson(each, fn.inputs);
    await checkResult(label, cells, { layers });
  }
  return {
    rows: layout.lattice.rows,
    cols: layout.lattice.cols,
    layers: layout.layers.length,
    optimal,
    firstSeconds: foundAt.get(first) as number,
    bestSeconds: foundAt.get(layout) as number,
    seconds: Number(seconds.toFixed(2)),
    layout: layoutText(layout, fn.inputs),
  };
}

await runBenchmark<LayoutCase, VolumeResult | LayoutResult>({
  name: 'volume',
  seconds: 30,
  cases,
  run: (each, flags) =>
    each.algorithm === 'volume' ? leastVolume(each.label, flags.seconds) : routeDualProduct(each, flags),
  report: reportVolumes,
});
