import { addFunctions } from '../src/atlas/add-functions.js';
import { algorithmNamed } from '../src/atlas/algorithms.js';
import { outcomeOf } from '../src/atlas/run-verdicts.js';
import { submitHyperterm } from '../src/atlas/submissions.js';
import type { HypertermFormat } from '../src/formats/hyperterm/write-hyperterm.js';
import { canonicalBound } from '../src/hyperterm/diagram-counts.js';
import { type NormalProblem, type ResolvedProblem, resolveProblem } from '../src/hyperterm/problem.js';
import { hypertermSpec } from '../src/jobs/run-specs.js';
import { type HypertermRow, readHyperterms } from '../src/store/hyperterms.js';
import { rowId } from '../src/store/ids.js';
import { checkPageSize } from '../src/store/paging.js';
import type { Run } from '../src/store/rows.js';
import { AtlasError } from '../src/support/atlas-error.js';
import { type Context, signedIn } from './context.js';
import type { HypertermProblemInput, Resolvers, ResolversTypes } from './generated/types.js';
import { queueJob } from './job.js';
import { hiddenNote } from './look-up.js';

type Integration = Awaited<ResolversTypes['Integration']> & { readonly hyperterm: HypertermRow | null };

const ON_DEMAND_SECONDS = 5;

function problemOf({ units, ks, terms }: HypertermProblemInput): ResolvedProblem {
  if (typeof units === 'number' && !terms) return resolveProblem({ kind: 'k-out-of-n', units, ks });
  if (terms && typeof units !== 'number' && !ks) return resolveProblem({ kind: 'terms', terms });
  throw new AtlasError('BAD_INPUT', 'A problem has either `units`, with `ks` if you wish, or `terms`.');
}

function problemOfRow({ problem }: HypertermRow): ResolvedProblem {
  return resolveProblem(problem as unknown as NormalProblem);
}

async function integrationOfRun({ load }: Context, run: Run): Promise<Integration | null> {
  const { counts, message } = outcomeOf(run);
  const hyperterm = run.hypertermId === null ? null : await load.hyperterm.load(run.hypertermId);
  return counts
    ? {
        algorithm: algorithmNamed('HYPERTERM', run.algorithm),
        counts,
        message: run.hypertermId && !hyperterm ? hiddenNote('hyperterm') : message,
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
export async function bestHyperterm(context: Context, problem: NormalProblem): Promise<HypertermRow | null> {
  const { hyperterm } = await integrateNow(context, problem);
  return (await readHyperterms(context.db.client, problem, 1)).at(0) ?? hyperterm;
}

export const hypertermResolvers: Resolvers = {
  Query: {
    hypertermProblem: (_, { problem }) => problemOf(problem),
    hyperterm: (_, { id }, { load }) => load.hyperterm.load(rowId(id)),
  },
  Mutation: {
    integrate: (_, { problem, algorithm, seconds }, context) =>
      queueJob(context, hypertermSpec(problemOf(problem).problem, algorithm ?? undefined, seconds), null),
    submitHyperterm: async (_, { input }, context) => {
      const { problem } = problemOf(input.problem);
      // A tree that the default construction beats must not pass for a record.
      await integrateNow(context, problem);
      const result = await submitHyperterm(context, signedIn(context), problem, input);
      return result.valid
        ? { __typename: 'HypertermAccepted', isRecord: result.isRecord, hyperterm: result.row }
        : { __typename: 'HypertermRejected', ...result };
    },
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
    hyperterms: ({ problem }, { first }, { db }) => readHyperterms(db.client, problem, checkPageSize(first)),
  },
  Hyperterm: {
    problem: problemOfRow,
    counts: ({ gates, hypergates, functionalVariables }) => ({
      gates,
      hypergates,
      fixedGates: gates - hypergates,
      functionalVariables,
    }),
    modes: (row) =>
      problemOfRow(row).targets.map(({ label }, index) => ({ hypertermId: row.id, index, label })),
    export: async (row, { format }, { load, quick }) => {
      const labels = problemOfRow(row).targets.map(({ label }) => label);
      return quick(
        'exportHyperterm',
        (await load.hypertermBody.load(row.id)).body,
        format.toLowerCase() as HypertermFormat,
        labels,
      );
    },
    algorithm: ({ algorithm }) => algorithmNamed('HYPERTERM', algorithm),
    contributor: ({ contributorName }) => ({ name: contributorName }),
  },
  HypertermMode: {
    term: async ({ hypertermId, index }, _, { load, quick }) =>
      quick('modeTerm', (await load.hypertermBody.load(hypertermId)).body, index),
    function: async ({ hypertermId, index }, _, context) => {
      const { body } = await context.load.hypertermBody.load(hypertermId);
      return (await addFunctions(context, [await context.quick('modeFunction', body, index)]))[0];
    },
  },
};
