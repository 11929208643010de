// The seeds' functions by label, for the commands that need no database.

import type { AnyFunction } from '../../logic/wide-function.js';
import { notFound } from '../../support/atlas-error.js';
import { functionClaims } from './load-claims.js';
import { readRecordFile } from './record-files.js';
import { readBack } from './seed-lines.js';

export interface SeededFunction {
  readonly label: string;
  readonly fn: AnyFunction;
  readonly declaredInputs: string[];
  readonly outputName: string | null;
}

/** Takes a paper's label too. Nothing when the seeds have no such function. */
export function seededFunction(text: string): SeededFunction | undefined {
  const meant = new Set(
    functionClaims().flatMap(({ label, paperLabel }) => (paperLabel === text ? label : [])),
  );
  const label =
    meant.size === 1 ? [...meant][0] : text.replace(/\((\d+)\)$/, (_, output) => `:${Number(output)}`);
  const file = readRecordFile(label.split(':')[0]);
  const record = file?.functions.find((each) => each.label === label);
  if (!file || !record) return undefined;
  if (!record.fullySpecified)
    throw notFound(
      `${label} has don't-cares, which the seeds do not hold. Give its file, with --output ${label.split(':')[1]}.`,
    );
  const declaredInputs = [...new Set([...file.declaredInputs, ...record.inputs])];
  return { label, fn: readBack(record), declaredInputs, outputName: record.outputName ?? null };
}
