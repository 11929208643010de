import { bestClaim, latticeClaimStatus } from '../src/atlas/claim-status.js';
import { importBenchmark } from '../src/atlas/import-benchmark.js';
import { withdrawBenchmark } from '../src/atlas/withdraw-benchmark.js';
import { type TableCell, type TableFormat, writeTable } from '../src/formats/write-table.js';
import type { FunctionRow } from '../src/store/functions.js';
import { listBenchmarks } from '../src/store/lists.js';
import { readSuites } from '../src/store/suites.js';
import { naturalOrder } from '../src/support/natural-order.js';
import type { Context } from './context.js';
import { signedIn, signedInAdmin } from './context.js';
import type { Resolvers } from './generated/types.js';
import { standingOf, withoutNulls } from './look-up.js';
import type { Suite } from './models.js';
import { VOLUMES_HEADER, volumesRow } from './volume.js';

const RECORDS_HEADER = [
  'function',
  'inputs',
  'rows',
  'cols',
  'area',
  'lower bound',
  'optimal',
  'holder',
  'method',
  'best claim',
  'claim source',
  'claim status',
];

async function membersOf(
  { load }: Context,
  { name }: Suite,
): Promise<{ label: string; fn: FunctionRow | null }[]> {
  const labels = (await load.members.load(name)).map(({ label }) => label).sort(naturalOrder);
  return Promise.all(labels.map(async (label) => ({ label, fn: await load.functionIndex.byLabel(label) })));
}

async function recordsRow(context: Context, fn: FunctionRow): Promise<TableCell[]> {
  const [standing, claims] = await Promise.all([
    standingOf(context, fn),
    context.load.claims.load(fn.label as string),
  ]);
  const [best, claim] = [standing.best(), bestClaim(claims)];
  return [
    ...[
      fn.label,
      fn.inputs.length,
      best?.rows,
      best?.cols,
      best?.area,
      standing.bound().area,
      standing.isOptimal(),
    ],
    ...[
      best?.contributorName,
      best?.algorithm,
      claim?.area,
      claim?.source,
      claim && latticeClaimStatus(claim, standing),
    ],
  ];
}

export const benchmarkResolvers: Resolvers = {
  Query: {
    benchmark: (_, { name }, { load }) => load.benchmark.load(name),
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
      const { maxDelay } = withoutNulls(args);
      const functions = await context.load.functionsOfBenchmark.load(name);
      const areas = await Promise.all(
        functions.map(async (fn) => (await standingOf(context, fn, maxDelay)).best(maxDelay)?.area),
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
    recordsTable: async (suite, { format, objective }, context) => {
      const [header, rowOf] =
        objective === 'volume' ? [VOLUMES_HEADER, volumesRow] : [RECORDS_HEADER, recordsRow];
      const rows = (await membersOf(context, suite)).flatMap(({ fn }) => (fn ? rowOf(context, fn) : []));
      return writeTable(header, await Promise.all(rows), format.toLowerCase() as TableFormat);
    },
  },
};
