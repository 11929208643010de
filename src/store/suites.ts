import { AtlasError } from '../support/atlas-error.js';
import type { Transaction } from './database.js';
import { type FunctionRow, WITHOUT_TABLES } from './functions.js';
import type { Benchmark, Suite } from './generated/client.js';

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
    await tx.benchmark.createMany({ data: { name, suiteName: suite.name }, skipDuplicates: true });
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
    orderBy: [{ benchmarkName: 'asc' }, { output: 'asc' }],
  });
  if (labels.length + functions.length === 0)
    throw new AtlasError('NOT_FOUND', `No suite or benchmark is named "${name}".`);
  return functions;
}
