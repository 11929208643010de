// A synthesis on its thread. All is in the inputs of the class's representative.

import { type SynthesisOptions, synthesize } from '../buildable/synthesize.js';
import { fitsWithin, padLattice } from '../lattice/compose.js';
import { costOf } from '../lattice/goal.js';
import { areaOf, type Lattice } from '../lattice/lattice.js';
import type { Refutation } from '../lattice/lower-bound.js';
import { extentOf, type Layout } from '../layout/layout.js';
import { isStretchOf } from '../layout/stretch/lines.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { pluck } from '../support/pluck.js';
import type { SynthesisEvent, SynthesisParameters } from '../synthesis/run-types.js';
import type { Reporter, ResultIds, RunReport } from './problem.js';
import type { Wired } from './wired-lattices.js';

export interface SynthesisTask extends Pick<SynthesisOptions, 'start' | 'refuted'> {
  readonly algorithm: string;
  readonly fn: AnyFunction;
  readonly parameters: Partial<SynthesisParameters>;
  /** The stored lattice that `start` is, if the run is warm. */
  readonly derivedFromId?: number;
  /** The layouts to go on from. */
  readonly stored?: readonly { readonly ids: ResultIds; readonly layout: Layout }[];
}

/** Only what is not stored yet. */
export interface SynthesisFindings {
  readonly lattice?: Lattice;
  /** The lattice is only the start, padded to the shape asked for. */
  readonly isCopy?: boolean;
  readonly refutations?: readonly Refutation[];
  /** The front of layouts. The result is the first, unless it is a stored one: then that is `kept`. */
  readonly wired?: readonly Wired[];
  readonly kept?: ResultIds;
}

function isPadded(original: Lattice, lattice: Lattice): boolean {
  return (
    fitsWithin(original, lattice) && Buffer.compare(padLattice(original, lattice).cells, lattice.cells) === 0
  );
}

export async function solveSynthesis(
  { fn, parameters, stored = [], ...task }: SynthesisTask,
  { stopFlag, report }: Reporter<SynthesisFindings>,
): Promise<SynthesisFindings & RunReport> {
  const { start } = task;
  const refutations: Refutation[] = [];
  const onEvent = (event: SynthesisEvent): void => {
    const { seconds } = event;
    if (event.kind === 'refutation' && refutations.push(event.refutation)) report({ seconds, refutations });
    // For a fixed shape, only a lattice of that shape is an answer.
    if (event.kind === 'lattice' && !parameters.shape && (!start || areaOf(event.lattice) < areaOf(start)))
      report({ seconds, lattice: event.lattice });
  };
  const idsOf = (layout: Layout): ResultIds | undefined => stored.find((each) => each.layout === layout)?.ids;
  const wiring = (best: Layout, front: readonly Layout[] = []): SynthesisFindings => ({
    kept: idsOf(best),
    wired: [...new Set([best, ...front])]
      .filter((layout) => !idsOf(layout))
      .map((layout) => ({ layout, isCopy: start && isStretchOf(start, layout.lattice) })),
  });
  let least = Infinity;
  // The rest of the front changes often and matters less, so it waits for the end.
  const onLayout = (layout: Layout, seconds: number): void => {
    const cost = costOf(parameters, extentOf(layout));
    if (cost <= least) report({ seconds, ...wiring(layout) });
    least = Math.min(least, cost);
  };
  const layouts = pluck(stored, 'layout');
  const result = await synthesize(fn, { ...parameters, ...task, layouts, stopFlag, onEvent, onLayout });
  const { seconds, timedOut, lattice, layout, front, statistics } = result;
  const shaped = parameters.shape && lattice && { lattice, isCopy: start && isPadded(start, lattice) };
  const outcome = Object.keys(statistics).length > 0 ? { statistics } : {};
  return { seconds, timedOut, outcome, ...shaped, ...(layout && wiring(layout, front)) };
}
