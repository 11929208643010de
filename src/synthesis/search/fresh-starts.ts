// Starts from random cells, at any aspect, and owes nothing to the record but its area. The first start is
// tiny, and grows into an answer however bad the construction was. Each later one cools for longer.
import { areaOf } from '../../lattice/lattice.js';
import { type Cooling, heatFor, type Starter, shapeOfAspect } from './annealer.js';
import type { Frontier } from './frontier.js';
import type { Lane } from './lane.js';
import { ANNEALING } from './tuning.js';

export class FreshStarts implements Starter {
  private starts: number = 0;
  private lane: Lane | null = null;

  constructor(private readonly frontier: Frontier) {}

  start(): Cooling | null {
    const { frontier, starts } = this;
    const { random, best } = frontier;
    const lane = frontier.laneAfter(this.lane);
    this.lane = lane;
    const shape =
      starts === 0
        ? shapeOfAspect(frontier, Math.min(ANNEALING.firstArea, areaOf(best) / 2), ANNEALING.aspect)
        : shapeOfAspect(
            frontier,
            this.areaFor(lane),
            ANNEALING.aspect * ANNEALING.aspectSpread ** (random() - random()),
          );
    const isWorkable = frontier.isWorkable(shape);
    if (isWorkable || starts === 0) this.starts++;
    if (!isWorkable) return null;
    lane.scramble(shape);
    lane.enrich(areaOf(shape) * ANNEALING.freshExamples);
    const sweeps = ANNEALING.firstSweeps * ANNEALING.freshLengthening ** starts;
    return { lane, heat: heatFor(lane, 1) * ANNEALING.freshHeat, sweeps };
  }

  /** Where examples far outnumber cells, a lattice that is too small is the first to find their rule. */
  private areaFor(lane: Lane): number {
    const { best, random } = this.frontier;
    const { freshExamples, examplesAtHot, leastFreshArea, freshCut } = ANNEALING;
    const area = areaOf(best);
    lane.enrich(area * leastFreshArea * freshExamples);
    const least = Math.max(
      leastFreshArea,
      Math.sqrt(Math.min(1, (examplesAtHot * area) / lane.examples.length)),
    );
    return area * (1 - freshCut) * least ** (0.3 + 0.7 * random());
  }
}
