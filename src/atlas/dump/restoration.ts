import type { ClassForm } from '../../admission/functions.js';
import type { VerifiedRefutation } from '../../admission/refutations.js';
import type { Shape } from '../../lattice/lattice.js';
import type { Size } from '../../lattice/objectives.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import type { DumpedRun } from '../../problems/problem.js';
import type { Saved } from '../../store/credits.js';
import type { FunctionRow } from '../../store/functions.js';
import type { Transaction } from '../../store/transaction.js';
import type { Services } from '../services.js';
import { refused } from './admit-lines.js';
import type { LineType, Placed } from './dump-format.js';

/** How far the lines' word is taken. Their solutions are verified in any case. */
export interface Trust {
  /** Whose lines they are, unless the admin vouches for them. */
  readonly stranger?: string;
  /** They are a dump's that the admin vouches for, and not the seeds'. */
  readonly isVouched?: boolean;
  /** What was proved again, by the place of its line. */
  readonly refutations?: ReadonlyMap<string, VerifiedRefutation>;
  readonly leastSolutions?: ReadonlySet<string>;
}

/** From the lines' ids to what the atlas stored for them. */
export class Restored<Value, Id = number> extends Map<Id, Value> {
  constructor(private readonly what: string) {
    super();
  }

  require(id: Id | null, line: Placed): Value {
    const value = id === null ? undefined : this.get(id);
    if (value !== undefined) return value;
    throw refused(line, id === null ? `It names no ${this.what}.` : `No earlier line is ${this.what} ${id}.`);
  }
}

export interface RestoredFunction {
  readonly row: FunctionRow;
  /** In the line's input names, which may not be the row's. */
  readonly own: AnyFunction;
  readonly form: Required<ClassForm>;
}

/** Its `criticalPath` is the longest that was found, so the true one is no shorter. */
export type RestoredLattice = Saved & Shape & Size & { readonly classId: number };

/** Checks some lines of one type, and gives the step that stores them. Only that step may use the transaction. */
export type Restorer<Type extends LineType> = (
  restoration: Restoration,
  lines: Placed<Type>[],
) => Promise<() => Promise<unknown>>;

/** One restore under way. */
export class Restoration {
  readonly suites: Restored<true, string> = new Restored('suite');
  readonly benchmarks: Restored<true, string> = new Restored('benchmark');
  readonly functions: Restored<RestoredFunction> = new Restored('function');
  readonly lattices: Restored<RestoredLattice> = new Restored('lattice');
  readonly layouts: Restored<Required<DumpedRun>['layout']> = new Restored('layout');
  readonly solutions: Restored<Required<DumpedRun>['solution']> = new Restored('solution');

  constructor(
    readonly services: Services,
    readonly tx: Transaction,
    readonly trust: Trust = {},
  ) {}

  latticeOf(line: Placed<'layout' | 'decomposition' | 'run'>): RestoredLattice {
    const lattice = this.lattices.require(line.lattice, line);
    if (lattice.classId === this.functions.require(line.function, line).row.classId) return lattice;
    throw refused(line, `Lattice ${line.lattice} is of another function.`);
  }
}
