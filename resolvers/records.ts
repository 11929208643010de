import {
  type ListedRecord,
  limitsListed,
  listedRecord,
  suiteOfClaim,
  totalsOf,
} from '../src/atlas/record-sets.js';
import { recordsTable } from '../src/atlas/records-table.js';
import { suiteTitle } from '../src/atlas/seeds/suite-descriptions.js';
import type { TableFormat } from '../src/formats/write-table.js';
import { checkedGoal, costOf } from '../src/lattice/goal.js';
import type { Limits } from '../src/lattice/limits.js';
import { OBJECTIVES, type ObjectiveName } from '../src/lattice/objectives.js';
import { type Direction, type FunctionFilter, listFunctions } from '../src/store/lists.js';
import { checkPageSize, type Page } from '../src/store/paging.js';
import { publishedLattices } from '../src/suites/published.js';
import { badInput, checkAtMost } from '../src/support/atlas-error.js';
import { claimsOf, sourceOf } from './claim.js';
import type { Context } from './context.js';
import type { Resolvers } from './generated/types.js';
import { latticeById, shown, withoutNulls } from './look-up.js';
import type { Lattice } from './models.js';
import { recordFor, standingOf } from './standings.js';

const MAX_RECORDS = 10_000;
/** Small enough that reading one holds the event loop only briefly. */
const PAGE = 250;
const DELAY_LIMITED: ReadonlySet<string> = new Set(
  publishedLattices()
    .filter(({ maxDelay }) => maxDelay !== null)
    .map(suiteOfClaim),
);

export async function recordsOf(
  context: Context,
  filter: FunctionFilter,
  order: Parameters<typeof listFunctions>[2] = 'LABEL',
  direction: Direction = 'ASC',
): Promise<ListedRecord[]> {
  const { db, load } = context;
  const records: ListedRecord[] = [];
  for (let page: Page<{ id: number }> | undefined; !page || page.pageInfo.hasNextPage; ) {
    checkAtMost(records.length + 1, MAX_RECORDS, `More than ${MAX_RECORDS} functions pass the filter.`);
    page = await listFunctions(db.client, filter, order, direction, {
      first: PAGE,
      after: page?.pageInfo.endCursor,
    });
    // Their rows are held in memory, however few of them are shown.
    context.expect({ bytes: 1000 * page.nodes.length });
    const listed = page.nodes.map(async ({ id }) => {
      const fn = await load.fn.load(id);
      const claims = await load.claims.load(fn.label as string);
      const under = async (limits: Limits): Promise<ListedRecord> => {
        const standing = await standingOf(context, fn, limits);
        return listedRecord(fn, limits, standing.best(limits), standing, claims);
      };
      return Promise.all(limitsListed(filter.suite, claims).map(under));
    });
    records.push(...(await Promise.all(listed)).flat());
  }
  return records;
}

export function bibtexOf(cited: readonly { source?: string | null }[]): string {
  return [...new Set(cited.flatMap((each) => sourceOf(each)?.bibtex ?? []))]
    .map((entry) => `${entry}\n`)
    .join('\n');
}

async function tableOf(
  context: Context,
  records: readonly ListedRecord[],
  asked: { format: string; objective: ObjectiveName },
): Promise<string> {
  const format = asked.format.toLowerCase() as TableFormat;
  const { objective } = asked;
  if (objective === 'area') return recordsTable(records, format);
  const listed = [...new Set(records.map(({ fn }) => fn))].map(async (fn) => {
    const [record, standing] = [
      await recordFor(context, fn, { objective }),
      await context.load.standing.load(fn.classId),
    ];
    return listedRecord(fn, { objective }, record, standing, await claimsOf(context, fn));
  });
  return recordsTable(await Promise.all(listed), format, objective);
}

export const recordResolvers: Resolvers = {
  Objective: Object.fromEntries(
    Object.keys(OBJECTIVES).map((name) => [name.toUpperCase(), name]),
  ) as Resolvers['Objective'],
  Function: {
    record: async (fn, args, context) => {
      const goal = checkedGoal(args);
      const row = await recordFor(context, fn, goal);
      return row ? { fn, goal, row } : null;
    },
  },
  GoalRecord: {
    value: ({ goal, row }) => costOf(goal, row),
    lattice: async ({ row, fn }, _, context) =>
      'latticeId' in row ? ((await latticeById(context, row.latticeId, fn)) as Lattice) : { ...row, fn },
    layout: ({ row, fn }) => ('latticeId' in row ? { ...row, fn } : null),
    optimal: async ({ goal, row }, _, { load }) =>
      (await load.standing.load(row.classId)).isOptimal(goal, row),
  },
  Query: {
    records: (_, { filter, orderBy, direction }, context) =>
      recordsOf(context, withoutNulls(filter), orderBy, direction),
  },
  Suite: {
    title: ({ name }) => suiteTitle(name),
    benchmarks: ({ name }, _, { load }) => load.benchmarksOfSuite.load(name),
    limitsDelay: ({ name }) => DELAY_LIMITED.has(name),
    recordsTable: async ({ name }, asked, context) =>
      tableOf(context, await recordsOf(context, { suite: name }), asked),
  },
  RecordSet: {
    rows: (records, { first, offset }) => {
      if (offset < 0) throw badInput('`offset` cannot be negative.');
      return records.slice(offset, offset + checkPageSize(first));
    },
    totals: totalsOf,
    table: (records, asked, context) => tableOf(context, records, asked),
    bibtex: (records) => bibtexOf(records.flatMap(({ claim }) => claim ?? [])),
    archive: async (records, _, { load, onThread, expect }) => {
      expect({ bytes: totalsOf(records).area });
      const lattices = records.map(async ({ fn, best, maxDelay }) =>
        best ? { fn, maxDelay, stored: await load.cells.load(best.id) } : [],
      );
      return onThread('archiveLattices', (await Promise.all(lattices)).flat(), recordsTable(records, 'csv'));
    },
  },
  RecordRow: {
    function: ({ fn }) => fn,
    best: ({ best, fn }) => shown(best, fn),
    lowerBound: ({ bound }) => bound,
  },
};
