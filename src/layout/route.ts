import type { Lattice } from '../lattice/lattice.js';
import { verify } from '../lattice/verify.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import { AtlasError } from '../support/atlas-error.js';
import { deadlineIn, isOver, type StopFlag } from '../support/deadline.js';
import { seededRandom } from '../support/random.js';
import { checkLayout } from './check-layout.js';
import { freedomOf } from './freedom.js';
import { isProvedImpossible, layerLowerBound } from './layer-bounds.js';
import type { Layout } from './layout.js';
import { layoutAlgorithm } from './registry.js';

export interface RouteOptions {
  readonly algorithm?: string;
  readonly seconds: number;
  readonly seed?: number;
  readonly stopFlag?: StopFlag;
  /** Hears of each checked layout that has fewer layers than the last. */
  readonly onLayout?: (layout: Layout, seconds: number) => void;
  /** Ends the run at its first layout. */
  readonly firstOnly?: boolean;
}

export interface RouteResult {
  /** `impossible` is a proof. `none-found` proves nothing. */
  readonly outcome: 'found' | 'impossible' | 'none-found';
  readonly layout: Layout | null;
  /** Why there is no layout. */
  readonly reason?: string;
  /** No permitted arrangement of this lattice can be wired in fewer layers. */
  readonly lowerBound: number;
  readonly seconds: number;
  /** Whether the time limit or the stop flag ended the run. */
  readonly timedOut: boolean;
}

const IMPOSSIBLE: string =
  'No layout exists: no two neighbours can share a literal and each literal on the top edge recurs, ' +
  'so vias fill every layer (Bernasconi et al., Proposition 4).';

/** Wires a lattice of the function. It keeps its thread busy until it is done. */
export async function route(
  fn: BooleanFunction,
  lattice: Lattice,
  options: RouteOptions,
): Promise<RouteResult> {
  const algorithm = layoutAlgorithm(options.algorithm);
  if (!(Number.isFinite(options.seconds) && options.seconds > 0)) {
    throw new AtlasError('BAD_INPUT', `seconds must be a number above 0, not ${options.seconds}.`);
  }
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const deadline = deadlineIn(options.seconds, options.stopFlag);
  if (!verify(lattice, fn).valid) {
    throw new AtlasError('BAD_INPUT', 'The lattice does not compute the function.');
  }
  const freedom = freedomOf(fn, lattice);
  const lowerBound = layerLowerBound(freedom);
  const noLayout = (outcome: RouteResult['outcome'], reason: string, timedOut: boolean): RouteResult => {
    return { outcome, layout: null, reason, lowerBound, seconds: elapsed(), timedOut };
  };
  if (isProvedImpossible(freedom)) return noLayout('impossible', IMPOSSIBLE, false);

  let best: Layout | null = null;
  let verified = lattice;
  const offer = (layout: Layout): void => {
    if (best && best.layers.length <= layout.layers.length) return;
    if (layout.lattice !== verified && !verify(layout.lattice, fn).valid) {
      throw new Error(`${algorithm.name} rearranged the lattice into another function.`);
    }
    verified = layout.lattice;
    const verdict = checkLayout(layout, fn.inputs);
    if (!verdict.valid) throw new Error(`${algorithm.name} made a faulty layout. ${verdict.message}`);
    best = layout;
    options.onLayout?.(layout, elapsed());
  };
  const isSatisfied = (): boolean =>
    best !== null && (options.firstOnly === true || best.layers.length <= lowerBound);
  const isFinished = (): boolean => isSatisfied() || isOver(deadline);

  if (lowerBound === 0) offer({ lattice, layers: [] });
  else {
    const random = seededRandom(options.seed ?? 1);
    algorithm.run({ freedom, lowerBound, deadline, random, best: () => best, offer, isFinished });
  }

  const timedOut = !isSatisfied() && isOver(deadline);
  if (best) return { outcome: 'found', layout: best, lowerBound, seconds: elapsed(), timedOut };
  const failure = timedOut ? 'found no layout in the time it had' : 'gave up without a layout';
  return noLayout('none-found', `${algorithm.name} ${failure}. One may still exist.`, timedOut);
}
