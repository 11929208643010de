import { notFound } from '../support/atlas-error.js';
import { pluck } from '../support/pluck.js';
import { type FunctionRow, LABEL_ORDER, readFunctionsBy, WITHOUT_TABLES } from './functions.js';
import type { Benchmark, Suite } from './generated/client.js';
import { LOCKS } from './locks.js';
import type { Transaction } from './transaction.js';

export async function saveSuite(tx: Transaction, suite: Suite, labels: readonly string[]): Promise<void> {
  await tx.suite.createMany({ data: suite, skipDuplicates: true });
  await tx.suiteMember.createMany({
    data: labels.map((label) => ({ suiteName: suite.name, label })),
    skipDuplicates: true,
  });
}

/** A benchmark that is already stored stays in its suite, and the labels join it there. */
export async function saveBenchmark(
  tx: Transaction,
  name: string,
  suite: Suite,
  labels: readonly string[],
): Promise<Benchmark> {
  if (!(await tx.benchmark.findUnique({ where: { name } }))) {
    await saveSuite(tx, suite, []);
    await saveBenchmarks(tx, [{ name, suiteName: suite.name }]);
  }
  const benchmark = await tx.benchmark.findUniqueOrThrow({ where: { name } });
  await saveSuite(tx, { ...suite, name: benchmark.suiteName }, labels);
  return benchmark;
}

export async function suiteLabels(tx: Transaction, suiteName: string): Promise<string[]> {
  return (await tx.suiteMember.findMany({ where: { suiteName } })).map(({ label }) => label);
}

/** The functions that the atlas has of a suite, or else of a benchmark of that name, in label order. */
export async function suiteFunctions(tx: Transaction, name: string): Promise<FunctionRow[]> {
  const labels = await suiteLabels(tx, name);
  const functions = await tx.function.findMany({
    where: labels.length > 0 ? { label: { in: labels } } : { benchmarkName: name },
    omit: WITHOUT_TABLES,
    orderBy: LABEL_ORDER,
  });
  if (labels.length + functions.length === 0) throw notFound(`No suite or benchmark is named "${name}".`);
  return functions;
}

export function readSuites(tx: Transaction): Promise<Suite[]> {
  return tx.suite.findMany({ orderBy: { name: 'asc' } });
}

export function readBenchmarks(tx: Transaction, names: readonly string[]): Promise<Benchmark[]> {
  return tx.benchmark.findMany({ where: { name: { in: [...names] } } });
}

export async function saveBenchmarks(tx: Transaction, data: Benchmark[]): Promise<void> {
  await tx.benchmark.createMany({ data, skipDuplicates: true });
}

/** Those who change one benchmark take turns, until their transactions end. */
export async function lockBenchmark(tx: Transaction, name: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS.benchmark}, hashtext(${name}))`;
}

/** Its functions lose their labels and leave every suite. A suite that is left empty goes too. */
export async function removeBenchmark(
  tx: Transaction,
  { name, suiteName }: Benchmark,
): Promise<FunctionRow[]> {
  const functions = await readFunctionsBy(tx, 'benchmarkName', [name]);
  await tx.suiteMember.deleteMany({ where: { label: { in: pluck(functions, 'key') } } });
  await tx.$executeRaw`
    UPDATE "Function" SET key = 'withdrawn ' || id, label = NULL, "benchmarkName" = NULL, output = NULL, "outputName" = NULL
    WHERE "benchmarkName" = ${name}`;
  await tx.benchmark.delete({ where: { name } });
  await tx.suite.deleteMany({ where: { name: suiteName, benchmarks: { none: {} }, members: { none: {} } } });
  return readFunctionsBy(tx, 'id', pluck(functions, 'id'));
}
