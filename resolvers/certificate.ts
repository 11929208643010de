import type { GivenProof } from '../src/admission/certificates.js';
import { certificateFor, submitProof } from '../src/atlas/certificates.js';
import type { Refutation } from '../src/lattice/lower-bound.js';
import { readProof } from '../src/store/certificates.js';
import { AtlasError, badInput } from '../src/support/atlas-error.js';
import { resolveParameters } from '../src/synthesis/parameters.js';
import { renameStatement, writeStatement } from '../src/synthesis/proof/statement.js';
import { type Context, signedIn } from './context.js';
import type { FunctionProblemArgs, Resolvers, SubmitProofInput } from './generated/types.js';
import { submittedLattice } from './lattice.js';
import { functionNamed, withoutNulls } from './look-up.js';
import type { Certificate, ShapeProblem } from './models.js';

function askedShape({ rows, cols, ...args }: FunctionProblemArgs): Refutation {
  const { maxDelay } = withoutNulls(args);
  resolveParameters({ shape: { rows, cols }, maxDelay });
  return { rows, cols, maxDelay };
}

function givenProof(input: SubmitProofInput): GivenProof {
  const { proof: text, gzippedProof: gzipped } = withoutNulls(input);
  if (text !== undefined && gzipped === undefined) return { text };
  if (gzipped !== undefined && text === undefined) return { gzipped };
  throw badInput('Give either `proof` or `gzippedProof`.');
}

function proofOf(context: Context, { stored }: Certificate): Promise<Uint8Array> {
  context.expect({ bytes: (stored.proofBytes * 4) / 3 });
  return readProof(context.db.client, stored);
}

const problemFiles = {
  claim: ({ claim }: ShapeProblem): string => writeStatement(claim),
  formula: async ({ fn, claim }: ShapeProblem, _: unknown, { load, onThread }: Context): Promise<string> =>
    onThread('statementDimacs', await load.tables.load(fn), claim),
};

export const certificateResolvers: Resolvers = {
  Function: {
    certificate: async (fn, args, context) => {
      const standing = await context.load.standing.load(fn.classId);
      const stored = await certificateFor(context, fn, standing, askedShape(args));
      return { fn, stored, claim: renameStatement(stored.claim, fn.fromCanonical) };
    },
    problem: async (fn, args, { load, onThread }) => ({
      fn,
      claim: await onThread('completeStatement', await load.tables.load(fn), askedShape(args)),
    }),
  },
  Mutation: {
    submitProof: async (_, { input }, context) => {
      const [fn, proof] = [await functionNamed(context, input.function), givenProof(input)];
      try {
        const accepted = await submitProof(context, signedIn(context), fn, input.claim, proof);
        return { __typename: 'ProofAccepted', ...accepted };
      } catch (error) {
        if (!(error instanceof AtlasError) || !['BAD_INPUT', 'PARSE_ERROR'].includes(error.code)) throw error;
        return { __typename: 'ProofRejected', message: error.message };
      }
    },
    submitAssignment: async (_, { input: { claim, assignment, ...input } }, context) => {
      const own = await context.load.tables.load(await functionNamed(context, input.function));
      const lattice = await context.onThread('assignedLattice', own, claim, assignment);
      return submittedLattice(context, { ...input, lattice });
    },
  },
  Refutation: { contributor: ({ contributorName }) => ({ name: contributorName }) },
  ShapeProblem: problemFiles,
  Certificate: {
    ...problemFiles,
    proof: async (certificate, _, context) =>
      context.onThread('proofText', await proofOf(context, certificate)),
    gzippedProof: async (certificate, _, context) =>
      Buffer.from(await proofOf(context, certificate)).toString('base64'),
  },
};
