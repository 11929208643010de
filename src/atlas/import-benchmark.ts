import { checkSlug } from '../admission/names.js';
import { isNamedByPapers } from '../store/claims.js';
import {
  checkSameFunctions,
  type FunctionEntry,
  functionKey,
  labelTaken,
  readFunctionsBy,
  saveFunctions,
} from '../store/functions.js';
import type { Benchmark } from '../store/rows.js';
import { lockBenchmark, saveBenchmark } from '../store/suites.js';
import type { Viewer } from '../store/tokens.js';
import { type Transaction, transact } from '../store/transaction.js';
import { AtlasError, badInput } from '../support/atlas-error.js';
import { withClassFacts } from './add-functions.js';
import { loadRecords } from './seeds/load-records.js';
import { readRecordFile, seededBenchmarks } from './seeds/record-files.js';
import { isExtra } from './seeds/seed-units.js';
import { isSeededSuite, suiteNamed } from './seeds/suite-descriptions.js';
import type { Services } from './services.js';
import type { IdentifiedFile } from './tasks/read.js';
import type { Source } from './tasks/source.js';

export interface ImportRequest {
  readonly name: string;
  readonly text?: string | null;
  readonly base64?: string | null;
  readonly fileName?: string | null;
  readonly suite?: string | null;
}

export interface ImportResult {
  readonly benchmark: Benchmark;
  readonly added: number;
  readonly warnings: string[];
}

/** What a label already stands for: a stored function, or a seeded record that waits for its PLA. */
interface Holder {
  readonly label: string | null;
  readonly fingerprint: string;
  readonly inputs: readonly string[];
  readonly declaredInputs: readonly string[];
}

function entriesOf(benchmarkName: string, { inputs, outputs }: IdentifiedFile): FunctionEntry[] {
  return outputs.map(({ output, outputName, ...identified }) => ({
    ...identified,
    declaredInputs: inputs,
    place: { benchmarkName, output, outputName },
  }));
}

function columnsOf(inputs: readonly string[], declaredInputs: readonly string[]): string {
  return inputs.map((name) => declaredInputs.indexOf(name)).join();
}

/** Throws if a label stands for another function. Gives the labels that differ only in their inputs' names. */
function renamedLabels(entries: readonly FunctionEntry[], holders: readonly Holder[]): string[] {
  const byLabel = new Map(entries.map((entry) => [functionKey(entry), entry]));
  return holders.flatMap(({ label, fingerprint, inputs, declaredInputs }) => {
    const entry = byLabel.get(label as string);
    if (!entry) return [];
    const sameNames = entry.fn.inputs.every((name, at) => name === inputs[at]);
    const sameColumns =
      columnsOf(entry.fn.inputs, entry.declaredInputs) === columnsOf(inputs, declaredInputs);
    if (entry.fingerprint === fingerprint && (sameNames || sameColumns))
      return sameNames ? [] : (label as string);
    throw labelTaken(label);
  });
}

function sourceOf({ text, base64, fileName }: ImportRequest): Source {
  const isBase64 = typeof base64 === 'string';
  if (isBase64 === (typeof text === 'string'))
    throw badInput('Give the file as exactly one of `text` and `base64`.');
  return { content: (text ?? base64) as string, isBase64, options: { fileName: fileName ?? undefined } };
}

/** A paper's claims are judged against whatever stands under its labels. */
async function checkMayFill(
  tx: Transaction,
  { admin }: Viewer,
  { name, suiteName }: Benchmark,
): Promise<void> {
  if (admin) return;
  const refusal = (what: string, option: string): AtlasError =>
    new AtlasError(
      'FORBIDDEN',
      `${what} is kept for the papers and the seeds, so only an admin may add to it. Choose another ${option}.`,
    );
  if (seededBenchmarks().includes(name) || (await isNamedByPapers(tx, name)))
    throw refusal(`The name "${name}"`, 'name');
  if (isSeededSuite(suiteName)) throw refusal(`The suite "${suiteName}"`, 'suite');
}

export async function importBenchmark(
  services: Services,
  viewer: Viewer,
  request: ImportRequest,
): Promise<ImportResult> {
  const name = checkSlug("A benchmark's name", request.name);
  const seeded = readRecordFile(name);
  const suite = suiteNamed(checkSlug("A suite's name", request.suite ?? seeded?.suite ?? 'imported'));
  const file = await services.onThread('readIdentified', sourceOf(request));
  const entries = await withClassFacts(services, entriesOf(name, file));
  const result = await transact(services.db, async (tx) => {
    await lockBenchmark(tx, name);
    const stored = await readFunctionsBy(tx, 'benchmarkName', [name]);
    const isNew = (label: string): boolean => !stored.some((holder) => holder.label === label);
    const renamed = renamedLabels(entries, stored);
    const pairs = stored.flatMap((row) =>
      entries.filter((entry) => entry.place?.output === row.output).map((entry) => ({ row, entry })),
    );
    await checkSameFunctions(tx, pairs);
    renamedLabels(
      entries,
      seeded?.functions
        .filter(({ label }) => isNew(label))
        .map((each) => ({ ...each, declaredInputs: seeded.declaredInputs })) ?? [],
    );
    const added = entries.filter((entry) => isNew(functionKey(entry)));
    const benchmark = await saveBenchmark(tx, name, suite, added.map(functionKey));
    if (added.length > 0 || stored.length === 0) await checkMayFill(tx, viewer, benchmark);
    await saveFunctions(tx, added);
    const warnings =
      renamed.length > 0
        ? [`Already stored under other input names, which stay: ${renamed.join(', ')}.`]
        : [];
    return { benchmark, added: added.length, warnings: [...file.warnings, ...warnings] };
  });
  if (seeded)
    await loadRecords(services, [
      { ...seeded, functions: seeded.functions.filter((each) => !each.fullySpecified || isExtra(seeded)) },
    ]);
  return result;
}
