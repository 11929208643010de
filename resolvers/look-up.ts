// The look-ups that several subjects share.

import { type FunctionRef, requireFunction } from '../src/atlas/find-function.js';
import { synthesisSpec } from '../src/jobs/run-specs.js';
import { ZERO } from '../src/lattice/cell.js';
import type { Lattice as Grid } from '../src/lattice/lattice.js';
import { namedCells, substituteInputs } from '../src/lattice/lattice.js';
import type { FunctionRow } from '../src/store/functions.js';
import type { Standing } from '../src/store/standing.js';
import { readStandings } from '../src/store/standing.js';
import { AtlasError } from '../src/support/atlas-error.js';
import { firstSearchSeconds } from '../src/support/host-settings.js';
import { checkDelayLimit, resolveParameters } from '../src/synthesis/parameters.js';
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

/** The standing with the quick constructions in it, which are made now if they could matter. */
export async function unsearchedStanding(
  { load }: Context,
  fn: FunctionRow,
  maxDelay?: number,
): Promise<Standing> {
  if (maxDelay !== undefined) resolveParameters({ maxDelay });
  const standing = await load.standing.load(fn.classId);
  return standing.needsConstructions(maxDelay) ? load.constructed.load(fn) : standing;
}

/** The standing after the short search that a record gets when it is first asked for. */
export async function standingOf(context: Context, fn: FunctionRow, maxDelay?: number): Promise<Standing> {
  const standing = await unsearchedStanding(context, fn, maxDelay);
  return standing.needsSearch(maxDelay) && firstSearchSeconds() > 0
    ? context.load.searched.load({ fn, maxDelay })
    : standing;
}

/** The front, once each of its points has had such a search. */
export async function searchedFront(context: Context, fn: FunctionRow): Promise<Standing['front']> {
  await standingOf(context, fn);
  const constructed = await constructedStanding(context, fn);
  if (firstSearchSeconds() === 0) return constructed.front;
  const [standing] = await readStandings(context.db.client, [fn.classId]);
  const limits = standing.front
    .slice(1)
    .flatMap(({ criticalPath }) => (criticalPath && standing.needsSearch(criticalPath) ? criticalPath : []));
  const searched = await Promise.all(limits.map((maxDelay) => context.load.searched.load({ fn, maxDelay })));
  return (searched[0] ?? standing).front;
}

export async function constructedStanding({ load }: Context, fn: FunctionRow): Promise<Standing> {
  const standing = await load.standing.load(fn.classId);
  return standing.constructed ? standing : load.constructed.load(fn);
}

/** Refuses a delay limit that no lattice of the function meets. */
export async function checkReachable(
  { load }: Context,
  fn: FunctionRow,
  maxDelay: number | null | undefined,
): Promise<void> {
  if (typeof maxDelay === 'number')
    checkDelayLimit(maxDelay, (await load.standing.load(fn.classId)).leastDegree);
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
  if (fn && fn.classId !== row.classId)
    throw new AtlasError('BAD_INPUT', `Lattice ${id} is not a lattice of that function.`);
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
    throw new AtlasError(
      'BAD_INPUT',
      `"${algorithm}" is a search, not a construction. Run it with \`synthesize\`.`,
    );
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
