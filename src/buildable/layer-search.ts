// The attempts at one number of layers. A gentle attempt keeps its lattice nearly right and eases it into the
// wires, which suits a lattice that was hard to find. A hot one melts it and cools it slowly, which goes deeper.
import { areaOf, type Shape } from '../lattice/lattice.js';
import type { Layout } from '../layout/layout.js';
import type { Random } from '../support/random.js';
import type { JointWalk } from './joint-walk.js';
import { TUNING } from './tuning.js';

type Manner = 'gentle' | 'hot';

/** Walks a few sweeps at a temperature, or gently. Returns the least trouble that it saw, or null to give up. */
type Step = (temperature?: number) => number | null;

const STEP_SWEEPS: number = 16;

export class LayerSearch {
  /** The least area so far in its layers. */
  holder?: Layout;
  /** Where the failure that came closest ended. */
  nearest?: { readonly layout: Layout; trouble: number };
  /** How far above the best cost it aims, while it has nothing smaller. */
  slack: number = 1;
  /** The share of its area that it cuts at once, while success comes easily. */
  leap: number = 0;
  /** Cells swept in each manner since `holder` changed. */
  private spent: Record<Manner, number> = { gentle: 0, hot: 0 };
  private favourite: Manner = 'gentle';
  private cooling: number = TUNING.firstCooling;
  /** For each length of gentle attempt, the trouble that those had left. */
  private troubles: number[][] = [];

  constructor(
    readonly layers: number,
    private readonly walk: JointWalk,
    private readonly random: Random,
  ) {}

  get work(): number {
    return this.spent.gentle + this.spent.hot;
  }

  follow(holder: Layout | undefined): void {
    if (holder === this.holder) return;
    this.holder = holder;
    this.nearest = undefined;
    this.spent = { gentle: 0, hot: 0 };
    this.troubles = [];
  }

  /** For a turn in which it had no shape to try. */
  pass(area: number): void {
    this.spent.gentle += area * STEP_SWEEPS + this.work / 2;
  }

  /** Returns a valid layout of that shape, or null. */
  attempt(parent: Layout, shape: Shape, isWanted: () => boolean): Layout | null {
    const { walk, spent, favourite } = this;
    const other = favourite === 'gentle' ? 'hot' : 'gentle';
    const headStart = areaOf(shape) * TUNING.firstCooling;
    const manner = spent[favourite] < TUNING.favour * spent[other] + headStart ? favourite : other;
    let [sweeps, trouble] = [0, Infinity];
    const step: Step = (temperature) => {
      trouble = walk.advance(STEP_SWEEPS, temperature);
      sweeps += STEP_SWEEPS;
      return trouble > 0 && isWanted() ? trouble : null;
    };
    walk.start(parent, shape, this.layers);
    if (manner === 'gentle') this.ease(step);
    else this.cool(step);
    spent[manner] += areaOf(shape) * sweeps;

    if (trouble === 0) {
      this.favourite = manner;
      this.leap =
        sweeps <= TUNING.easySweeps
          ? Math.min(TUNING.mostLeap, 2 * this.leap + TUNING.leastLeap)
          : this.leap / 2;
      return walk.layout;
    }
    if (!isWanted()) return null;
    if (!this.nearest || trouble <= this.nearest.trouble) this.nearest = { layout: walk.layout, trouble };
    else this.nearest.trouble *= TUNING.nearestFade;
    return null;
  }

  /** Doubles its length for as long as it is among the best of that length, or has few rivals and makes headway. */
  private ease(step: Step): void {
    let before = Infinity;
    for (let rung = 0; ; rung++) {
      let least = Infinity;
      for (let steps = 2 ** Math.max(1, rung); steps > 0; steps--) {
        const trouble = step();
        if (trouble === null) return;
        least = Math.min(least, trouble);
      }
      this.troubles[rung] ??= [];
      const rivals = this.troubles[rung];
      // The noise breaks ties.
      const score = least + this.random();
      rivals.push(score);
      const isAhead = rivals.filter((each) => each <= score).length <= TUNING.keptShare * rivals.length;
      if (!isAhead && !(rivals.length < 3 && least < TUNING.headway * before)) return;
      before = least;
    }
  }

  private cool(step: Step): void {
    const { hot, cold } = TUNING;
    for (let sweep = 0; sweep < this.cooling; sweep += STEP_SWEEPS) {
      if (step(hot * (cold / hot) ** (sweep / this.cooling)) === null) return;
    }
    this.cooling = Math.min(TUNING.longestCooling, this.cooling * TUNING.coolingGrowth);
  }
}
