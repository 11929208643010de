import { type BestSizes, summarize } from '../src/atlas/comparison-summary.js';
import { citedBy, comparisonTable } from '../src/atlas/comparison-table.js';
import { compare } from '../src/atlas/comparisons.js';
import { bestEntrants, readEntrants, titleOf } from '../src/atlas/entrants.js';
import type { TableFormat } from '../src/formats/write-table.js';
import { costOf } from '../src/lattice/goal.js';
import { MEASURES, type ObjectiveName } from '../src/lattice/objectives.js';
import { algorithmNamed } from '../src/problems/registry.js';
import { suiteFunctions } from '../src/store/suites.js';
import { sourceOf } from './claim.js';
import type { Context } from './context.js';
import type { Resolvers } from './generated/types.js';
import type { Comparison, ComparisonRow } from './models.js';
import { bibtexOf } from './records.js';
import { recordFor } from './standings.js';

function rowsOf({ rows, rowsWithGaps, request }: Comparison, withGaps: boolean): ComparisonRow[] {
  return (withGaps ? rowsWithGaps : rows).map((row) => ({ ...row, request }));
}

async function recordValue(
  context: Context,
  { fn, request }: ComparisonRow,
  objective: ObjectiveName = request.objective,
): Promise<number | null> {
  const limits = request.tightestDelay && (await context.load.standing.load(fn.classId)).tightestLimits;
  const record = await recordFor(context, fn, { ...limits, objective });
  return record ? costOf({ objective }, record) : null;
}

async function bestSizesOf(context: Context, comparison: Comparison): Promise<BestSizes> {
  const sizes = rowsOf(comparison, Boolean(comparison.request.rowsFrom)).map(
    async (row) => [row.fn.id, (await recordValue(context, row)) ?? undefined] as const,
  );
  return new Map(await Promise.all(sizes));
}

export const comparisonResolvers: Resolvers = {
  Query: {
    comparison: (_, request, { db }) => compare(db.client, request),
  },
  Suite: {
    entrants: async ({ name }, { withBest, ...question }, { db }) => {
      const functions = await suiteFunctions(db.client, name);
      const entrants = await readEntrants(db.client, functions, question);
      const best = withBest ? await bestEntrants(db.client, functions, question, entrants) : [];
      return [...best.filter(({ coverage }) => coverage > 0), ...entrants];
    },
  },
  Entrant: {
    algorithm: ({ algorithm, kind }) => algorithmNamed(kind ?? 'SYNTHESIS', algorithm),
    source: sourceOf,
    title: titleOf,
    contributor: ({ contributorName }) => (contributorName ? { name: contributorName } : null),
  },
  Comparison: {
    suite: async ({ request: { suite: name } }, _, { load }) =>
      (await load.suite.load(name)) ?? { name, description: `The outputs of ${name}.` },
    objective: ({ request }) => request.objective,
    commonCount: ({ rows }) => rows.length,
    rows: (comparison, { withGaps }) => rowsOf(comparison, withGaps),
    bibtex: (comparison) => bibtexOf(citedBy(comparison)),
    summaries: async (comparison, _, context) =>
      summarize(comparison, await bestSizesOf(context, comparison)),
    table: async (comparison, { format }, context) =>
      comparisonTable(
        comparison,
        await bestSizesOf(context, comparison),
        format.toLowerCase() as TableFormat,
      ),
  },
  ComparisonRow: {
    function: ({ fn }) => fn,
    results: ({ results }) => results.filter((result) => result !== undefined),
    entries: ({ results }) => results.map((result) => result ?? null),
    best: (row, _, context) => recordValue(context, row),
    bestArea: (row, _, context) => recordValue(context, row, 'area'),
    bestVolume: (row, _, context) => recordValue(context, row, 'volume'),
  },
  ComparisonSummary: { totalVolume: ({ objective, total }) => (objective === 'volume' ? total : null) },
  ComparisonResult: {
    volume: (result) => (typeof result.layers === 'number' ? MEASURES.volume(result) : null),
  },
};
