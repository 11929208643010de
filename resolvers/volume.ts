import { bestClaim, claimedCost, statusAgainst } from '../src/atlas/claim-status.js';
import { costOf, type Goal, recordHistory, recordOf } from '../src/lattice/goal.js';
import { FRONTS } from '../src/lattice/objectives.js';
import type { FunctionRow } from '../src/store/functions.js';
import type { LayoutRow } from '../src/store/layouts.js';
import { frontOf } from '../src/support/front.js';
import { claimsOf, statusOf } from './claim.js';
import type { Context } from './context.js';
import type { Resolvers } from './generated/types.js';
import { shown, withoutNulls } from './look-up.js';
import type { Layout } from './models.js';
import { recordFor } from './standings.js';

async function layoutsOf(
  { load }: Context,
  fn: FunctionRow,
  choose: (all: readonly LayoutRow[]) => LayoutRow[],
): Promise<Layout[]> {
  return choose(await load.layoutsOfClass.load(fn.classId)).map((row) => ({ ...row, fn }));
}

const VOLUME: Goal = { objective: 'volume' };

export const volumeResolvers: Resolvers = {
  Function: {
    volumeRecord: async (fn, args, { load }) =>
      shown(recordOf(await load.layoutsOfClass.load(fn.classId), { ...VOLUME, ...withoutNulls(args) }), fn),
    volumeHistory: (fn, _, context) => layoutsOf(context, fn, (all) => recordHistory(all, VOLUME)),
    layoutFront: (fn, _, context) => layoutsOf(context, fn, (all) => frontOf(all, FRONTS.layout)),
    bestLayoutClaim: async (fn, _, context) => bestClaim(await claimsOf(context, fn), VOLUME) ?? null,
  },
  LayoutClaim: {
    volume: (claim) => claimedCost(claim, VOLUME),
    volumeStatus: (claim, _, context) =>
      statusOf(context, claim, async (fn) => {
        const record = await recordFor(context, fn, VOLUME);
        return statusAgainst(claimedCost(claim, VOLUME), record && costOf(VOLUME, record));
      }),
  },
  Job: {
    layout: async ({ kind, layoutId, fn }, _, { load }) =>
      kind === 'SYNTHESIS' && layoutId !== null && fn ? shown(await load.layout.load(layoutId), fn) : null,
  },
};
