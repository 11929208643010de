// The filtered, sorted and paged lists of the API.

import { type Benchmark, type Claim, Prisma, type Run } from './generated/client.js';
import { type LatticeRow, WITHOUT_CELLS } from './lattices.js';
import { type Page, type PageRequest, readPage } from './paging.js';
import { type RunFilter, runConditions } from './runs.js';
import type { Transaction } from './transaction.js';
import { VISIBLE, VISIBLE_LAYOUTS } from './visibility.js';

export type Direction = 'ASC' | 'DESC';

export interface FunctionFilter {
  readonly suite?: string;
  readonly benchmark?: string;
  readonly search?: string;
  readonly optimal?: boolean;
  /** Only those that have a lattice. */
  readonly solved?: true;
  readonly minInputs?: number;
  readonly maxInputs?: number;
}

/** A function with no lattice or layout sorts as if it were endless. */
const FUNCTION_ORDERS = {
  LABEL: Prisma.sql`0::int`,
  INPUTS: Prisma.sql`class."inputCount"`,
  AREA: Prisma.sql`coalesce(class."bestArea", 2147483647)`,
  VOLUME: Prisma.sql`coalesce(
    (SELECT min(volume) FROM ${VISIBLE_LAYOUTS} AS layout WHERE "classId" = class.id), 2147483647)`,
  BOUND: Prisma.sql`class."boundArea"`,
  GAP: Prisma.sql`coalesce(class."bestArea" - class."boundArea", 2147483647)`,
} as const;

interface ListedFunction {
  readonly id: number;
  readonly rank: number;
  readonly benchmarkName: string;
  readonly output: number;
}

function functionConditions(filter: FunctionFilter): Prisma.Sql {
  const { suite, benchmark, search, optimal, solved, minInputs, maxInputs } = filter;
  const holds = (column: string): Prisma.Sql =>
    Prisma.sql`strpos(lower(${Prisma.raw(column)}), lower(${search?.trim()})) > 0`;
  const conditions = [
    Prisma.sql`fn.label IS NOT NULL`,
    suite !== undefined &&
      Prisma.sql`fn.label IN (SELECT label FROM "SuiteMember" WHERE "suiteName" = ${suite})`,
    benchmark !== undefined && Prisma.sql`fn."benchmarkName" = ${benchmark}`,
    search !== undefined &&
      Prisma.sql`(${holds('fn.label')} OR ${holds('fn."outputName"')}
        OR fn.label IN (SELECT label FROM "Claim" WHERE ${holds('"paperLabel"')}))`,
    optimal !== undefined && Prisma.sql`coalesce(class."bestArea" = class."boundArea", false) = ${optimal}`,
    solved === true && Prisma.sql`class."bestArea" IS NOT NULL`,
    minInputs !== undefined && Prisma.sql`class."inputCount" >= ${minInputs}`,
    maxInputs !== undefined && Prisma.sql`class."inputCount" <= ${maxInputs}`,
  ];
  return Prisma.join(
    conditions.filter((condition) => condition !== false),
    ' AND ',
  );
}

export function listFunctions(
  tx: Transaction,
  filter: FunctionFilter,
  order: keyof typeof FUNCTION_ORDERS,
  direction: Direction,
  page: PageRequest,
): Promise<Page<ListedFunction>> {
  const matching = Prisma.sql`
    SELECT fn.id, ${FUNCTION_ORDERS[order]} AS rank, fn."benchmarkName", fn.output
    FROM "Function" AS fn JOIN "FunctionClass" AS class ON class.id = fn."classId" WHERE ${functionConditions(filter)}`;
  const [way, beyond] =
    direction === 'ASC' ? [Prisma.sql`ASC`, Prisma.sql`>`] : [Prisma.sql`DESC`, Prisma.sql`<`];
  return readPage<ListedFunction, [number, string, number]>(page, {
    sample: [0, '', 0],
    keyOf: ({ rank, benchmarkName, output }) => [rank, benchmarkName, output],
    fetch: (after, take) => tx.$queryRaw`
      SELECT * FROM (${matching}) AS listed
      ${after ? Prisma.sql`WHERE (rank, "benchmarkName", output) ${beyond} (${after[0]}::int, ${after[1]}::text, ${after[2]}::int)` : Prisma.empty}
      ORDER BY rank ${way}, "benchmarkName" ${way}, output ${way} LIMIT ${take}`,
    count: async () =>
      (await tx.$queryRaw<{ count: number }[]>`SELECT count(*)::int FROM (${matching}) AS listed`)[0].count,
  });
}

function beyond<Value>(direction: Direction, value: Value): { gt: Value } | { lt: Value } {
  return direction === 'ASC' ? { gt: value } : { lt: value };
}

function sortOrder(direction: Direction): Prisma.SortOrder {
  return direction === 'ASC' ? 'asc' : 'desc';
}

export interface LatticeFilter {
  readonly classId: number;
  readonly algorithm?: string;
  readonly contributor?: string;
  readonly maxDelay?: number;
  readonly maxArea?: number;
}

export function listLattices(
  tx: Transaction,
  { contributor, maxDelay, maxArea, ...equal }: LatticeFilter,
  column: 'area' | 'id',
  direction: Direction,
  page: PageRequest,
): Promise<Page<LatticeRow>> {
  const limits = { criticalPath: { lte: maxDelay }, area: { lte: maxArea } };
  const where = { ...equal, ...limits, contributorName: contributor, ...VISIBLE.lattice };
  const following = ([value, id]: [number, number]): Prisma.LatticeWhereInput[] => [
    { [column]: beyond(direction, value) },
    { AND: [{ [column]: value }, { id: beyond(direction, id) }] },
  ];
  return readPage<LatticeRow, [number, number]>(page, {
    sample: [0, 0],
    keyOf: (row) => [row[column], row.id],
    fetch: (after, take) =>
      tx.lattice.findMany({
        where: { ...where, OR: after && following(after) },
        orderBy: [{ [column]: sortOrder(direction) }, { id: sortOrder(direction) }],
        omit: WITHOUT_CELLS,
        take,
      }),
    count: () => tx.lattice.count({ where }),
  });
}

export function listBenchmarks(
  tx: Transaction,
  { suite, search }: { suite?: string; search?: string },
  direction: Direction,
  page: PageRequest,
): Promise<Page<Benchmark>> {
  const contains = search?.trim().replace(/[\\%_]/g, '\\$&');
  const where: Prisma.BenchmarkWhereInput = { suiteName: suite, name: { contains, mode: 'insensitive' } };
  return readPage<Benchmark, [string]>(page, {
    sample: [''],
    keyOf: ({ name }) => [name],
    fetch: (after, take) =>
      tx.benchmark.findMany({
        where: { AND: [where, { name: after && beyond(direction, after[0]) }] },
        orderBy: { name: sortOrder(direction) },
        take,
      }),
    count: () => tx.benchmark.count({ where }),
  });
}

export function listRuns(tx: Transaction, filter: RunFilter, page: PageRequest): Promise<Page<Run>> {
  const where = runConditions(filter);
  return readPage<Run, [number]>(page, {
    sample: [0],
    keyOf: ({ id }) => [id],
    fetch: (after, take) =>
      tx.run.findMany({ where: { ...where, id: after && { lt: after[0] } }, orderBy: { id: 'desc' }, take }),
    count: () => tx.run.count({ where }),
  });
}

export function listClaims(
  tx: Transaction,
  { label, ...equal }: { label?: string; source?: string; table?: string; algorithm?: string },
  page: PageRequest,
): Promise<Page<Claim>> {
  const OR = label === undefined ? undefined : [{ label }, { paperLabel: label }];
  const where: Prisma.ClaimWhereInput = { ...equal, OR, kind: 'LATTICE' };
  return readPage<Claim, [number]>(page, {
    sample: [0],
    keyOf: ({ id }) => [id],
    fetch: (after, take) =>
      tx.claim.findMany({ where: { ...where, id: after && { gt: after[0] } }, orderBy: { id: 'asc' }, take }),
    count: () => tx.claim.count({ where }),
  });
}
