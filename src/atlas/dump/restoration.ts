import type { Services } from '../../jobs/services.js';
import type { FunctionRow } from '../../store/functions.js';
import { refused } from './admit-lines.js';

export interface RestoreOptions {
  /** The time to find each proof again. Null takes the dump's word. */
  readonly proofSeconds: number | null;
}

/** From a dump's ids to what the atlas stored for them. */
export class Restored<Value> extends Map<number, Value> {
  constructor(private readonly what: string) {
    super();
  }

  require(id: number, line: { lineNumber: number }): Value {
    const value = this.get(id);
    if (value === undefined) throw refused(line, `No earlier line is ${this.what} ${id}.`);
    return value;
  }
}

/** One restore under way. */
export class Restoration {
  readonly functions: Restored<FunctionRow> = new Restored('function');
  readonly lattices: Restored<{ readonly id: number; readonly classId: number }> = new Restored('lattice');
  readonly layouts: Restored<{ readonly id: number }> = new Restored('layout');
  readonly hyperterms: Restored<{ readonly id: number }> = new Restored('hyperterm');
  /** The lines whose proofs were not found again in time. */
  readonly unproved: number[] = [];

  constructor(
    readonly services: Services,
    readonly options: RestoreOptions,
  ) {}

  latticeOf(fn: FunctionRow, id: number, line: { lineNumber: number }): number {
    const lattice = this.lattices.require(id, line);
    if (lattice.classId !== fn.classId) throw refused(line, `Lattice ${id} is of another function.`);
    return lattice.id;
  }
}
