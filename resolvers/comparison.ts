import { algorithmNamed } from '../src/atlas/algorithms.js';
import { type BestSizes, summarize } from '../src/atlas/comparison-summary.js';
import { citedBy, comparisonTable } from '../src/atlas/comparison-table.js';
import { compare } from '../src/atlas/comparisons.js';
import { bestEntrants, readEntrants, titleOf } from '../src/atlas/entrants.js';
import type { TableFormat } from '../src/formats/write-table.js';
import { volumeRecord } from '../src/store/layout-records.js';
import { suiteFunctions } from '../src/store/suites.js';
import { sourceOf } from './claim.js';
import type { Context } from './context.js';
import type { Resolvers } from './generated/types.js';
import { standingOf } from './look-up.js';
import type { Comparison, ComparisonRow } from './models.js';
import { bibtexOf } from './records.js';

async function delayLimitOf(
  { load }: Context,
  { fn, tightestDelay }: ComparisonRow,
): Promise<number | undefined> {
  return tightestDelay ? Math.max(1, (await load.standing.load(fn.classId)).leastDegree) : undefined;
}

async function bestAreaOf(context: Context, row: ComparisonRow): Promise<number | undefined> {
  const maxDelay = await delayLimitOf(context, row);
  return (await standingOf(context, row.fn, maxDelay)).best(maxDelay)?.area;
}

async function bestVolumeOf(context: Context, row: ComparisonRow): Promise<number | undefined> {
  const { load } = context;
  const maxDelay = await delayLimitOf(context, row);
  const layouts = await load.layoutsOfClass.load(row.fn.classId);
  if (maxDelay === undefined) return volumeRecord(layouts)?.volume;
  const lattices = await Promise.all(layouts.map(({ latticeId }) => load.lattice.load(latticeId)));
  return volumeRecord(layouts.filter((_, at) => (lattices[at]?.criticalPath ?? Infinity) <= maxDelay))
    ?.volume;
}

function rowsOf({ rows, rowsWithGaps, request }: Comparison, withGaps: boolean): ComparisonRow[] {
  return (withGaps ? rowsWithGaps : rows).map((row) => ({ ...row, tightestDelay: request.tightestDelay }));
}

async function bestSizesOf(context: Context, comparison: Comparison): Promise<BestSizes> {
  const bestOf = comparison.request.objective === 'volume' ? bestVolumeOf : bestAreaOf;
  const sizes = rowsOf(comparison, Boolean(comparison.request.rowsFrom)).map(
    async (row) => [row.fn.id, await bestOf(context, row)] as const,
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
    bestArea: async (row, _, context) => (await bestAreaOf(context, row)) ?? null,
    bestVolume: async (row, _, context) => (await bestVolumeOf(context, row)) ?? null,
  },
};
