import { algorithmNamed } from '../src/atlas/algorithms.js';
import { type BestAreas, comparisonTable, summarize } from '../src/atlas/comparison-summary.js';
import { compare, readEntrants } from '../src/atlas/comparisons.js';
import type { TableFormat } from '../src/formats/write-table.js';
import { suiteFunctions } from '../src/store/suites.js';
import { sourceOf } from './claim.js';
import type { Context } from './context.js';
import type { Resolvers } from './generated/types.js';
import { standingOf } from './look-up.js';
import type { Comparison, ComparisonRow } from './models.js';

async function bestAreaOf(
  context: Context,
  { fn, tightestDelay }: ComparisonRow,
): Promise<number | undefined> {
  const maxDelay = tightestDelay
    ? Math.max(1, (await context.load.standing.load(fn.classId)).leastDegree)
    : undefined;
  return (await standingOf(context, fn, maxDelay)).best(maxDelay)?.area;
}

function rowsOf({ rows, request }: Comparison): ComparisonRow[] {
  return rows.map((row) => ({ ...row, tightestDelay: request.tightestDelay }));
}

function bestAreasOf(context: Context, comparison: Comparison): Promise<BestAreas> {
  return Promise.all(rowsOf(comparison).map((row) => bestAreaOf(context, row)));
}

export const comparisonResolvers: Resolvers = {
  Query: {
    comparison: (_, request, { db }) => compare(db.client, request),
  },
  Suite: {
    entrants: async ({ name }, { tightestDelay }, { db }) =>
      readEntrants(db.client, await suiteFunctions(db.client, name), tightestDelay),
  },
  Entrant: {
    algorithm: ({ algorithm }) => algorithmNamed('SYNTHESIS', algorithm),
    source: sourceOf,
    contributor: ({ contributorName }) => (contributorName ? { name: contributorName } : null),
  },
  Comparison: {
    suite: async ({ request: { suite: name } }, _, { load }) =>
      (await load.suite.load(name)) ?? { name, description: `The outputs of ${name}.` },
    commonCount: ({ rows }) => rows.length,
    rows: rowsOf,
    summaries: async (comparison, _, context) =>
      summarize(comparison, await bestAreasOf(context, comparison)),
    table: async (comparison, { format }, context) =>
      comparisonTable(
        comparison,
        await bestAreasOf(context, comparison),
        format.toLowerCase() as TableFormat,
      ),
  },
  ComparisonRow: {
    function: ({ fn }) => fn,
    bestArea: async (row, _, context) => (await bestAreaOf(context, row)) ?? null,
  },
};
