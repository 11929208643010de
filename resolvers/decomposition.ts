import { decompositionOf } from '../src/atlas/decompositions.js';
import { notFound } from '../src/support/atlas-error.js';
import type { DecompositionTechnique } from '../src/synthesis/decomposition/decomposition-node.js';
import { forgetLoaded } from './context.js';
import type { Resolvers, DecompositionTechnique as TechniqueName } from './generated/types.js';
import { latticeById } from './look-up.js';

export const decompositionResolvers: Resolvers = {
  Function: {
    decomposition: async (fn, { technique, variable }, context) => {
      const asked = {
        technique: technique?.toLowerCase().replace('_', '-') as DecompositionTechnique | undefined,
        variable: variable ?? undefined,
      };
      const decomposition = await decompositionOf(context, fn, asked);
      forgetLoaded(context);
      return { ...decomposition, fn };
    },
  },
  Decomposition: {
    lattice: async ({ latticeId, fn }, _, context) => {
      const lattice = await latticeById(context, latticeId, fn);
      if (!lattice) throw notFound('An admin has hidden the merged lattice.');
      return lattice;
    },
    root: ({ nodes }) => nodes[0],
  },
  DecompositionPart: {
    function: ({ fn }) => fn,
    technique: ({ technique }) => technique && (technique.toUpperCase().replace('-', '_') as TechniqueName),
  },
};
