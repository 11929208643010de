import { counted } from '../formats/text.js';
import { dualProductLattice } from '../lattice/dual-product.js';
import type { Lattice } from '../lattice/lattice.js';
import { type RouteOptions, type RouteResult, route } from '../layout/route.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import { isopPair } from '../logic/isop.js';
import { serveStoppable } from './stoppable-thread.js';

export interface RouteTask {
  readonly fn: BooleanFunction;
  /** By default, the function's dual-product lattice. */
  readonly lattice?: Lattice;
  readonly options: Pick<RouteOptions, 'algorithm' | 'seconds' | 'seed' | 'stretch'>;
}

await serveStoppable<RouteTask, RouteResult>(({ fn, lattice, options }, stopFlag, show) =>
  route(fn, lattice ?? dualProductLattice(isopPair(fn)), {
    ...options,
    stopFlag,
    onLayout: ({ layers }, seconds) => show(`found ${counted(layers.length, 'layer')}`, seconds),
  }),
);
