// What every reader returns. No truth table is built yet.

import type { Algebra, OnAndCare } from '../../logic/algebra.js';
import type { Formula } from '../../logic/formula.js';
import type { Cone } from '../../logic/gate-graph.js';
import type { TruthTable } from '../../logic/truth-table.js';
import type { Spend } from '../limits.js';

export interface ConeOutput {
  readonly name: string | null;
  /** This output's gates alone, over all of the file's inputs. */
  readonly circuit: (spend: Spend) => Cone;
  /** Throws if the file gives the output both values somewhere, which a circuit cannot show. */
  readonly checkConsistent?: <Value>(algebra: Algebra<Value>) => void;
  /** Indexed by column. */
  readonly formula?: Formula;
}

/** An output that the file gives as a table over its first `inputCount` inputs. */
export interface TabulatedOutput {
  readonly name: string | null;
  readonly inputCount: number;
  readonly tables: () => OnAndCare<TruthTable>;
}

export interface ParsedFile {
  /** To follow "read as". */
  readonly description: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly (ConeOutput | TabulatedOutput)[];
  /** When it is not the first. */
  readonly mainOutput?: number;
  readonly warnings: string[];
}
