import DataLoader from 'dataloader';
import { storeConstructions } from '../src/atlas/constructions.js';
import type { FunctionIndex } from '../src/atlas/find-function.js';
import { runOnDemand } from '../src/atlas/on-demand-runs.js';
import type { Services } from '../src/jobs/services.js';
import type { Lattice as Grid } from '../src/lattice/lattice.js';
import { type FunctionRow, WITHOUT_TABLES } from '../src/store/functions.js';
import type {
  Benchmark,
  Claim,
  Isop,
  Layout,
  Prisma,
  Run,
  Suite,
  SuiteMember,
} from '../src/store/generated/client.js';
import type { HypertermRow } from '../src/store/hyperterms.js';
import { type LatticeRow, WITHOUT_CELLS } from '../src/store/lattices.js';
import { type LayoutRow, readLayouts, VISIBLE_LAYOUT } from '../src/store/layouts.js';
import { memoKeyOf, type RunSpec } from '../src/store/runs.js';
import type { Standing } from '../src/store/standing.js';
import { manyLoader, optionalLoader, rowLoader } from './batching.js';

export interface Loaders {
  readonly functionIndex: FunctionIndex;
  readonly fn: DataLoader<number, FunctionRow>;
  readonly functionsOfBenchmark: DataLoader<string, FunctionRow[]>;
  readonly labelledOfClass: DataLoader<number, FunctionRow[]>;
  readonly benchmark: DataLoader<string, Benchmark | null>;
  readonly suite: DataLoader<string, Suite | null>;
  readonly members: DataLoader<string, SuiteMember[]>;
  readonly claims: DataLoader<string, Claim[]>;
  readonly standing: DataLoader<number, Standing>;
  /** Stores the class's ISOPs and constructions, and gives its standing afterwards. */
  readonly constructed: DataLoader<FunctionRow, Standing, number>;
  readonly isops: DataLoader<number, Isop>;
  readonly lattice: DataLoader<number, LatticeRow | null>;
  readonly cells: DataLoader<number, Grid>;
  readonly history: DataLoader<number, LatticeRow[]>;
  readonly layoutsOfClass: DataLoader<number, LayoutRow[]>;
  readonly layout: DataLoader<number, Layout | null>;
  readonly hyperterm: DataLoader<number, HypertermRow | null>;
  readonly hypertermBody: DataLoader<number, { body: string }>;
  readonly onDemand: DataLoader<RunSpec, Run, string>;
}

const idOf = ({ id }: { id: number }): number => id;
const classOf = ({ classId }: { classId: number }): number => classId;
const nameOf = ({ name }: { name: string }): string => name;

/** The loaders of one request. Each is made on first use, since most requests need two or three. */
export function createLoaders(services: Services): Loaders {
  const { prisma, shared } = services.db;
  const functions = (where: Prisma.FunctionWhereInput): Promise<FunctionRow[]> =>
    prisma.function.findMany({
      where,
      omit: WITHOUT_TABLES,
      orderBy: [{ benchmarkName: 'asc' }, { output: 'asc' }],
    });
  const makers: { [Name in keyof Loaders]: () => Loaders[Name] } = {
    functionIndex: () => ({
      byId: (id) => loaders.fn.load(id),
      byLabel: (label) => shared.functionByLabel.load(label),
    }),
    fn: () => rowLoader((ids) => functions({ id: { in: ids } }), idOf),
    functionsOfBenchmark: () =>
      manyLoader(
        (names) => functions({ benchmarkName: { in: names } }),
        (fn) => fn.benchmarkName,
      ),
    labelledOfClass: () =>
      manyLoader((ids) => functions({ classId: { in: ids }, label: { not: null } }), classOf),
    benchmark: () =>
      optionalLoader((names) => prisma.benchmark.findMany({ where: { name: { in: names } } }), nameOf),
    suite: () => optionalLoader((names) => prisma.suite.findMany({ where: { name: { in: names } } }), nameOf),
    members: () =>
      manyLoader(
        (names) => prisma.suiteMember.findMany({ where: { suiteName: { in: names } } }),
        (each) => each.suiteName,
      ),
    claims: () =>
      manyLoader(
        (labels) => prisma.claim.findMany({ where: { label: { in: labels } }, orderBy: { id: 'asc' } }),
        (each) => each.label,
      ),
    standing: () => new DataLoader((ids) => shared.standing.loadMany(ids)),
    constructed: () =>
      new DataLoader<FunctionRow, Standing, number>((fns) => storeConstructions(services, fns), {
        cacheKeyFn: classOf,
      }),
    isops: () => rowLoader((ids) => prisma.isop.findMany({ where: { classId: { in: ids } } }), classOf),
    lattice: () =>
      optionalLoader(
        (ids) => prisma.lattice.findMany({ where: { id: { in: ids }, hidden: false }, omit: WITHOUT_CELLS }),
        idOf,
      ),
    cells: () =>
      rowLoader(
        (ids: number[]) =>
          prisma.lattice.findMany({
            where: { id: { in: ids } },
            select: { id: true, rows: true, cols: true, cells: true },
          }),
        idOf,
      ),
    history: () =>
      manyLoader(
        (ids) =>
          prisma.lattice.findMany({
            where: { classId: { in: ids }, setRecord: true },
            omit: WITHOUT_CELLS,
            orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
          }),
        classOf,
      ),
    layoutsOfClass: () => manyLoader((ids) => readLayouts(prisma, ids), classOf),
    layout: () =>
      optionalLoader(
        (ids) => prisma.layout.findMany({ where: { id: { in: ids }, ...VISIBLE_LAYOUT } }),
        idOf,
      ),
    hyperterm: () =>
      optionalLoader(
        (ids) =>
          prisma.hyperterm.findMany({ where: { id: { in: ids }, hidden: false }, omit: { body: true } }),
        idOf,
      ),
    hypertermBody: () =>
      rowLoader(
        (ids: number[]) =>
          prisma.hyperterm.findMany({ where: { id: { in: ids } }, select: { id: true, body: true } }),
        idOf,
      ),
    onDemand: () => new DataLoader((specs) => runOnDemand(services, specs), { cacheKeyFn: memoKeyOf }),
  };
  const loaders = new Proxy({} as Loaders, {
    get: (made, name: keyof Loaders): unknown =>
      made[name] ?? Object.assign(made, { [name]: makers[name]() })[name],
  });
  return loaders;
}
