import { counted } from '../formats/text.js';
import type { Lattice } from '../lattice/lattice.js';
import { type RouteOptions, type RouteResult, route } from '../layout/route.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { dualProductOf } from '../synthesis/constructions/dual-product.js';
import { serveStoppable } from './stoppable-thread.js';

export interface RouteTask {
  readonly fn: AnyFunction;
  /** By default, the function's dual-product lattice. */
  readonly lattice?: Lattice;
  readonly options: Pick<RouteOptions, 'algorithm' | 'seconds' | 'seed' | 'stretch'>;
}

await serveStoppable<RouteTask, RouteResult>(({ fn, lattice, options }, stopFlag, show) =>
  route(fn, lattice ?? dualProductOf(fn), {
    ...options,
    stopFlag,
    onLayout: ({ layers }, seconds) => show(`found ${counted(layers.length, 'layer')}`, seconds),
  }),
);
