import { areaOf } from '../lattice/lattice.js';
import type { Layout } from '../layout/layout.js';
import { costOf, type Extent, extentOf, type Goal } from './goal.js';

/** The layouts that no other beats in both area and layers. */
export class Front {
  /** From the fewest layers up, and so from the largest area down. */
  layouts: readonly Layout[] = [];

  constructor(private readonly goal: Goal) {}

  /** Of equal costs, the one with the fewest layers. */
  get best(): Layout | undefined {
    const cost = (layout: Layout): number => costOf(this.goal, extentOf(layout));
    return this.layouts.toSorted((a, b) => cost(a) - cost(b))[0];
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
    const extent = extentOf(layout);
    if (!this.wants(extent)) return false;
    const unbeaten = this.layouts.filter(
      ({ lattice, layers }) => layers.length < extent.layers || areaOf(lattice) < extent.area,
    );
    this.layouts = [...unbeaten, layout].sort((a, b) => a.layers.length - b.layers.length);
    return true;
  }
}
