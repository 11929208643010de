import type { ListedRecord } from '../src/atlas/record-sets.js';
import {
  isOptimal,
  limitsIn,
  listedRecord,
  recordsTable,
  suiteOfClaim,
  totalsOf,
} from '../src/atlas/record-sets.js';
import { suiteTitle } from '../src/atlas/seeds/suite-descriptions.js';
import type { Objective } from '../src/buildable/goal.js';
import type { TableFormat } from '../src/formats/write-table.js';
import { writeTable } from '../src/formats/write-table.js';
import type { Direction, FunctionFilter } from '../src/store/lists.js';
import { listFunctions } from '../src/store/lists.js';
import type { Page } from '../src/store/paging.js';
import { checkPageSize } from '../src/store/paging.js';
import { publishedLattices } from '../src/suites/published.js';
import { AtlasError } from '../src/support/atlas-error.js';
import { sourceOf } from './claim.js';
import type { Context } from './context.js';
import type { Resolvers } from './generated/types.js';
import { shown, standingOf, withoutNulls } from './look-up.js';
import { VOLUMES_HEADER, volumesRow } from './volume.js';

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
    if (records.length >= MAX_RECORDS)
      throw new AtlasError('LIMIT_EXCEEDED', `More than ${MAX_RECORDS} functions pass the filter.`, {
        limit: MAX_RECORDS,
      });
    page = await listFunctions(db.client, filter, order, direction, {
      first: PAGE,
      after: page?.pageInfo.endCursor,
    });
    // Their rows are held in memory, however few of them are shown.
    context.expect({ bytes: 1000 * page.nodes.length });
    const listed = page.nodes.map(async ({ id }) => {
      const fn = await load.fn.load(id);
      const claims = await load.claims.load(fn.label as string);
      const under = async (maxDelay?: number): Promise<ListedRecord> =>
        listedRecord(fn, await standingOf(context, fn, maxDelay), claims, maxDelay);
      return Promise.all(limitsIn(filter.suite, claims).map(under));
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
  asked: { format: string; objective: Objective },
): Promise<string> {
  const format = asked.format.toLowerCase() as TableFormat;
  if (asked.objective === 'area') return recordsTable(records, format);
  const functions = new Set(records.map(({ fn }) => fn));
  return writeTable(
    VOLUMES_HEADER,
    await Promise.all([...functions].map((fn) => volumesRow(context, fn))),
    format,
  );
}

export const recordResolvers: Resolvers = {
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
      if (offset < 0) throw new AtlasError('BAD_INPUT', '`offset` cannot be negative.');
      return records.slice(offset, offset + checkPageSize(first));
    },
    totals: totalsOf,
    table: (records, asked, context) => tableOf(context, records, asked),
    bibtex: (records) => bibtexOf(records.flatMap(({ claim }) => claim ?? [])),
    archive: async (records, _, { load, quick, expect }) => {
      expect({ bytes: totalsOf(records).area });
      const lattices = records.map(async ({ fn, best, maxDelay }) =>
        best ? { fn, maxDelay, stored: await load.cells.load(best.id) } : [],
      );
      return quick('archiveLattices', (await Promise.all(lattices)).flat(), recordsTable(records, 'csv'));
    },
  },
  RecordRow: {
    function: ({ fn }) => fn,
    best: ({ best, fn }) => shown(best, fn),
    lowerBound: ({ bound }) => bound,
    optimal: isOptimal,
  },
};
