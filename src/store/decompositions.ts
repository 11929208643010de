import type { PlacedPart, VerifiedParts } from '../admission/decompositions.js';
import { pluck } from '../support/pluck.js';
import { type FunctionRow, readFunctionsBy } from './functions.js';
import type { Transaction } from './transaction.js';

export interface DecompositionEntry {
  /** The technique and variable asked for. */
  readonly request: string;
  readonly latticeId: number;
  readonly verified: VerifiedParts;
  /** Each part's function, so the decomposed one is first. */
  readonly functions: readonly FunctionRow[];
}

export async function saveDecompositions(
  tx: Transaction,
  entries: readonly DecompositionEntry[],
): Promise<void> {
  const data = entries.map(({ request, latticeId, verified: { parts }, functions }) => ({
    functionId: functions[0].id,
    request,
    latticeId,
    tree: parts.map((part, at) => ({ ...part, fn: functions[at].key })) as object[],
  }));
  await tx.decomposition.createMany({ data, skipDuplicates: true });
}

/** The root is taken from the row, since a function's key changes when its label is withdrawn. */
export async function partsOfRow(
  tx: Transaction,
  row: { functionId: number; tree: unknown },
): Promise<PlacedPart<FunctionRow>[]> {
  const parts = row.tree as PlacedPart<string>[];
  const [root] = await readFunctionsBy(tx, 'id', [row.functionId]);
  const functions = await readFunctionsBy(tx, 'key', pluck(parts, 'fn'));
  return parts.map((part) => ({ ...part, fn: functions.find(({ key }) => key === part.fn) ?? root }));
}

export async function readDecomposition(
  tx: Transaction,
  functionId: number,
  request: string,
): Promise<{ latticeId: number; parts: PlacedPart<FunctionRow>[] } | null> {
  const row = await tx.decomposition.findUnique({ where: { functionId_request: { functionId, request } } });
  return row && { latticeId: row.latticeId, parts: await partsOfRow(tx, row) };
}
