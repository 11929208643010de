// All the rows of an atlas, a page at a time, for dumps. Tokens are never read.

import type { Prisma } from './generated/client.js';
import { WITHOUT_CELLS } from './lattices.js';
import type { Benchmark, Moderation } from './rows.js';
import type { Transaction } from './transaction.js';
import { RUN_OF_HIDDEN, VISIBLE } from './visibility.js';

const SMALL_ROWS: number = 2000;
/** For rows that may hold megabytes. */
const LARGE_ROWS: number = 50;

interface PageQuery<Where> {
  readonly where: Where & { id: { gt: number } };
  readonly orderBy: { id: 'asc' };
  readonly take: number;
}

export async function* rowsOf<Row extends { id: number }, Where>(
  take: number,
  where: Where,
  fetch: (page: PageQuery<Where>) => Promise<Row[]>,
): AsyncGenerator<Row> {
  for (let last: number | undefined = 0; last !== undefined; ) {
    const rows: Row[] = await fetch({ where: { ...where, id: { gt: last } }, orderBy: { id: 'asc' }, take });
    yield* rows;
    last = rows.at(-1)?.id;
  }
}

const OWN_INPUTS = { function: { select: { fromCanonical: true } } } as const;
const WITH = {
  suite: { members: { orderBy: { label: 'asc' } } },
  lattice: { ...OWN_INPUTS, derivedFrom: { select: { id: true } } },
  layout: { lattice: { select: { functionId: true, ...OWN_INPUTS } } },
  run: { lattice: { omit: WITHOUT_CELLS }, solution: { select: { optimal: true } } },
} as const;
const PROOFS = {
  id: true,
  refutations: { orderBy: [{ rows: 'asc' }, { cols: 'asc' }, { maxDelay: 'asc' }] },
  functions: {
    select: { id: true, fromCanonical: true },
    orderBy: [{ label: 'asc' }, { key: 'asc' }],
    take: 1,
  },
} satisfies Prisma.FunctionClassSelect;

export interface Snapshot {
  readonly suites: Prisma.SuiteGetPayload<{ include: typeof WITH.suite }>[];
  readonly benchmarks: Benchmark[];
  readonly functions: AsyncIterable<Prisma.FunctionModel & { class: { searched: unknown } }>;
  readonly lattices: AsyncIterable<Prisma.LatticeGetPayload<{ include: typeof WITH.lattice }>>;
  readonly proofs: AsyncIterable<Prisma.FunctionClassGetPayload<{ select: typeof PROOFS }>>;
  readonly layouts: AsyncIterable<Prisma.LayoutGetPayload<{ include: typeof WITH.layout }>>;
  readonly solutions: AsyncIterable<Prisma.SolutionModel>;
  readonly decompositions: AsyncIterable<Prisma.DecompositionModel>;
  readonly runs: AsyncIterable<Prisma.RunGetPayload<{ include: typeof WITH.run }>>;
  readonly moderations: AsyncIterable<Moderation> | [];
}

/** A public one leaves out what is hidden, all that refers to it, and the admins' acts. */
export async function readSnapshot(tx: Transaction, isPublic: boolean): Promise<Snapshot> {
  const { lattice = {}, layout = {}, solution = {} } = isPublic ? VISIBLE : {};
  const runs: Prisma.RunWhereInput = { state: 'DONE', NOT: isPublic ? RUN_OF_HIDDEN : undefined };
  const derivedFrom = { ...WITH.lattice.derivedFrom, where: lattice };
  return {
    suites: await tx.suite.findMany({ include: WITH.suite, orderBy: { name: 'asc' } }),
    benchmarks: await tx.benchmark.findMany({ orderBy: { name: 'asc' } }),
    functions: rowsOf(LARGE_ROWS, {}, (page) =>
      tx.function.findMany({ ...page, include: { class: { select: { searched: true } } } }),
    ),
    lattices: rowsOf(SMALL_ROWS, lattice, (page) =>
      tx.lattice.findMany({ ...page, include: { ...WITH.lattice, derivedFrom } }),
    ),
    proofs: rowsOf(SMALL_ROWS, {}, (page) => tx.functionClass.findMany({ ...page, select: PROOFS })),
    layouts: rowsOf(LARGE_ROWS, layout, (page) => tx.layout.findMany({ ...page, include: WITH.layout })),
    solutions: rowsOf(1, solution, (page) => tx.solution.findMany(page)),
    decompositions: rowsOf(SMALL_ROWS, { lattice }, (page) => tx.decomposition.findMany(page)),
    runs: rowsOf(SMALL_ROWS, { AND: runs }, (page) => tx.run.findMany({ ...page, include: WITH.run })),
    moderations: isPublic ? [] : rowsOf(SMALL_ROWS, {}, (page) => tx.moderation.findMany(page)),
  };
}
