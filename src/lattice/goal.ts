import { badInput } from '../support/atlas-error.js';
import { historyOf } from '../support/front.js';
import { checkedLimits, isWithin, type Limits, limitsIn } from './limits.js';
import {
  OBJECTIVES,
  type Objective,
  type ObjectiveName,
  type Size,
  type SolutionType,
} from './objectives.js';

/** What is made least, by default the area, and within which limits. */
export interface Goal extends Limits {
  readonly objective?: ObjectiveName;
}

export function objectiveOf({ objective = 'area' }: Goal): Objective {
  return OBJECTIVES[objective];
}

export function costOf(goal: Goal, size: Size): number {
  return objectiveOf(goal).ranking[0](size);
}

/** What answers it: a lattice alone, or one with its layout. */
export function solutionTypeOf(goal: Goal): SolutionType {
  const needs = [objectiveOf(goal).ranks, ...limitsIn(goal).map(({ limit }) => limit.needs)];
  return needs.includes('layout') ? 'layout' : 'lattice';
}

/** Just the goal of `given`, checked. It leaves out the objective of a plain search for area, as stored runs do. */
export function checkedGoal(given: { readonly objective?: ObjectiveName | null }): Goal {
  const [objective, limits] = [given.objective ?? 'area', checkedLimits(given)];
  if (!Object.hasOwn(OBJECTIVES, objective)) {
    const names = Object.keys(OBJECTIVES)
      .map((name) => `"${name}"`)
      .join(' or ');
    throw badInput(`objective must be ${names}, but it is ${JSON.stringify(objective)}.`);
  }
  return objective === 'area' && solutionTypeOf(limits) === 'lattice' ? limits : { ...limits, objective };
}

/** Each solution that was the record when it arrived. They must come oldest first. */
export function recordHistory<Solution extends Size>(solutions: readonly Solution[], goal: Goal): Solution[] {
  return historyOf(
    solutions.filter((size) => isWithin(size, goal)),
    objectiveOf(goal).ranking,
  );
}

export function recordOf<Solution extends Size>(
  solutions: readonly Solution[],
  goal: Goal,
): Solution | undefined {
  return recordHistory(solutions, goal).at(-1);
}
