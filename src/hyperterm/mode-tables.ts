import {
  andNot,
  cofactorTable,
  isEmpty,
  swapInputs,
  type TruthTable,
  tablesEqual,
} from '../logic/truth-table.js';
import { type ResolvedProblem, targetFunction } from './problem.js';

/** The targets as the SAT search sees them. Literal 2i is input i, and 2i + 1 is its negation. */
export interface ModeTables {
  readonly inputCount: number;
  readonly tables: readonly TruthTable[];
  /** What every hyperterm must hold: an input that can raise some target, negated if it can lower one. */
  readonly neededLiterals: readonly number[];
  /** One NOT may serve all the negated ones. */
  readonly neededNots: 0 | 1;
  /** Pairs of inputs, the lower first, that no target tells apart. */
  readonly twins: readonly (readonly [number, number])[];
}

export function modeTables({ inputs, targets }: ResolvedProblem): ModeTables {
  const tables = targets.map((target) => targetFunction(inputs, target).on);
  const raises = (input: number, value: boolean): boolean =>
    tables.some(
      (table) => !isEmpty(andNot(cofactorTable(table, input, value), cofactorTable(table, input, !value))),
    );
  const literals = Array.from({ length: 2 * inputs.length }, (_, literal) => literal);
  const twins = inputs.flatMap((_, first): [number, number][] => {
    const second = inputs.findIndex(
      (_, other) =>
        other > first && tables.every((table) => tablesEqual(table, swapInputs(table, first, other))),
    );
    return second < 0 ? [] : [[first, second]];
  });
  const neededLiterals = literals.filter((literal) => raises(literal >> 1, literal % 2 === 0));
  return {
    inputCount: inputs.length,
    tables,
    neededLiterals,
    neededNots: neededLiterals.some((literal) => literal % 2 === 1) ? 1 : 0,
    twins,
  };
}
