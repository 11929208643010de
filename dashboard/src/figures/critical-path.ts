import { onesClosing } from './conduction';
import type { Preset } from './live-lattice';

interface WithPath {
  readonly cells: readonly (readonly string[])[];
  readonly cols: number;
  readonly criticalPath: number | null;
  readonly criticalPathSites: readonly { readonly row: number; readonly col: number }[];
}

export function criticalPathOf({ cells, cols, criticalPath, criticalPathSites: sites }: WithPath): Preset {
  return {
    name: criticalPath === null ? 'longest path found' : 'critical path',
    ones: onesClosing(sites.map(({ row, col }) => cells[row][col])),
    path: sites.length > 0 ? sites.map(({ row, col }) => row * cols + col) : undefined,
  };
}
