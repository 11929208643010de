import { areaOf, type Lattice } from '../lattice/lattice.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { badInput, withinLimits } from '../support/atlas-error.js';
import { deadlineIn, isOver, type StopFlag } from '../support/deadline.js';
import { seededRandom } from '../support/random.js';
import { verify } from '../view/view.js';
import { auto } from './auto.js';
import { checkLayout } from './check-layout.js';
import { freedomOf } from './freedom.js';
import { isProvedImpossible, layerLowerBound } from './layer-bounds.js';
import type { Layout } from './layout.js';
import { layoutAlgorithm } from './registry.js';
import { type Stretch, Stretcher } from './stretch/stretcher.js';

/** `route`'s router, budget and hooks. */
export interface RouteOptions {
  readonly algorithm?: string;
  readonly seconds: number;
  readonly seed?: number;
  readonly stopFlag?: StopFlag;
  /** Hears of each checked layout that has fewer layers than the last. */
  readonly onLayout?: (layout: Layout, seconds: number) => void;
  /** Ends the run at its first layout. */
  readonly firstOnly?: boolean;
  /** With `auto`, and no layout after half the time, spends the rest on the least stretched copy. */
  readonly stretch?: boolean;
}

/** A checked layout, or why there is none. */
export interface RouteResult {
  /** `impossible` is a proof. `none-found` proves nothing. */
  readonly outcome: 'found' | 'impossible' | 'none-found';
  readonly layout: Layout | null;
  /** With `stretch` and no layout: a checked layout of the lattice with the fewest lines repeated that was found. */
  readonly stretched?: Stretch;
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
export async function route(fn: AnyFunction, lattice: Lattice, options: RouteOptions): Promise<RouteResult> {
  const algorithm = layoutAlgorithm(options.algorithm);
  if (!(Number.isFinite(options.seconds) && options.seconds > 0))
    throw badInput(`seconds must be a number above 0, not ${options.seconds}.`);
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const deadline = deadlineIn(options.seconds, options.stopFlag);
  if (!verify(lattice, fn).valid) throw badInput('The lattice does not compute the function.');
  const freedom = freedomOf(fn, lattice);
  const lowerBound = layerLowerBound(freedom);
  const isImpossible = isProvedImpossible(freedom);
  const mayStretch = options.stretch === true && algorithm === auto;
  const random = seededRandom(options.seed ?? 1);

  let best: Layout | null = null;
  let stretched: Stretch | undefined;
  let verified = lattice;
  const check = (layout: Layout): void => {
    if (layout.lattice !== verified && !verify(layout.lattice, fn).valid)
      throw new Error(`${algorithm.name} rearranged the lattice into another function.`);
    verified = layout.lattice;
    const verdict = checkLayout(layout, fn.inputs);
    if (!verdict.valid) throw new Error(`${algorithm.name} made a faulty layout. ${verdict.message}`);
  };
  const offer = (layout: Layout): void => {
    if (best && best.layers.length <= layout.layers.length) return;
    check(layout);
    best = layout;
    options.onLayout?.(layout, elapsed());
  };
  const offerCopy = (copy: Stretch): void => {
    if (areaOf(copy.layout.lattice) === areaOf(lattice)) offer(copy.layout);
    else {
      withinLimits(() => {
        check(copy.layout);
        stretched = copy;
      });
    }
  };
  const isSatisfied = (): boolean =>
    best !== null && (options.firstOnly === true || best.layers.length <= lowerBound);
  const isDone = (): boolean => isSatisfied() || isOver(deadline);
  const isTimeToStretch = (): boolean => mayStretch && !best && elapsed() > options.seconds / 2;
  const isFinished = (): boolean => isDone() || isTimeToStretch();

  if (lowerBound === 0) offer({ lattice, layers: [] });
  else if (!isImpossible)
    algorithm.run({ freedom, lowerBound, deadline, random, best: () => best, offer, isFinished });
  const ranOut = !isSatisfied() && (isOver(deadline) || isTimeToStretch());
  if (mayStretch && !best) new Stretcher(lattice, random, isDone, offerCopy).run();

  const timedOut = ranOut || (!isSatisfied() && isOver(deadline));
  const result = { layout: best, lowerBound, seconds: elapsed(), timedOut };
  if (best) return { outcome: 'found', ...result };
  const failure = timedOut ? 'found no layout in the time it had' : 'gave up without a layout';
  return {
    outcome: isImpossible ? 'impossible' : 'none-found',
    reason: isImpossible ? IMPOSSIBLE : `${algorithm.name} ${failure}. One may still exist.`,
    ...result,
    ...(stretched && { stretched }),
  };
}
