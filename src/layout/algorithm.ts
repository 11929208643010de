import type { AnyAlgorithm } from '../support/algorithm.js';
import type { Deadline } from '../support/deadline.js';
import type { Random } from '../support/random.js';
import type { Freedom } from './freedom.js';
import type { Layout } from './layout.js';

/** What an algorithm works on and reports to. */
export interface LayoutRun {
  readonly freedom: Freedom;
  readonly lowerBound: number;
  readonly deadline: Deadline;
  readonly random: Random;
  readonly best: () => Layout | null;
  /** Checks the layout, and keeps it if it has fewer layers than the best. */
  readonly offer: (layout: Layout) => void;
  /** Whether the time is up or no better layout is wanted. */
  readonly isFinished: () => boolean;
}

export interface LayoutAlgorithm extends AnyAlgorithm {
  readonly run: (run: LayoutRun) => void;
}
