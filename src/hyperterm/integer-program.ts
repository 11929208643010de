// Melkonian's integer program (section 4.4, method 1) on HiGHS: put each k-combination in one
// (k+1)-combination, at least two to each that is used, and use as many as possible.
import { createRequire } from 'node:module';
import type { LegacyHighs } from 'highs';
import { type Deadline, isOver, secondsLeft } from '../support/deadline.js';
import { type Allocation, combinations, type Occupancy, unitsOf } from './canonical-tree.js';
import { binomial } from './diagram-counts.js';

/** The most that the program can reach, by counting. */
export function bestOccupancy(units: number, k: number): Occupancy {
  const populated = Math.min(binomial(units, k + 1), Math.floor(binomial(units, k) / 2));
  return { populated, lone: k === 1 ? units % 2 : 0 };
}

/** Units two by two. With an odd count the program is infeasible, and the last unit is left alone. */
export function pairUnits(units: number): Allocation {
  return new Map(
    Array.from({ length: units }, (_, unit) => [1 << unit, 3 << Math.min(unit & ~1, units - 2)]),
  );
}

let highs: Promise<LegacyHighs> | undefined;

/** Null when the deadline comes first. */
export async function solveAllocation(
  units: number,
  k: number,
  deadline: Deadline,
): Promise<Allocation | null> {
  if (k === 1) return pairUnits(units);
  if (isOver(deadline)) return null;
  const children = combinations(units, k);
  const parents = combinations(units, k + 1);
  const parentsOf = (child: number): number[] =>
    unitsOf(2 ** units - 1 - child).map((unit) => child | (1 << unit));
  const childrenOf = (parent: number): number[] => unitsOf(parent).map((unit) => parent ^ (1 << unit));
  const x = (child: number, parent: number): string => `x${child}_${parent}`;
  const program = [
    'Maximize',
    parents.map((j) => `y${j}`).join('\n+ '),
    'Subject To',
    ...children.map(
      (i) =>
        `${parentsOf(i)
          .map((j) => x(i, j))
          .join(' + ')} = 1`,
    ),
    ...parents.map(
      (j) =>
        `${childrenOf(j)
          .map((i) => x(i, j))
          .join(' + ')} - 2 y${j} >= 0`,
    ),
    ...parents.flatMap((j) => childrenOf(j).map((i) => `${x(i, j)} - y${j} <= 0`)),
    'Binary',
    ...parents.flatMap((j) => [`y${j}`, ...childrenOf(j).map((i) => x(i, j))]),
    'End',
  ].join('\n');
  highs ??= createRequire(import.meta.url)('highs')() as Promise<LegacyHighs>;
  const solution = (await highs).solve(program, { time_limit: secondsLeft(deadline), mip_rel_gap: 0 });
  if (solution.Status !== 'Optimal') return null;
  return new Map(
    children.map((i) => [i, parentsOf(i).find((j) => solution.Columns[x(i, j)].Primal > 0.5) ?? 0]),
  );
}
