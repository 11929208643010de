// Which shapes might hold a wired lattice of the function.

import type { BoundFacts } from '../lattice/bound-facts.js';
import { costOf, type Goal } from '../lattice/goal.js';
import type { Shape } from '../lattice/lattice.js';
import type { Refutation } from '../lattice/lower-bound.js';
import { shapeVerdict } from '../lattice/structural-bound.js';
import type { Extent } from '../layout/layout.js';

export class OpenShapes {
  constructor(
    private readonly facts: BoundFacts,
    private readonly refuted: readonly Refutation[],
    private readonly goal: Goal,
  ) {}

  /** How many different literals every lattice holds. */
  get literals(): number {
    return this.facts.literals;
  }

  /** False is a proof: the shape holds no lattice, or its top edge has no room for a lead of each literal. */
  isOpen(shape: Shape, layers: number): boolean {
    if (shape.cols * layers < Math.max(1, this.literals)) return false;
    return shapeVerdict(this.facts, this.refuted, shape, this.goal) === 'open';
  }

  /** Is it proved that no layout costs less? A column of 0s can always be added, so only the widest shapes count,
   * and layers beyond one for each literal open no more of them. */
  isLeast(extent: Extent): boolean {
    const { goal } = this;
    const cost = costOf(goal, extent);
    for (let layers = 1; layers <= Math.min(goal.maxLayers ?? cost, Math.max(1, this.literals)); layers++) {
      const area = Math.floor((cost - 1) / costOf(goal, { area: 1, layers }));
      for (let rows = 1; rows <= area; rows++) {
        if (this.isOpen({ rows, cols: Math.floor(area / rows) }, layers)) return false;
      }
    }
    return true;
  }
}
