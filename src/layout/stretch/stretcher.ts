// The smallest copy of a lattice that can be wired. It repeats the lines over which the nets quarrel most until they
// settle, takes back each repeat that they can do without, and then takes layers away.
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import type { Random } from '../../support/random.js';
import { shuffle } from '../../support/shuffle.js';
import { fixedLattice } from '../freedom.js';
import { standingBound } from '../layer-bounds.js';
import type { Layout } from '../layout.js';
import { ampleLayers, canNegotiate, mostNegotiatedLayers } from '../negotiated/negotiated.js';
import { Negotiation } from '../negotiated/negotiation.js';
import { RoutingGrid } from '../negotiated/routing-grid.js';
import { TUNING } from '../negotiated/tuning.js';
import { combLayout, combLines } from './comb-layout.js';
import {
  type Lines,
  latticeOfLines,
  layoutOfLines,
  linesOf,
  repeatsIn,
  SIDES,
  type Side,
  without,
  withRepeat,
} from './lines.js';

/** A wired copy of a lattice in which some lines are repeated. */
export interface Stretch {
  readonly lines: Lines;
  readonly layout: Layout;
}

/** It ends after this many fresh starts in a row have gained nothing. */
const IDLE_STARTS: number = 12;
/** While it is still growing, it need not wait long to see where the nets quarrel. */
const GROWING_PATIENCE: number = 8;

function isSmaller({ layout }: Stretch, { layout: other }: Stretch): boolean {
  return (areaOf(layout.lattice) - areaOf(other.lattice) || layout.layers.length - other.layers.length) < 0;
}

export class Stretcher {
  private best?: Stretch;

  /** `onStretch` hears of each copy that has less area than the last, or as much in fewer layers. */
  constructor(
    private readonly original: Lattice,
    private readonly random: Random,
    private readonly isOver: () => boolean,
    private readonly onStretch: (stretch: Stretch) => void,
  ) {}

  run(): void {
    const comb = combLayout(this.original);
    if (!comb) return;
    this.keep({ lines: combLines(this.original), layout: comb });
    if (!canNegotiate(comb.lattice)) return;
    const layerCount = Math.min(ampleLayers(this.original), mostNegotiatedLayers(comb.lattice));
    for (let idle = 0; idle < IDLE_STARTS && !this.isOver(); idle++) {
      const before = this.best;
      const grown = this.grow(layerCount, areaOf(comb.lattice));
      const pruned = grown && this.prune(grown, layerCount);
      if (pruned && areaOf(pruned.layout.lattice) <= areaOf((this.best as Stretch).layout.lattice))
        this.flatten(pruned);
      if (this.best !== before) idle = -1;
    }
  }

  private keep(stretch: Stretch): Stretch {
    if (this.best && !isSmaller(stretch, this.best)) return stretch;
    this.best = stretch;
    this.onStretch(stretch);
    return stretch;
  }

  private negotiate({ lattice, layers }: Layout, layerCount: number): Negotiation {
    const grid = new RoutingGrid(lattice, layerCount);
    return new Negotiation(grid, fixedLattice(lattice).choices, this.random, this.isOver, layers);
  }

  private grow(layerCount: number, mostArea: number): Stretch | null {
    for (let lines = linesOf(this.original); !this.isOver(); ) {
      const lattice = latticeOfLines(this.original, lines);
      if (areaOf(lattice) > mostArea) break;
      const negotiation = this.negotiate({ lattice, layers: [] }, layerCount);
      const shared = negotiation.settle(GROWING_PATIENCE);
      if (shared === 0) return this.keep({ lines, layout: negotiation.layout() });
      // A repeat frees a line of sites, so many shared sites call for several at once.
      const count = Math.ceil(Math.min(shared, areaOf(lattice)) / (lattice.rows + lattice.cols));
      const { side, order } = this.mostCongested(lattice, negotiation.congestion());
      for (const index of order.slice(0, count).sort((a, b) => b - a)) lines = withRepeat(lines, side, index);
    }
    return null;
  }

  /** One side's lines by their mean congestion, with some noise so that fresh starts differ. */
  private mostCongested(lattice: Lattice, congestion: Float32Array): { side: Side; order: number[] } {
    const { rows, cols } = lattice;
    const loads = { rows: new Float64Array(rows), cols: new Float64Array(cols) };
    for (const [at, load] of congestion.entries()) {
      loads.rows[Math.floor(at / cols)] += load / cols;
      loads.cols[at % cols] += load / rows;
    }
    const [worst] = SIDES.map((side) => {
      const noisy = loads[side].map((load) => load * (1 + this.random()));
      const order = [...noisy.keys()].sort((a, b) => noisy[b] - noisy[a]);
      return { side, order, load: noisy[order[0]] };
    }).sort((a, b) => b.load - a.load);
    return worst;
  }

  private prune(grown: Stretch, layerCount: number): Stretch {
    const repeats = SIDES.flatMap((side) => repeatsIn(grown.lines[side]).map((line) => ({ side, line })));
    let kept = grown;
    for (const { side, line } of shuffle(repeats, this.random)) {
      if (this.isOver()) break;
      const index = kept.lines[side].indexOf(line);
      const start = layoutOfLines(kept.layout, without(linesOf(kept.layout.lattice), side, index));
      const negotiation = this.negotiate(start, layerCount);
      if (negotiation.settle(TUNING.patience) > 0) continue;
      kept = this.keep({ lines: without(kept.lines, side, index), layout: negotiation.layout() });
    }
    return kept;
  }

  private flatten({ lines, layout }: Stretch): void {
    const negotiation = this.negotiate(layout, layout.layers.length);
    while (negotiation.layerCount > standingBound(layout.lattice)) {
      negotiation.dropLayer();
      if (negotiation.settle(TUNING.patience) > 0) return;
      this.keep({ lines, layout: negotiation.layout() });
    }
  }
}
