import { importBenchmark } from '../src/atlas/import-benchmark.js';
import { seedBenchmark } from '../src/atlas/seeds/seed-atlas.js';
import { withdrawBenchmark } from '../src/atlas/withdraw-benchmark.js';
import { checkedLimits } from '../src/lattice/limits.js';
import type { FunctionRow } from '../src/store/functions.js';
import { listBenchmarks } from '../src/store/lists.js';
import { readSuites } from '../src/store/suites.js';
import { naturalOrder } from '../src/support/natural-order.js';
import { type Context, signedIn, signedInAdmin } from './context.js';
import type { Resolvers } from './generated/types.js';
import { withoutNulls } from './look-up.js';
import type { Suite } from './models.js';
import { standingOf } from './standings.js';

async function membersOf(
  { load }: Context,
  { name }: Suite,
): Promise<{ label: string; fn: FunctionRow | null }[]> {
  const labels = (await load.members.load(name)).map(({ label }) => label).sort(naturalOrder);
  return Promise.all(labels.map(async (label) => ({ label, fn: await load.functionIndex.byLabel(label) })));
}

export const benchmarkResolvers: Resolvers = {
  Query: {
    benchmark: async (_, { name }, context) => {
      await seedBenchmark(context, name);
      return context.load.benchmark.load(name);
    },
    benchmarks: (_, { direction, first, after, ...filter }, { db }) =>
      listBenchmarks(db.client, withoutNulls(filter), direction, { first, after }),
    suite: (_, { name }, { load }) => load.suite.load(name),
    suites: (_, __, { db }) => readSuites(db.client),
  },
  Mutation: {
    importBenchmark: (_, { input }, context) => importBenchmark(context, signedIn(context), input),
    withdrawBenchmark: (_, { name }, context) => {
      signedInAdmin(context);
      return withdrawBenchmark(context, name);
    },
  },
  Benchmark: {
    suite: async ({ suiteName }, _, { load }) => (await load.suite.load(suiteName)) as Suite,
    functions: ({ name }, _, { load }) => load.functionsOfBenchmark.load(name),
    totalArea: async ({ name }, args, context) => {
      const limits = checkedLimits(args);
      const functions = await context.load.functionsOfBenchmark.load(name);
      const areas = await Promise.all(
        functions.map(async (fn) => (await standingOf(context, fn, limits)).best(limits)?.area),
      );
      return areas.reduce<number | null>(
        (total, area) => (total === null || area === undefined ? null : total + area),
        0,
      );
    },
  },
  Suite: {
    functionCount: async (suite, _, context) =>
      (await membersOf(context, suite)).filter(({ fn }) => fn).length,
    missingLabels: async (suite, _, context) =>
      (await membersOf(context, suite)).flatMap(({ label, fn }) => (fn ? [] : label)),
  },
};
