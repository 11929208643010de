// A function's records, after whatever the atlas does for them unasked.

import { type Goal, recordOf, solutionTypeOf } from '../src/lattice/goal.js';
import { checkedLimits, type Limits, latticeLimits } from '../src/lattice/limits.js';
import type { Size } from '../src/lattice/objectives.js';
import type { FunctionRow } from '../src/store/functions.js';
import type { LatticeRow } from '../src/store/lattices.js';
import type { LayoutRow } from '../src/store/layouts.js';
import { readStandings, type Standing } from '../src/store/standing.js';
import { firstSearchSeconds } from '../src/support/host-settings.js';
import { checkDelayLimit, type GivenParameters } from '../src/synthesis/parameters.js';
import type { Context } from './context.js';

export async function constructedStanding({ load }: Context, fn: FunctionRow): Promise<Standing> {
  const standing = await load.standing.load(fn.classId);
  return standing.constructed ? standing : load.constructed.load(fn);
}

/** The standing with the quick constructions in it, which are made now if they could matter. */
export async function unsearchedStanding(
  { load }: Context,
  fn: FunctionRow,
  limits: Limits = {},
): Promise<Standing> {
  const standing = await load.standing.load(fn.classId);
  return standing.needsConstructions(limits) ? load.constructed.load(fn) : standing;
}

/** The standing after the short search that a record gets when it is first asked for. */
export async function standingOf(context: Context, fn: FunctionRow, limits: Limits = {}): Promise<Standing> {
  const standing = await unsearchedStanding(context, fn, limits);
  return standing.needsSearch(limits) && firstSearchSeconds() > 0
    ? context.load.searched.load({ fn, limits })
    : standing;
}

/** The standing once each point of its front has had such a search. No look-up does more. */
export async function settledStanding(context: Context, fn: FunctionRow): Promise<Standing> {
  await standingOf(context, fn);
  const constructed = await constructedStanding(context, fn);
  if (firstSearchSeconds() === 0) return constructed;
  const [standing] = await readStandings(context.db.client, [fn.classId]);
  const open = standing.front
    .slice(1)
    .flatMap(({ criticalPath }) => (criticalPath ? { maxDelay: criticalPath } : []))
    .filter((limits) => standing.needsSearch(limits));
  const searched = await Promise.all(open.map((limits) => context.load.searched.load({ fn, limits })));
  return searched[0] ?? standing;
}

/** The standing to judge a lattice of this size by. One that the atlas beats unasked must not pass for a record. */
export async function standingAgainst(context: Context, fn: FunctionRow, size: Size): Promise<Standing> {
  const standing = await unsearchedStanding(context, fn);
  return recordOf([size, ...standing.front], {}) === size ? settledStanding(context, fn) : standing;
}

/** The record for any goal. */
export async function recordFor(
  context: Context,
  fn: FunctionRow,
  goal: Goal,
): Promise<LatticeRow | LayoutRow | undefined> {
  if (solutionTypeOf(goal) === 'layout')
    return recordOf(await context.load.layoutsOfClass.load(fn.classId), goal);
  return (await standingOf(context, fn, latticeLimits(goal))).best(goal);
}

/** The limits among a field's arguments. It refuses a delay limit that no lattice of the function meets. */
export async function reachableLimits(
  { load }: Context,
  fn: FunctionRow,
  args: GivenParameters,
): Promise<Limits> {
  if (typeof args.maxDelay === 'number')
    checkDelayLimit(args.maxDelay, (await load.standing.load(fn.classId)).leastDegree);
  return checkedLimits(args);
}
