import { seedingProgress } from '../src/atlas/seeds/seed-atlas.js';
import { checkLattice } from '../src/atlas/submissions.js';
import { recordOf } from '../src/lattice/goal.js';
import { areaOf } from '../src/lattice/lattice.js';
import { synthesisSpec } from '../src/problems/synthesis.js';
import { AtlasError } from '../src/support/atlas-error.js';
import { hostContact, publicUrl } from '../src/support/host-settings.js';
import { type Context, forgetLoaded } from './context.js';
import type { Resolvers } from './generated/types.js';
import { functionNamed, shown } from './look-up.js';
import type { Lattice } from './models.js';
import { reachableLimits, standingAgainst, standingOf, unsearchedStanding } from './standings.js';

const MAX_SEARCH_SECONDS = 5;

export async function addressOfLattice(
  { load, origin }: Context,
  { id, fn }: Lattice,
): Promise<{ permanentId: string; url: string }> {
  const { permanentId } = await load.permanentId.load(id);
  // Equivalent functions share a lattice, so the address says in whose names it is meant.
  const member = fn.label === null ? '' : `?function=${encodeURI(fn.label).replaceAll('+', '%2B')}`;
  return { permanentId, url: `${publicUrl() ?? origin?.() ?? ''}/lattices/${permanentId}${member}` };
}

export const visitorResolvers: Resolvers = {
  Query: {
    host: async (_, __, { db }) => ({ contact: hostContact(), seeding: await seedingProgress(db.client) }),
    assessLattice: async (_, args, context) => {
      const fn = await functionNamed(context, args.function);
      const check = await checkLattice(context, fn, args);
      if (!check.valid) return { rejection: check };
      const { lattice, criticalPath } = check.verified;
      const size = { rows: lattice.rows, cols: lattice.cols, area: areaOf(lattice), criticalPath };
      await standingOf(context, fn);
      const standing = await standingAgainst(context, fn, size);
      const wouldBeRecord = recordOf([...standing.front, size], {}) === size;
      return { ...size, wouldBeRecord, record: shown(standing.best(), fn) };
    },
  },
  Function: {
    search: async (fn, args, context) => {
      const { seconds } = args;
      if (Number(seconds) > MAX_SEARCH_SECONDS)
        throw new AtlasError(
          'LIMIT_EXCEEDED',
          `\`search\` takes at most ${MAX_SEARCH_SECONDS} s. A longer one is a job: see \`synthesize\`.`,
          { limit: MAX_SEARCH_SECONDS },
        );
      const spec = synthesisSpec(fn, undefined, { ...args, threads: 1 });
      const limits = await reachableLimits(context, fn, args);
      if (!(await unsearchedStanding(context, fn, limits)).isOptimal(limits))
        await context.load.onDemand.load(spec);
      forgetLoaded(context);
      return shown((await context.load.standing.load(fn.classId)).best(limits), fn);
    },
  },
  Lattice: {
    permanentId: async (lattice, _, context) => (await addressOfLattice(context, lattice)).permanentId,
    url: async (lattice, _, context) => (await addressOfLattice(context, lattice)).url,
  },
};
