// Streams an atlas as it stood at one instant, a page of rows at a time. Tokens are never read.
import { substituteInputs } from '../../lattice/lattice.js';
import type { Database, Transaction } from '../../store/database.js';
import type { Hyperterm, Lattice, Layout } from '../../store/generated/client.js';
import { layoutOfRow } from '../../store/layouts.js';
import { renameLayout } from '../../store/renaming.js';
import { DUMP_FORMAT, DUMP_VERSION, type DumpCredit, type DumpLine, type LineOf } from './dump-format.js';

const SMALL_ROWS: number = 2000;
/** For rows that may hold megabytes. */
const LARGE_ROWS: number = 50;
const DAY_MS: number = 86_400_000;
const OWN_INPUTS = { function: { select: { fromCanonical: true } } } as const;

interface PageQuery {
  readonly where: { id: { gt: number } };
  readonly orderBy: { id: 'asc' };
  readonly take: number;
}

async function* rowsOf<Row extends { id: number }>(
  take: number,
  fetch: (page: PageQuery) => Promise<Row[]>,
): AsyncGenerator<Row> {
  for (let last: number | undefined = 0; last !== undefined; ) {
    const rows: Row[] = await fetch({ where: { id: { gt: last } }, orderBy: { id: 'asc' }, take });
    yield* rows;
    last = rows.at(-1)?.id;
  }
}

function creditOf({
  algorithm,
  contributorName,
  seconds,
  reference,
  createdAt,
  hidden,
}: Lattice | Layout | Hyperterm): DumpCredit {
  return {
    algorithm,
    contributor: contributorName,
    seconds,
    reference,
    date: createdAt.toISOString(),
    hidden,
  };
}

async function* functionLines(tx: Transaction): AsyncGenerator<DumpLine> {
  for (const { members, ...suite } of await tx.suite.findMany({
    include: { members: { orderBy: { label: 'asc' } } },
    orderBy: { name: 'asc' },
  }))
    yield { type: 'suite', ...suite, labels: members.map(({ label }) => label) };
  for (const { name, suiteName } of await tx.benchmark.findMany({ orderBy: { name: 'asc' } }))
    yield { type: 'benchmark', name, suite: suiteName };
  for await (const row of rowsOf(LARGE_ROWS, (page) => tx.function.findMany(page))) {
    const { id, benchmarkName: benchmark, output, outputName, inputs, declaredInputs } = row;
    const [on, care] = [row.onSet, row.careSet].map((bytes) => Buffer.from(bytes).toString('base64'));
    const place = benchmark === null || output === null ? null : { benchmark, output, outputName };
    yield { type: 'function', id, place, inputs, declaredInputs, on, care };
  }
}

async function* refutationLines(tx: Transaction): AsyncGenerator<DumpLine> {
  const select = {
    id: true,
    refutations: {
      orderBy: [{ rows: 'asc' as const }, { cols: 'asc' as const }, { maxDelay: 'asc' as const }],
    },
    functions: { select: { id: true }, orderBy: { id: 'asc' as const }, take: 1 },
  };
  for await (const { refutations, functions } of rowsOf(SMALL_ROWS, (page) =>
    tx.functionClass.findMany({ ...page, select }),
  )) {
    for (const { rows, cols, maxDelay, createdAt } of refutations)
      yield {
        type: 'refutation',
        function: functions[0].id,
        rows,
        cols,
        maxDelay: maxDelay || null,
        date: createdAt.toISOString(),
      };
  }
}

async function* solutionLines(tx: Transaction): AsyncGenerator<DumpLine> {
  for await (const row of rowsOf(SMALL_ROWS, (page) =>
    tx.lattice.findMany({ ...page, include: OWN_INPUTS }),
  )) {
    const { id, rows, cols } = row;
    const cells = [...substituteInputs(row, row.function.fromCanonical).cells];
    yield {
      type: 'lattice',
      id,
      function: row.functionId,
      rows,
      cols,
      cells,
      derivedFrom: row.derivedFromId,
      ...creditOf(row),
    };
  }
  yield* refutationLines(tx);
  const include = { lattice: { select: { functionId: true, ...OWN_INPUTS } } };
  for await (const row of rowsOf(LARGE_ROWS, (page) => tx.layout.findMany({ ...page, include }))) {
    const { id, rows, cols } = row;
    const { lattice, layers } = renameLayout(layoutOfRow(row), row.lattice.function.fromCanonical);
    const grids = { cells: [...lattice.cells], layers: layers.map((sites) => [...sites]) };
    yield {
      type: 'layout',
      id,
      function: row.lattice.functionId,
      lattice: row.latticeId,
      rows,
      cols,
      ...grids,
      ...creditOf(row),
    };
  }
  for await (const row of rowsOf(1, (page) => tx.hyperterm.findMany(page))) {
    const problem = row.problem as LineOf<'hyperterm'>['problem'];
    yield {
      type: 'hyperterm',
      id: row.id,
      problem,
      hyperterm: row.body,
      optimal: row.optimal,
      ...creditOf(row),
    };
  }
}

async function* historyLines(tx: Transaction): AsyncGenerator<DumpLine> {
  for await (const { functionId, request, latticeId, tree } of rowsOf(SMALL_ROWS, (page) =>
    tx.decomposition.findMany(page),
  )) {
    const stored = tree as { fn: string }[];
    const functions = await tx.function.findMany({
      where: { key: { in: stored.map(({ fn }) => fn) } },
      select: { id: true, key: true },
    });
    const parts = stored.map((part) => ({
      ...part,
      fn: functions.find(({ key }) => key === part.fn)?.id as number,
    }));
    yield { type: 'decomposition', function: functionId, request, lattice: latticeId, parts };
  }
  for await (const run of rowsOf(SMALL_ROWS, (page) =>
    tx.run.findMany({ ...page, where: { ...page.where, state: 'DONE' } }),
  )) {
    const { kind, algorithm, version, warm, seconds, timedOut } = run;
    const { parameters, outcome } = run as Pick<LineOf<'run'>, 'parameters' | 'outcome'>;
    const subjects = {
      function: run.functionId,
      lattice: run.latticeId,
      layout: run.layoutId,
      hyperterm: run.hypertermId,
    };
    const date = (run.finishedAt ?? run.createdAt).toISOString();
    yield {
      type: 'run',
      kind,
      algorithm,
      version,
      parameters,
      warm,
      ...subjects,
      outcome,
      seconds,
      timedOut,
      date,
    };
  }
  for await (const { kind, contributionId, hidden, reason, by, createdAt } of rowsOf(SMALL_ROWS, (page) =>
    tx.moderation.findMany(page),
  ))
    yield {
      type: 'moderation',
      kind,
      contribution: contributionId,
      hidden,
      reason,
      by,
      date: createdAt.toISOString(),
    };
}

async function* dumpText(tx: Transaction): AsyncGenerator<string> {
  const text = (line: DumpLine): string => `${JSON.stringify(line).replaceAll('\ufffd', '\\ufffd')}\n`;
  yield text({ type: 'header', format: DUMP_FORMAT, version: DUMP_VERSION, date: new Date().toISOString() });
  let lines = 2;
  for (const part of [functionLines, solutionLines, historyLines]) {
    for await (const line of part(tx)) {
      lines++;
      yield text(line);
    }
  }
  yield text({ type: 'end', lines });
}

/** `write` must have read all the text by the time it resolves. */
export function exportDump(
  { prisma }: Database,
  write: (text: AsyncIterable<string>) => Promise<void>,
): Promise<void> {
  return prisma.$transaction((tx) => write(dumpText(tx)), {
    isolationLevel: 'RepeatableRead',
    timeout: DAY_MS,
  });
}
