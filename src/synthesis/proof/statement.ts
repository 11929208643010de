// A statement says which shape a function does not fit, and names the formula that shows it. It may come from anyone:
// whatever it lists, the formula built from it is unsatisfiable only if the statement is true.

import { z } from 'zod';
import { type Cell, inputOf } from '../../lattice/cell.js';
import { MAX_CELLS } from '../../lattice/lattice.js';
import { AtlasError, badInput, checkAtMost } from '../../support/atlas-error.js';
import { cellsOfRenaming, renamingOfCells } from '../../view/renaming.js';
import { ENCODING } from './lattice-formula.js';

const FORMAT = 'lattice-atlas-claim';
export const MAX_STATEMENT_BYTES: number = 1 << 20;

const count = z.int().min(1).max(MAX_CELLS);
const STATEMENT = z.strictObject({
  format: z.literal(FORMAT),
  encoding: z.int(),
  /** Of the function that the formula is for, after any renaming. */
  fingerprint: z.string().regex(/^[0-9a-f]{64}$/),
  /** For each input of the formula, the function's input that it stands for: from 1, and negative if negated. */
  renaming: z.array(z.int()).optional(),
  rows: count,
  cols: count,
  maxDelay: count.optional(),
  minterms: z.array(z.string().regex(/^[01]*$/)),
  /** The formula also has every other cared-for minterm, so that a solution of it is a right lattice. */
  complete: z.boolean().optional(),
});

/** What a certificate proves: which function does not fit which shape, and by which formula. */
export type Statement = z.infer<typeof STATEMENT>;

export function createStatement(parts: Omit<Statement, 'format' | 'encoding'>): Statement {
  return { format: FORMAT, encoding: ENCODING, ...parts };
}

/** The same statement, about the function that has `replacements[i]` in the place of input i. */
export function renameStatement(statement: Statement, replacements: readonly Cell[]): Statement {
  const standsFor = cellsOfRenaming(statement.renaming, replacements.length);
  if (!standsFor) throw badInput('The claim is about another function.');
  const renaming = renamingOfCells(standsFor.map((cell) => replacements[inputOf(cell)] ^ (cell & 1)));
  return { ...statement, renaming: renaming.every((input, at) => input === at + 1) ? undefined : renaming };
}

export function writeStatement(statement: Statement): string {
  return `${JSON.stringify(statement, null, 2)}\n`;
}

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new AtlasError('PARSE_ERROR', 'The claim is not JSON.');
  }
}

/** Reads a certificate's `claim.json`. */
export function readStatement(text: string): Statement {
  checkAtMost(text.length, MAX_STATEMENT_BYTES, 'The claim passes the limit of 1 MB.');
  const { data, error } = STATEMENT.safeParse(parsedJson(text));
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw new AtlasError('PARSE_ERROR', `The claim is wrong at \`${path.join('.')}\`. ${message}.`);
}
