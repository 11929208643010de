// Shares one thread's work between numbers of layers. Each has a search, which tries shapes just under the least
// area wired in so many layers, and gets more turns the nearer that is to the best cost.

import { costOf, type Goal, objectiveOf } from '../lattice/goal.js';
import { areaOf, type Lattice, type Shape } from '../lattice/lattice.js';
import { type Extent, extentOf, type Layout } from '../layout/layout.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { leastBy } from '../support/front.js';
import type { Random } from '../support/random.js';
import type { Front } from './front.js';
import { canWalk, JointWalk } from './joint-walk.js';
import { LayerSearch } from './layer-search.js';
import type { OpenShapes } from './open-shapes.js';
import { TUNING } from './tuning.js';

const SHAPES_DRAWN: number = 50;
/** An attempt is dropped once a smaller lattice has left it this many times too large. */
const OUTDATED: number = 1.3;

export class Explorer {
  private readonly searches: LayerSearch[];
  /** The layers that a stretched lattice of these literals usually needs. */
  private readonly ample: number;

  constructor(
    private readonly fn: AnyFunction,
    private readonly goal: Goal,
    private readonly shapes: OpenShapes,
    private readonly front: Front,
    private least: Lattice,
    private readonly random: Random,
  ) {
    const walk = new JointWalk(fn, goal, random, least);
    this.ample = 2 + Math.ceil(shapes.literals / 6);
    const most = Math.min(goal.maxLayers ?? Infinity, 3 * this.ample);
    this.searches = Array.from({ length: most }, (_, search) => new LayerSearch(search + 1, walk, random));
  }

  /**
   * Makes one attempt, and returns its layout if it ends in one. `listen` is called every few sweeps.
   * It may add to the front, and gives the least lattice so far.
   */
  takeTurn(listen: () => Lattice): Layout | null {
    const { front, searches } = this;
    this.least = listen();
    for (const search of searches) search.follow(front.within(search.layers));
    const search = leastBy(searches, (each) => this.charge(each));
    const { layers } = search;
    const ceiling = this.ceilingOf(search);
    const parent = this.parentFor(search, ceiling);
    const shape = this.shapeNear(parent.lattice, Math.floor(ceiling * (1 - search.leap)), layers);
    const isWanted = (): boolean => {
      this.least = listen();
      const area = areaOf(shape as Shape);
      return front.wants({ area, layers }) && area < OUTDATED * this.ceilingOf(search);
    };
    const found = shape && search.attempt(parent, shape, isWanted);
    if (found) return found;
    if (!shape) search.pass(ceiling);
    else if (!isWanted()) return null;
    if (search.leap === 0 && front.wants({ area: ceiling + 1, layers })) search.slack *= TUNING.slackGrowth;
    search.leap = search.leap > TUNING.leastLeap ? search.leap / 3 : 0;
    return null;
  }

  /** The best so far, or what the least lattice should come to if that is less. */
  private get par(): Extent {
    const { goal, ample, front } = this;
    const layers = Math.min(Math.ceil((2 * ample) / 3), this.searches.length);
    const guess = { area: (2 * areaOf(this.least) * (ample + 1)) / (layers + 1), layers };
    const best = front.best && extentOf(front.best);
    return best && costOf(goal, best) < costOf(goal, guess) ? best : guess;
  }

  /** The largest area worth trying. */
  private ceilingOf({ layers, slack, holder }: LayerSearch): number {
    const trial = Math.ceil((slack * costOf(this.goal, this.par)) / costOf(this.goal, { area: 1, layers }));
    return holder ? Math.min(trial, areaOf(holder.lattice) - 1) : trial;
  }

  private charge(search: LayerSearch): number {
    const { layers, work } = search;
    const area = this.ceilingOf(search) + 1;
    const cost = costOf(this.goal, { area, layers });
    const centre = objectiveOf(this.goal).ranks === 'layout' ? this.par.layers : layers;
    return (
      (work + area * TUNING.creditSweeps) *
      cost ** TUNING.costPower *
      TUNING.layerFactor ** Math.abs(layers - centre)
    );
  }

  private parentFor(search: LayerSearch, ceiling: number): Layout {
    const draw = this.random();
    const isUsable = ({ lattice }: Layout): boolean =>
      areaOf(lattice) < 2 * ceiling && canWalk(this.fn, lattice);
    if (search.nearest && draw < TUNING.nearShare && isUsable(search.nearest.layout))
      return search.nearest.layout;
    const distance = (layout: Layout): number => {
      const { area, layers } = extentOf(layout);
      return Math.abs(Math.log(area / ceiling)) + Math.abs(Math.log(layers / search.layers));
    };
    const [kin] = this.front.layouts.filter(isUsable).sort((a, b) => distance(a) - distance(b));
    const isSeedFit = areaOf(this.least) <= ceiling;
    return kin && !(isSeedFit && draw > 1 - TUNING.seedShare) ? kin : { lattice: this.least, layers: [] };
  }

  /** An open shape of nearly that area, in about the parent's proportions. */
  private shapeNear(parent: Shape, area: number, layers: number): Shape | null {
    const { random } = this;
    const scaled = parent.rows * Math.sqrt(area / areaOf(parent));
    for (let drawn = 0; drawn < SHAPES_DRAWN; drawn++) {
      const spread = (0.25 + drawn / 20) * (random() - random());
      const plain = random() < 0.5 ? parent.rows : Math.floor(area / parent.cols);
      const rows =
        drawn === 0 && random() < TUNING.plainShare
          ? plain
          : Math.round(scaled * Math.exp(spread) + 2 * (random() - 0.5));
      const shape = { rows, cols: Math.floor(area / rows) };
      if (rows > 0 && canWalk(this.fn, shape, layers) && this.shapes.isOpen(shape, layers)) return shape;
    }
    return null;
  }
}
