// Which shapes might hold a wired lattice of the function.
import { areaOf, type Shape } from '../lattice/lattice.js';
import type { Refutation } from '../lattice/lower-bound.js';
import { type BoundFacts, boundFacts, shapeVerdict } from '../lattice/structural-bound.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import { fitsKernel, MAX_ROWS } from '../synthesis/search/kernel.js';
import { costOf, type Extent, type Goal } from './goal.js';

/** Each literal's net takes a byte a site, and the router's own tables about 30 more. */
const MAX_WALKED_SITES: number = 1 << 18;

export class OpenShapes {
  private readonly facts: BoundFacts;

  constructor(
    private readonly fn: BooleanFunction,
    private readonly goal: Goal,
    private readonly refuted: readonly Refutation[],
  ) {
    this.facts = boundFacts(fn);
  }

  /** How many different literals every lattice holds. */
  get literals(): number {
    return this.facts.literals;
  }

  /** False is a proof: the shape holds no lattice, or its top edge has no room for a lead of each literal. */
  isOpen(shape: Shape, layers: number): boolean {
    if (shape.cols * layers < Math.max(1, this.literals)) return false;
    return shapeVerdict(this.facts, this.refuted, shape, this.goal.maxDelay) === 'open';
  }

  /** Whether the joint walk can take it. */
  isWorkable(shape: Shape, layers: number): boolean {
    const isSmall = shape.rows <= MAX_ROWS && areaOf(shape) * layers <= MAX_WALKED_SITES;
    return isSmall && fitsKernel(shape, this.fn.inputs.length);
  }

  /** Is it proved that no layout costs less? A column of 0s can always be added, so only the widest shapes count. */
  isLeast(extent: Extent): boolean {
    const { goal } = this;
    const cost = costOf(goal, extent);
    for (let layers = 1; layers <= (goal.maxLayers ?? cost); layers++) {
      const area = Math.floor((cost - 1) / costOf(goal, { area: 1, layers }));
      for (let rows = 1; rows <= area; rows++) {
        if (this.isOpen({ rows, cols: Math.floor(area / rows) }, layers)) return false;
      }
    }
    return true;
  }
}
