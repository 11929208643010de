import { costOf, type Goal } from '../lattice/goal.js';
import { areaOf } from '../lattice/lattice.js';
import { FRONTS } from '../lattice/objectives.js';
import { type Extent, extentOf, type Layout } from '../layout/layout.js';
import { bestOf, frontOf } from '../support/front.js';

/** The layouts that no other beats in both area and layers. */
export class Front {
  /** From the fewest layers up, and so from the largest area down. */
  layouts: readonly Layout[] = [];

  constructor(private readonly goal: Goal) {}

  /** Of equal costs, the one with the fewest layers. */
  get best(): Layout | undefined {
    return bestOf(this.layouts, [(layout) => costOf(this.goal, extentOf(layout))]);
  }

  /** The least area in at most so many layers. */
  within(layers: number): Layout | undefined {
    return this.layouts.findLast((layout) => layout.layers.length <= layers);
  }

  wants({ area, layers }: Extent): boolean {
    const rival = this.within(layers);
    return layers <= (this.goal.maxLayers ?? layers) && (!rival || area < areaOf(rival.lattice));
  }

  /** Returns whether it was wanted. */
  add(layout: Layout): boolean {
    if (!this.wants(extentOf(layout))) return false;
    this.layouts = frontOf(
      [...this.layouts, layout],
      FRONTS.layout.map((measure) => (each) => measure(extentOf(each))),
    );
    return true;
  }
}
