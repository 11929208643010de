import { areaOf } from '../lattice/lattice.js';
import type { Layout } from '../layout/layout.js';

export const OBJECTIVES = ['area', 'volume'] as const;

export type Objective = (typeof OBJECTIVES)[number];

/** What a search for a buildable lattice makes least, and within which limits. */
export interface Goal {
  readonly objective: Objective;
  readonly maxLayers?: number;
  readonly maxDelay?: number;
}

/** A layout's size. */
export interface Extent {
  readonly area: number;
  readonly layers: number;
}

export function extentOf({ lattice, layers }: Layout): Extent {
  return { area: areaOf(lattice), layers: layers.length };
}

export function costOf({ objective }: Goal, { area, layers }: Extent): number {
  return objective === 'volume' ? area * (layers + 1) : area;
}
