import { findByName } from '../support/algorithm.js';
import type { LayoutAlgorithm } from './algorithm.js';
import { auto } from './auto.js';
import { bestFirst, greedyBeam } from './bernasconi/heuristics.js';
import { negotiated } from './negotiated/negotiated.js';

/** The default comes first. */
export const layoutAlgorithms: readonly LayoutAlgorithm[] = [auto, negotiated, bestFirst, greedyBeam];

export function layoutAlgorithm(name?: string): LayoutAlgorithm {
  return findByName(layoutAlgorithms, 'layout', name);
}
