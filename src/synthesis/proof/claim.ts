// A claim says which shape a function does not fit, and names the formula that shows it. It may come from anyone:
// whatever it lists, the formula built from it is unsatisfiable only if the claim is true.
import { z } from 'zod';
import { type Cell, inputOf } from '../../lattice/cell.js';
import { MAX_CELLS } from '../../lattice/lattice.js';
import { AtlasError } from '../../support/atlas-error.js';
import { ENCODING } from './lattice-formula.js';
import { cellsOfRenaming, renamingOfCells } from './renaming.js';

const FORMAT = 'lattice-atlas-claim';
export const MAX_CLAIM_BYTES: number = 1 << 20;

const count = z.int().min(1).max(MAX_CELLS);
const CLAIM = z.strictObject({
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

export type ProofClaim = z.infer<typeof CLAIM>;

export function createClaim(parts: Omit<ProofClaim, 'format' | 'encoding'>): ProofClaim {
  return { format: FORMAT, encoding: ENCODING, ...parts };
}

/** The same claim, about the function that has `replacements[i]` in the place of input i. */
export function renameClaim(claim: ProofClaim, replacements: readonly Cell[]): ProofClaim {
  const standsFor = cellsOfRenaming(claim.renaming, replacements.length);
  if (!standsFor) throw new AtlasError('BAD_INPUT', 'The claim is about another function.');
  const renaming = renamingOfCells(standsFor.map((cell) => replacements[inputOf(cell)] ^ (cell & 1)));
  return { ...claim, renaming: renaming.every((input, at) => input === at + 1) ? undefined : renaming };
}

export function writeClaim(claim: ProofClaim): string {
  return `${JSON.stringify(claim, null, 2)}\n`;
}

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new AtlasError('PARSE_ERROR', 'The claim is not JSON.');
  }
}

export function readClaim(text: string): ProofClaim {
  if (text.length > MAX_CLAIM_BYTES)
    throw new AtlasError('LIMIT_EXCEEDED', 'The claim passes the limit of 1 MB.', { limit: MAX_CLAIM_BYTES });
  const { data, error } = CLAIM.safeParse(parsedJson(text));
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw new AtlasError('PARSE_ERROR', `The claim is wrong at \`${path.join('.')}\`. ${message}.`);
}
