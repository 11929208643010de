// What a solution must meet besides computing its function. docs/development.md says how to add a limit.

import { checkedNumber } from '../support/checked-number.js';
import { fitsWithin } from './compose.js';
import { meetsDelay } from './critical-path.js';
import { checkCellLimit, type Lattice, MAX_CELLS, type Shape } from './lattice.js';
import { MEASURES, type Size, type SolutionType } from './objectives.js';

export const MAX_LAYERS: number = 256;

export interface Limits {
  /** The most switches allowed on the critical path. */
  readonly maxDelay?: number;
  /** The lattice must be wired in at most this many layers. */
  readonly maxLayers?: number;
  /** Asks whether the function fits this shape, instead of for the least area. */
  readonly shape?: Shape;
}

export interface Limit<Value> {
  readonly noun: string;
  /** What it takes to tell whether it is met. */
  readonly needs: SolutionType;
  /** Returns the value, or refuses it under that name. */
  checked(name: string, value: Value): Value;
  words(value: Value): string;
  /** By a solution's stored figures. One that is unknown does not hold. */
  holds(size: Size, value: Value): boolean;
  /** For a search's lattice, whose figures are not worked out yet. */
  admits?(lattice: Lattice, value: Value): boolean;
  /** Does a proof under this limit's value `proved` still hold for a shape inside its own, under `asked`? */
  carries?(proved: Value, asked: Value, proof: Shape, shape: Shape): boolean;
}

export const LIMITS: { readonly [Name in keyof Limits]-?: Limit<Required<Limits>[Name]> } = {
  maxDelay: {
    noun: 'a delay limit',
    needs: 'lattice',
    checked: (name, value) => checkedNumber(name, value, { min: 1, max: MAX_CELLS, whole: true }),
    words: (value) => `delay limit ${value}`,
    holds: (size, value) => MEASURES.delay(size) <= value,
    admits: (lattice, value) => meetsDelay(lattice, value) === true,
    // Added rows lengthen every path, so the proof says nothing of fewer rows.
    carries: (proved, asked, proof, shape) => asked <= proved && shape.rows === proof.rows,
  },
  maxLayers: {
    noun: 'a limit on layers',
    needs: 'layout',
    checked: (name, value) => checkedNumber(name, value, { min: 1, max: MAX_LAYERS, whole: true }),
    words: (value) => `in at most ${value} layer${value === 1 ? '' : 's'}`,
    holds: (size, value) => MEASURES.layers(size) <= value,
  },
  shape: {
    noun: 'a fixed shape',
    needs: 'lattice',
    checked: (name, shape) => {
      const [rows, cols] = (['rows', 'cols'] as const).map((side) =>
        checkedNumber(`${name}.${side}`, shape[side], { min: 1, max: MAX_CELLS, whole: true }),
      );
      checkCellLimit({ rows, cols }, 'requested');
      return { rows, cols };
    },
    words: ({ rows, cols }) => `asked for ${rows}×${cols}`,
    holds: (size, shape) => fitsWithin(size as Shape, shape),
  },
};

/** The limits that are set. Null counts as absent, since JSON and GraphQL spell it so. */
export function limitsIn(given: object): { name: keyof Limits; limit: Limit<unknown>; value: unknown }[] {
  return (Object.keys(LIMITS) as (keyof Limits)[]).flatMap((name) => {
    const value = (given as Limits)[name] ?? null;
    return value === null ? [] : { name, limit: LIMITS[name] as Limit<unknown>, value };
  });
}

/** Just the limits of `given`, each within its range. */
export function checkedLimits(given: object): Limits {
  return Object.fromEntries(
    limitsIn(given).map(({ name, limit, value }) => [name, limit.checked(name, value)]),
  );
}

export function isWithin(size: Size, limits: Limits): boolean {
  return limitsIn(limits).every(({ limit, value }) => limit.holds(size, value));
}

export function admitsLattice(lattice: Lattice, limits: Limits): boolean {
  return limitsIn(limits).every(({ limit, value }) => limit.admits?.(lattice, value) ?? true);
}

/** Those that every lattice on a search's way must meet, and under which lattices hold records of their own. */
export function latticeLimits(given: object): Limits {
  return Object.fromEntries(
    limitsIn(given).flatMap(({ name, limit, value }) => (limit.admits ? [[name, value]] : [])),
  );
}

export function sameLimits(a: object, b: object): boolean {
  return JSON.stringify(checkedLimits(a)) === JSON.stringify(checkedLimits(b));
}
