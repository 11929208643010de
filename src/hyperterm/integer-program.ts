// Melkonian's integer program (section 4.4, method 1) on HiGHS: put each k-combination in one
// (k+1)-combination, at least two to each that is used, and use as many as possible.
// HiGHS starts from a matching, and stops once it holds a solution that meets the counting bound.
import { createRequire } from 'node:module';
import type { Highs } from 'highs';
import { type Deadline, isOver, secondsLeft } from '../support/deadline.js';
import { type Allocation, childrenOf, combinations, type Occupancy, parentsOf } from './canonical-tree.js';
import { binomial } from './diagram-counts.js';
import { matchedAllocation } from './matched-allocation.js';

/** The most that the program can reach, by counting. */
export function bestOccupancy(units: number, k: number): Occupancy {
  const populated = Math.min(binomial(units, k + 1), Math.floor(binomial(units, k) / 2));
  return { populated, lone: k === 1 ? units % 2 : 0 };
}

/** Units two by two. With an odd count the program is infeasible, and the last unit is left alone. */
function pairUnits(units: number): Allocation {
  return new Map(
    Array.from({ length: units }, (_, unit) => [1 << unit, 3 << Math.min(unit & ~1, units - 2)]),
  );
}

const x = (child: number, parent: number): string => `x${child}_${parent}`;

/** The paper's (1) to (5), in LP format. */
function programText(units: number, k: number): string {
  const parents = combinations(units, k + 1);
  const placings = (i: number): string[] => parentsOf(i, units).map((j) => x(i, j));
  const members = (j: number): string[] => childrenOf(j).map((i) => x(i, j));
  return [
    'Maximize',
    parents.map((j) => `y${j}`).join('\n+ '),
    'Subject To',
    ...combinations(units, k).map((i) => `${placings(i).join(' + ')} = 1`),
    ...parents.map((j) => `${members(j).join(' + ')} - 2 y${j} >= 0`),
    ...parents.flatMap((j) => members(j).map((member) => `${member} - y${j} <= 0`)),
    'Binary',
    ...parents.flatMap((j) => [`y${j}`, ...members(j)]),
    'End',
  ].join('\n');
}

let loaded: Promise<Highs> | undefined;

/** Null when the deadline comes first. */
export async function solveAllocation(
  units: number,
  k: number,
  deadline: Deadline,
): Promise<Allocation | null> {
  if (k === 1) return pairUnits(units);
  if (isOver(deadline)) return null;
  loaded ??= createRequire(import.meta.url)('highs')() as Promise<Highs>;
  const highs = await loaded;
  const { populated } = bestOccupancy(units, k);
  return highs.withModel({ format: 'lp', data: programText(units, k) }, (model) => {
    model.options.set({
      output_flag: false,
      presolve: 'off',
      mip_heuristic_run_feasibility_jump: false,
      mip_detect_symmetry: false,
      mip_rel_gap: 0,
      objective_target: populated - 0.5,
      time_limit: secondsLeft(deadline),
    });
    const start = matchedAllocation(units, k, populated);
    if (start) {
      const colValue = new Float64Array(binomial(units, k + 1) * (k + 2));
      for (const [i, j] of start)
        for (const name of [x(i, j), `y${j}`]) colValue[model.getColByName(name)] = 1;
      model.setSolution({ colValue });
    }
    model.run();
    const { optimal, objectiveTarget } = highs.constants.modelStatus;
    const status = model.getModelStatus();
    if (status !== optimal && status !== objectiveTarget) return null;
    const { colValue } = model.getSolution();
    const placed = (i: number, j: number): boolean => colValue[model.getColByName(x(i, j))] > 0.5;
    return new Map(
      combinations(units, k + 1).flatMap((j) =>
        childrenOf(j).flatMap((i) => (placed(i, j) ? [[i, j] as const] : [])),
      ),
    );
  });
}
