// Starts from random cells, at any aspect, and owes nothing to the record but its area. The first start is
// small, and grows into an answer however bad the construction was. Each later one cools for longer.
import { areaOf } from '../../lattice/lattice.js';
import { shuffle } from '../../support/shuffle.js';
import { type Cooling, heatFor, type Starter, shapeOfAspect } from './annealer.js';
import type { Frontier } from './frontier.js';

export class FreshStarts implements Starter {
  readonly worth: number = 1;
  private starts: number = 0;

  constructor(private readonly frontier: Frontier) {}

  start(): Cooling | null {
    const { frontier, starts } = this;
    const { random, problem, examples } = frontier;
    const { anneal } = frontier.options;
    const aspect = anneal.aspect * anneal.aspectSpread ** (starts === 0 ? 0 : random() - random());
    const shape = shapeOfAspect(frontier, this.nextArea(), aspect);
    const isWorkable = frontier.isWorkable(shape);
    if (isWorkable || starts === 0) this.starts++;
    if (!isWorkable) return null;
    const wanted =
      areaOf(shape) * (starts === 0 && !problem.isPatient ? anneal.grownExamples : anneal.freshExamples);
    const isTooMany = examples && !problem.specification.isComplete && examples.length > wanted;
    const lane = frontier.newLane(isTooMany ? shuffle([...examples], random).slice(0, wanted) : examples);
    lane.scramble(shape);
    lane.enrich(wanted);
    lane.isHasty = frontier.isHastyAt(shape);
    const first = problem.isPatient ? anneal.patientSweeps : lane.pace.firstSweeps;
    const heat = heatFor(lane, 1) * anneal.freshHeat;
    const sweeps =
      first * anneal.freshLengthening ** starts * Math.min(1, anneal.sweptExamples / lane.examples.length);
    return { lane, heat, sweeps: Math.max(lane.pace.firstSweeps, sweeps) };
  }

  private nextArea(): number {
    const { best, random, examples, problem } = this.frontier;
    const { anneal } = this.frontier.options;
    const area = areaOf(best);
    const near = area * (1 - anneal.freshCut);
    if (this.starts === 0)
      return problem.isPatient ? Math.min(anneal.patientArea, near) : Math.min(anneal.firstArea, area / 2);
    // Where examples far outnumber cells they have a rule, and a lattice that is too small is the first to find it.
    const hasRule = (examples?.length ?? 0) > anneal.examplesOfRule * area;
    return hasRule && area > anneal.patientArea
      ? near * (anneal.patientArea / area) ** (0.5 + random() / 2)
      : near;
  }
}
