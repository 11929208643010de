import DataLoader from 'dataloader';
import type { Lattice as Grid } from '../lattice/lattice.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { mapLimited } from '../support/map-limited.js';
import { manyLoader, optionalLoader, rowLoader } from './batching.js';
import type { Database } from './database.js';
import {
  type FunctionRow,
  LABEL_ORDER,
  readFunctionsBy,
  readOwnFunction,
  WITHOUT_TABLES,
} from './functions.js';
import type { Layout } from './generated/client.js';
import { type ClassIsops, readIsops } from './isops.js';
import { type LatticeRow, readGrids, readHistories, readLatticeRows } from './lattices.js';
import { type LayoutRow, readLayouts } from './layouts.js';
import { readPermanentIds } from './permanent-ids.js';
import type { Benchmark, Claim, Suite, SuiteMember } from './rows.js';
import { readSolutions, type SolutionRow } from './solutions.js';
import type { Standing } from './standing.js';
import { readBenchmarks } from './suites.js';

/** The batched reads of one request. */
export interface RowLoaders {
  readonly fn: DataLoader<number, FunctionRow>;
  readonly tables: DataLoader<FunctionRow, AnyFunction, number>;
  readonly functionsOfBenchmark: DataLoader<string, FunctionRow[]>;
  readonly labelledOfClass: DataLoader<number, FunctionRow[]>;
  readonly benchmark: DataLoader<string, Benchmark | null>;
  readonly benchmarksOfSuite: DataLoader<string, Benchmark[]>;
  readonly suite: DataLoader<string, Suite | null>;
  readonly members: DataLoader<string, SuiteMember[]>;
  readonly claims: DataLoader<string, Claim[]>;
  readonly standing: DataLoader<number, Standing>;
  readonly isops: DataLoader<number, ClassIsops>;
  readonly lattice: DataLoader<number, LatticeRow | null>;
  readonly permanentId: DataLoader<number, { permanentId: string }>;
  readonly cells: DataLoader<number, Grid>;
  readonly history: DataLoader<number, LatticeRow[]>;
  readonly layoutsOfClass: DataLoader<number, LayoutRow[]>;
  readonly layout: DataLoader<number, LayoutRow | null>;
  readonly sites: DataLoader<number, Layout>;
  readonly solution: DataLoader<number, SolutionRow | null>;
  readonly solutionBody: DataLoader<number, { body: string }>;
}

export type Makers<Made> = { readonly [Name in keyof Made]: () => Made[Name] };

export function rowLoaders(db: Database): Makers<RowLoaders> {
  const among = (ids: number[]): { id: { in: number[] } } => ({ id: { in: ids } });
  return {
    fn: () => rowLoader((ids) => readFunctionsBy(db.client, 'id', ids), 'id'),
    tables: () =>
      new DataLoader((rows) => mapLimited(rows, (row) => readOwnFunction(db.client, row)), {
        cacheKeyFn: ({ id }) => id,
      }),
    functionsOfBenchmark: () =>
      manyLoader((names) => readFunctionsBy(db.client, 'benchmarkName', names), 'benchmarkName'),
    labelledOfClass: () =>
      manyLoader(
        (ids) =>
          db.client.function.findMany({
            where: { classId: { in: ids }, label: { not: null } },
            omit: WITHOUT_TABLES,
            orderBy: LABEL_ORDER,
          }),
        'classId',
      ),
    benchmark: () => optionalLoader((names) => readBenchmarks(db.client, names), 'name'),
    benchmarksOfSuite: () =>
      manyLoader(
        (names) =>
          db.client.benchmark.findMany({ where: { suiteName: { in: names } }, orderBy: { name: 'asc' } }),
        'suiteName',
      ),
    suite: () =>
      optionalLoader((names) => db.client.suite.findMany({ where: { name: { in: names } } }), 'name'),
    members: () =>
      manyLoader(
        (names) => db.client.suiteMember.findMany({ where: { suiteName: { in: names } } }),
        'suiteName',
      ),
    claims: () =>
      manyLoader(
        (labels) => db.client.claim.findMany({ where: { label: { in: labels } }, orderBy: { id: 'asc' } }),
        'label',
      ),
    standing: () => new DataLoader((ids) => db.shared.standing.loadMany(ids)),
    isops: () => rowLoader((ids) => readIsops(db.client, ids), 'classId'),
    lattice: () => optionalLoader((ids) => readLatticeRows(db.client, ids), 'id'),
    permanentId: () => rowLoader((ids: number[]) => readPermanentIds(db.client, ids), 'id'),
    cells: () => rowLoader((ids: number[]) => readGrids(db.client, ids), 'id'),
    history: () => manyLoader((ids) => readHistories(db.client, ids), 'classId'),
    layoutsOfClass: () => manyLoader((ids) => readLayouts(db.client, ids), 'classId'),
    layout: () => optionalLoader((ids) => readLayouts(db.client, ids, 'id'), 'id'),
    sites: () => rowLoader((ids) => db.client.layout.findMany({ where: among(ids) }), 'id'),
    solution: () => optionalLoader((ids) => readSolutions(db.client, ids), 'id'),
    solutionBody: () =>
      rowLoader(
        (ids: number[]) =>
          db.client.solution.findMany({ where: among(ids), select: { id: true, body: true } }),
        'id',
      ),
  };
}
