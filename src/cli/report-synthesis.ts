import type { SynthesisResult } from '../buildable/synthesize.js';
import { layoutJson } from '../formats/layout/layout-json.js';
import { areaOf, namedCells } from '../lattice/lattice.js';
import { extentOf } from '../layout/layout.js';
import { layoutSummary } from './print-layout.js';

export function summaryOf(result: SynthesisResult, seconds?: number): string {
  const { lattice, fits, optimal, lowerBound, layout, timedOut } = result;
  const isCutShort = seconds !== undefined && result.seconds < seconds;
  const limit = `The time limit${seconds === undefined ? '' : ` of ${seconds} s`} ran out: --seconds raises it.`;
  const cause = timedOut
    ? isCutShort
      ? 'The run was stopped.'
      : limit
    : 'It is past what the algorithm can try.';
  if (layout) return `${layoutSummary(layout)}${optimal ? ', optimal' : ''}.`;
  if (layout === null) return `No layout was found within the limits. One may still exist. ${cause}`;
  if (fits === 'no') return 'The function does not fit that shape: proved.';
  if (!lattice) return `No lattice was found, and none was proved impossible. ${cause}`;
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
