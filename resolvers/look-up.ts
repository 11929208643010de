// The look-ups that several subjects share.

import { type FunctionRef, requireFunction } from '../src/atlas/find-function.js';
import { ZERO } from '../src/lattice/cell.js';
import { type Lattice as Grid, namedCells, substituteInputs } from '../src/lattice/lattice.js';
import { synthesisSpec } from '../src/problems/synthesis.js';
import type { FunctionRow } from '../src/store/functions.js';
import { AtlasError, badInput } from '../src/support/atlas-error.js';
import type { Context } from './context.js';
import type { Lattice } from './models.js';

/** GraphQL says "absent" with null too, which Prisma would take for a value. */
export function withoutNulls<Args extends object>(
  args: Args | null | undefined,
): { [Key in keyof Args]?: NonNullable<Args[Key]> } {
  return Object.fromEntries(Object.entries(args ?? {}).filter(([, value]) => value !== null)) as never;
}

export function functionNamed(context: Context, ref: FunctionRef): Promise<FunctionRow> {
  return requireFunction(context, context.load.functionIndex, ref);
}

export function shown<Row extends object>(
  row: Row | null | undefined,
  fn: FunctionRow,
): (Row & { fn: FunctionRow }) | null {
  return row ? { ...row, fn } : null;
}

/** Null when it is hidden or there is none. Without `fn` it is shown for the function that it was stored for. */
export async function latticeById(
  { load }: Context,
  id: number | null,
  fn?: FunctionRow | null,
): Promise<Lattice | null> {
  const row = id === null ? null : await load.lattice.load(id);
  if (!row) return null;
  if (fn && fn.classId !== row.classId) throw badInput(`Lattice ${id} is not a lattice of that function.`);
  return { ...row, fn: fn ?? (await load.fn.load(row.functionId)) };
}

/** Null when the construction does not apply to the function. */
export async function constructionOf(
  context: Context,
  fn: FunctionRow,
  algorithm: string,
): Promise<Lattice | null> {
  const spec = synthesisSpec(fn, algorithm);
  if ('seconds' in spec.parameters)
    throw badInput(`"${algorithm}" is a search, not a construction. Run it with \`synthesize\`.`);
  try {
    return await latticeById(context, (await context.load.onDemand.load(spec)).latticeId, fn);
  } catch (error) {
    if (error instanceof AtlasError && error.code === 'NOT_APPLICABLE') return null;
    throw error;
  }
}

export function hiddenNote(what: string): string {
  return `An admin has hidden its ${what}.`;
}

/** A stored grid in the function's own names. Each name is made once, so that a large grid costs little. */
export function namesOfCells<Zero = string>(
  { rows, cols, cells }: Grid,
  fn: FunctionRow,
  zero?: Zero,
): (string | Zero)[][] {
  const codes = Uint8Array.from({ length: 2 * fn.inputs.length + 2 }, (_, code) => code);
  const [names]: (string | Zero)[][] = namedCells(
    substituteInputs({ rows: 1, cols: codes.length, cells: codes }, fn.fromCanonical),
    fn.inputs,
  );
  if (zero !== undefined) names[ZERO] = zero;
  return Array.from({ length: rows }, (_, row) => {
    const line = new Array(cols);
    for (let col = 0; col < cols; col++) line[col] = names[cells[row * cols + col]];
    return line;
  });
}
