import { addFunctions } from '../src/atlas/add-functions.js';
import { outcomeOf } from '../src/atlas/run-verdicts.js';
import { submitSolution } from '../src/atlas/submissions.js';
import type { HypertermFormat } from '../src/formats/hyperterm/write-hyperterm.js';
import { canonicalBound } from '../src/hyperterm/diagram-counts.js';
import { type NormalProblem, type ResolvedProblem, resolveProblem } from '../src/hyperterm/problem.js';
import type { HypertermRejection } from '../src/hyperterm/verify.js';
import { hypertermProblem, hypertermSpec } from '../src/problems/hyperterm.js';
import { algorithmNamed } from '../src/problems/registry.js';
import { rowId } from '../src/store/ids.js';
import { checkPageSize } from '../src/store/paging.js';
import type { Run } from '../src/store/rows.js';
import { readBestSolutions, type SolutionRow } from '../src/store/solutions.js';
import { badInput } from '../src/support/atlas-error.js';
import { type Context, signedIn } from './context.js';
import type { HypertermProblemInput, Resolvers, ResolversTypes } from './generated/types.js';
import { queueJob } from './job.js';
import { hiddenNote } from './look-up.js';

type Integration = Awaited<ResolversTypes['Integration']> & { readonly hyperterm: SolutionRow | null };

const KIND = hypertermProblem.kind;
const ON_DEMAND_SECONDS = 5;

function problemOf({ units, ks, terms }: HypertermProblemInput): ResolvedProblem {
  if (typeof units === 'number' && !terms) return resolveProblem({ kind: 'k-out-of-n', units, ks });
  if (terms && typeof units !== 'number' && !ks) return resolveProblem({ kind: 'terms', terms });
  throw badInput('A problem has either `units`, with `ks` if you wish, or `terms`.');
}

function problemOfRow({ problem }: SolutionRow): ResolvedProblem {
  return resolveProblem(problem as unknown as NormalProblem);
}

async function integrationOfRun({ load }: Context, run: Run): Promise<Integration | null> {
  const { counts, message } = outcomeOf(run);
  const hyperterm = run.solutionId === null ? null : await load.solution.load(run.solutionId);
  return counts && run.kind === KIND
    ? {
        algorithm: algorithmNamed(KIND, run.algorithm),
        counts: counts as unknown as Integration['counts'],
        message: run.solutionId && !hyperterm ? hiddenNote('hyperterm') : message,
        hyperterm,
        seconds: run.seconds,
      }
    : null;
}

async function integrateNow(
  context: Context,
  problem: NormalProblem,
  algorithm?: string,
): Promise<Integration> {
  const run = await context.load.onDemand.load(hypertermSpec(problem, algorithm, ON_DEMAND_SECONDS));
  return (await integrationOfRun(context, run)) as Integration;
}

/** The default algorithm runs first, since it may beat whatever else is stored. */
export async function bestHyperterm(context: Context, problem: NormalProblem): Promise<SolutionRow | null> {
  const { hyperterm } = await integrateNow(context, problem);
  return (await readBestSolutions(context.db.client, KIND, problem, 1)).at(0) ?? hyperterm;
}

export const hypertermResolvers: Resolvers = {
  Query: {
    hypertermProblem: (_, { problem }) => problemOf(problem),
    hyperterm: async (_, { id }, { load }) => {
      const row = await load.solution.load(rowId(id));
      return row?.kind === KIND ? row : null;
    },
  },
  Mutation: {
    integrate: (_, { problem, algorithm, seconds }, context) =>
      queueJob(context, hypertermSpec(problemOf(problem).problem, algorithm ?? undefined, seconds), null),
    submitHyperterm: async (_, { input }, context) => {
      const { problem } = problemOf(input.problem);
      // A tree that the default construction beats must not pass for a record.
      await integrateNow(context, problem);
      const result = await submitSolution(context, signedIn(context), KIND, problem, {
        ...input,
        text: input.hyperterm,
      });
      return result.valid
        ? { __typename: 'HypertermAccepted', hyperterm: result.row }
        : { __typename: 'HypertermRejected', ...(result as HypertermRejection) };
    },
  },
  HypertermAccepted: {
    isRecord: async ({ hyperterm }, _, { db }) =>
      (await readBestSolutions(db.client, KIND, hyperterm.problem as object, 1))[0]?.id === hyperterm.id,
  },
  Job: {
    integration: (job, _, context) => integrationOfRun(context, job),
  },
  HypertermProblem: {
    units: ({ problem }) => (problem.kind === 'k-out-of-n' ? problem.units : null),
    ks: ({ problem }) => (problem.kind === 'k-out-of-n' ? problem.ks : null),
    terms: ({ problem }) => (problem.kind === 'terms' ? problem.terms : null),
    canonicalBound: ({ problem }) =>
      problem.kind === 'k-out-of-n' ? canonicalBound(problem.units, problem.ks) : null,
    integration: ({ problem }, { algorithm }, context) =>
      integrateNow(context, problem, algorithm ?? undefined),
    best: ({ problem }, _, context) => bestHyperterm(context, problem),
    hyperterms: ({ problem }, { first }, { db }) =>
      readBestSolutions(db.client, KIND, problem, checkPageSize(first)),
  },
  Hyperterm: {
    problem: problemOfRow,
    counts: ({ figures }) => figures as unknown as Awaited<Integration['counts']>,
    modes: (row) =>
      problemOfRow(row).targets.map(({ label }, index) => ({ solutionId: row.id, index, label })),
    export: async (row, { format }, { load, onThread }) => {
      const labels = problemOfRow(row).targets.map(({ label }) => label);
      return onThread(
        'exportHyperterm',
        (await load.solutionBody.load(row.id)).body,
        format.toLowerCase() as HypertermFormat,
        labels,
      );
    },
    algorithm: ({ algorithm }) => algorithmNamed(KIND, algorithm),
    contributor: ({ contributorName }) => ({ name: contributorName }),
  },
  HypertermMode: {
    term: async ({ solutionId, index }, _, { load, onThread }) =>
      onThread('modeTerm', (await load.solutionBody.load(solutionId)).body, index),
    function: async ({ solutionId, index }, _, context) => {
      const { body } = await context.load.solutionBody.load(solutionId);
      return (await addFunctions(context, [await context.onThread('modeFunction', body, index)]))[0];
    },
  },
};
