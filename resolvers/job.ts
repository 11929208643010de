import { fitOf, isOptimalResult, outcomeOf } from '../src/atlas/run-verdicts.js';
import { watchRun } from '../src/atlas/watch-run.js';
import { latticeLimits } from '../src/lattice/limits.js';
import { algorithmNamed, allAlgorithms, formatOf } from '../src/problems/registry.js';
import { parametersOf, synthesisSpec } from '../src/problems/synthesis.js';
import type { FunctionRow } from '../src/store/functions.js';
import { rowId } from '../src/store/ids.js';
import { listRuns } from '../src/store/lists.js';
import type { Page, PageRequest } from '../src/store/paging.js';
import type { Run } from '../src/store/rows.js';
import { cancelRuns, type RunFilter, type RunSpec, readRun, requestRuns } from '../src/store/runs.js';
import { transact } from '../src/store/transaction.js';
import { badInput, notFound } from '../src/support/atlas-error.js';
import { ENGINE_OPTIONS, readOptions } from '../src/synthesis/options.js';
import { type Context, checkOwner, forgetLoaded, signedIn } from './context.js';
import type { Fit, Resolvers } from './generated/types.js';
import { functionNamed, hiddenNote, latticeById, withoutNulls } from './look-up.js';
import type { Job } from './models.js';
import { reachableLimits } from './standings.js';

const MAX_WAIT_SECONDS = 300;

export async function queueJob(context: Context, spec: RunSpec, fn: FunctionRow | null): Promise<Job> {
  const [run] = await transact(context.db, (tx) => requestRuns(tx, [spec], signedIn(context)));
  return { ...run, fn };
}

export async function jobPage(
  { db, load }: Context,
  filter: RunFilter,
  request: PageRequest,
  fn?: FunctionRow,
): Promise<Page<Job>> {
  const page = await listRuns(db.client, filter, request);
  const nodes = page.nodes.map(async (run) => ({
    ...run,
    fn: fn ?? (run.functionId === null ? null : await load.fn.load(run.functionId)),
  }));
  return { ...page, nodes: await Promise.all(nodes) };
}

async function findJob({ db, load }: Context, id: string): Promise<Job | null> {
  const [runId, functionId, ...rest] = id.split('.').map(rowId);
  const run = rest.length > 0 ? null : await readRun(db.client, runId);
  if (!run || run.functionId === null) return run && { ...run, fn: null };
  const fn = await load.functionIndex.byId(functionId ?? run.functionId);
  return fn?.classId === run.classId ? { ...run, fn } : null;
}

async function requireJob(context: Context, id: string): Promise<Job> {
  const job = await findJob(context, id);
  if (!job) throw notFound('No job has that id.');
  return job;
}

async function awaitJob(context: Context, job: Job, seconds: number): Promise<Job> {
  if (seconds < 0) throw badInput('`waitSeconds` cannot be negative.');
  // A longer wish gets the longest wait: the answer still says whether the job has ended.
  const timeUp = new AbortController();
  const timer = setTimeout(() => timeUp.abort(), Math.min(seconds, MAX_WAIT_SECONDS) * 1000);
  let latest: Run = job;
  try {
    for await (const run of watchRun(context, job.id, [...context.gone, timeUp.signal])) latest = run;
  } finally {
    clearTimeout(timer);
  }
  forgetLoaded(context);
  return { ...latest, fn: job.fn };
}

async function followJob(context: Context, id: string): Promise<AsyncIterable<Job>> {
  const { fn, id: runId } = await requireJob(context, id);
  const left = new AbortController();
  const runs = watchRun(context, runId, [...context.gone, left.signal]);
  // Written out, because a generator that is waiting cannot be told that its subscriber has left.
  const iterator: AsyncIterator<Job> = {
    next: async () => {
      const step = await runs.next();
      forgetLoaded(context);

      return step.done ? step : { value: { ...step.value, fn } };
    },
    return: async () => {
      left.abort();
      await runs.return(undefined);
      return { done: true, value: undefined };
    },
  };
  return { [Symbol.asyncIterator]: () => iterator };
}

/** Which of its solutions an admin has hidden. */
async function hiddenSolution(
  { load }: Context,
  { kind, latticeId, layoutId, solutionId }: Run,
): Promise<string | null> {
  if (latticeId !== null && !(await load.lattice.load(latticeId))) return 'lattice';
  if (layoutId !== null && !(await load.layout.load(layoutId))) return 'layout';
  return solutionId !== null && !(await load.solution.load(solutionId)) ? formatOf({ kind }).noun : null;
}

export const jobResolvers: Resolvers = {
  Query: {
    job: async (_, { id, waitSeconds }, context) => {
      const job = await findJob(context, id);
      return job && waitSeconds ? awaitJob(context, job, waitSeconds) : job;
    },
    jobs: (_, { first, after, ...filter }, context) =>
      jobPage(context, withoutNulls(filter), { first, after }),
    engineOptions: () =>
      ENGINE_OPTIONS.map((option) => ({
        ...option,
        default: option.default === true ? 'on' : String(option.default),
      })),
    algorithms: (_, { kind }, { db }) => allAlgorithms(db.client, kind ?? undefined),
  },
  Mutation: {
    synthesize: async (_, { input: { function: ref, algorithm, cold, options, ...parameters } }, context) => {
      const fn = await functionNamed(context, ref);
      const spec = synthesisSpec(
        fn,
        algorithm ?? undefined,
        { ...parameters, options: readOptions(options ?? []) },
        cold,
      );
      await reachableLimits(context, fn, parameters);
      return queueJob(context, spec, fn);
    },
    cancelJob: async (_, { id }, context) => {
      const job = await requireJob(context, id);
      checkOwner(context, job.requestedBy, 'job');
      await transact(context.db, (tx) => cancelRuns(tx, { id: job.id }));
      return requireJob(context, id);
    },
  },
  Subscription: {
    jobProgress: { subscribe: (_, { id }, context) => followJob(context, id), resolve: (job: Job) => job },
  },
  Function: {
    runs: (fn, { first, after, ...filter }, context) =>
      jobPage(context, { ...withoutNulls(filter), classId: fn.classId }, { first, after }, fn),
  },
  Job: {
    id: ({ id, fn }) => (fn ? `${id}.${fn.id}` : String(id)),
    algorithm: ({ kind, algorithm }) => algorithmNamed(kind, algorithm),
    parameters: (job) => ({
      ...parametersOf(job),
      ...parametersOf(job).shape,
      options: Object.entries(parametersOf(job).options ?? {}).map((setting) => setting.join('=')),
    }),
    statistics: (job) =>
      Object.entries(outcomeOf(job).statistics ?? {}).map(([name, value]) => ({
        name,
        value: Number(value),
      })),
    function: ({ fn }) => fn,
    lattice: ({ latticeId, fn }, _, context) => latticeById(context, latticeId, fn),
    lowerBound: async (job, _, { load }) =>
      job.fn && (await load.standing.load(job.fn.classId)).bound(latticeLimits(parametersOf(job))),
    optimal: async (job, _, context) => {
      const lattice = await latticeById(context, job.latticeId, job.fn);
      const layout = job.layoutId === null ? null : await context.load.layout.load(job.layoutId);
      if (lattice)
        return isOptimalResult(
          job,
          { ...lattice, layers: layout?.layers },
          await context.load.standing.load(lattice.classId),
        );
      return job.solutionId !== null && (await context.load.solution.load(job.solutionId))?.optimal === true;
    },
    fits: async (job, _, context) => {
      if (!job.fn || !parametersOf(job).shape) return null;
      const lattice = await latticeById(context, job.latticeId, job.fn);
      const fit = fitOf(job, lattice, await context.load.standing.load(job.fn.classId));
      return (fit?.toUpperCase() as Fit | undefined) ?? null;
    },
    resultHidden: async (job, _, context) => (await hiddenSolution(context, job)) !== null,
    error: async (job, _, context) => {
      const part = await hiddenSolution(context, job);
      return job.error ?? (part && hiddenNote(part));
    },
    reusedRecords: ({ warm }) => warm,
  },
};
