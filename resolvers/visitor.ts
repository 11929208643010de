import { seedingProgress } from '../src/atlas/seeds/seed-atlas.js';
import { checkLattice } from '../src/atlas/submissions.js';
import { synthesisSpec } from '../src/jobs/run-specs.js';
import { AtlasError } from '../src/support/atlas-error.js';
import { hostContact, publicUrl } from '../src/support/host-settings.js';
import type { Context } from './context.js';
import { forgetLoaded } from './context.js';
import type { Resolvers } from './generated/types.js';
import {
  checkReachable,
  functionNamed,
  shown,
  standingOf,
  unsearchedStanding,
  withoutNulls,
} from './look-up.js';
import type { Lattice } from './models.js';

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
      const {
        lattice: { rows, cols },
        criticalPath,
      } = check.verified;
      const [area, best] = [rows * cols, (await standingOf(context, fn)).best()];
      const isQuicker = (criticalPath ?? Infinity) < (best?.criticalPath ?? Infinity);
      const wouldBeRecord = !best || area < best.area || (area === best.area && isQuicker);
      return { rows, cols, area, criticalPath, wouldBeRecord, record: shown(best, fn) };
    },
  },
  Function: {
    search: async (fn, args, context) => {
      const { seconds, maxDelay, seed } = withoutNulls(args);
      if (Number(seconds) > MAX_SEARCH_SECONDS)
        throw new AtlasError(
          'LIMIT_EXCEEDED',
          `\`search\` takes at most ${MAX_SEARCH_SECONDS} s. A longer one is a job: see \`synthesize\`.`,
          { limit: MAX_SEARCH_SECONDS },
        );
      const spec = synthesisSpec(fn, undefined, { seconds, maxDelay, seed, threads: 1 });
      await checkReachable(context, fn, maxDelay);
      if (!(await unsearchedStanding(context, fn, maxDelay)).isOptimal(maxDelay))
        await context.load.onDemand.load(spec);
      forgetLoaded(context);
      return shown((await context.load.standing.load(fn.classId)).best(maxDelay), fn);
    },
  },
  Lattice: {
    permanentId: async (lattice, _, context) => (await addressOfLattice(context, lattice)).permanentId,
    url: async (lattice, _, context) => (await addressOfLattice(context, lattice)).url,
  },
};
