import type { Lattice } from '../lattice/lattice.js';
import type { Layout } from '../layout/layout.js';
import { type RouteOptions, route } from '../layout/route.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { Reporter, RunReport } from './problem.js';

export interface LayoutTask {
  readonly fn: AnyFunction;
  readonly lattice: Lattice;
  readonly options: RouteOptions;
  /** Those of the run's stored layout. Only fewer are worth storing. */
  readonly heldLayers?: number;
}

export interface LayoutFindings {
  readonly layout?: Layout;
  readonly stretched?: Layout;
}

export async function solveLayout(
  { fn, lattice, options, heldLayers = Infinity }: LayoutTask,
  { stopFlag, report }: Reporter<LayoutFindings>,
): Promise<LayoutFindings & RunReport> {
  const onLayout = (layout: Layout, seconds: number): void => {
    if (layout.layers.length < heldLayers) report({ seconds, layout });
  };
  const { seconds, timedOut, stretched, outcome, reason } = await route(fn, lattice, {
    ...options,
    stopFlag,
    onLayout,
  });
  return { seconds, timedOut, stretched: stretched?.layout, outcome: { routing: outcome, message: reason } };
}
