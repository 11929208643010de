import { extentOf } from '../buildable/goal.js';
import type { SynthesisResult } from '../buildable/synthesize.js';
import { layoutJson } from '../formats/layout/layout-json.js';
import { areaOf, namedCells } from '../lattice/lattice.js';
import { layoutSummary } from './print-layout.js';

export function summaryOf({ lattice, fits, optimal, lowerBound, layout }: SynthesisResult): string {
  if (layout) return `${layoutSummary(layout)}${optimal ? ', optimal' : ''}.`;
  if (layout === null) return 'No layout was found within the limits. One may still exist.';
  if (!lattice)
    return fits === 'no'
      ? 'The function does not fit that shape: proved.'
      : 'No lattice was found, and none was proved impossible.';
  return `${lattice.rows}×${lattice.cols}, area ${areaOf(lattice)}, ${optimal ? 'optimal' : `lower bound ${lowerBound.area}`}.`;
}

export function reportOf(result: SynthesisResult, inputs: readonly string[]): object {
  const { lattice, lowerBound, layout, front, ...rest } = result;
  const size = lattice && { rows: lattice.rows, cols: lattice.cols, area: areaOf(lattice) };
  const cells = lattice && namedCells(lattice, inputs);
  return {
    cells,
    ...size,
    inputs,
    lowerBound: lowerBound.area,
    lowerBoundReason: lowerBound.reason,
    ...rest,
    ...(layout === null ? { layers: null, volume: null } : layout && layoutJson(layout, inputs)),
    front: front?.map(extentOf),
  };
}
