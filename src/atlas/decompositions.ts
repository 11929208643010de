import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import type { PlacedPart } from '../admission/decompositions.js';
import { quoted } from '../formats/text.js';
import { readDecomposition, saveDecompositions } from '../store/decompositions.js';
import { type FunctionRow, readOwnFunction } from '../store/functions.js';
import { saveLattices } from '../store/lattices.js';
import { transact } from '../store/transaction.js';
import { badInput } from '../support/atlas-error.js';
import type { DecompositionTechnique } from '../synthesis/decomposition/decomposition-node.js';
import { addFunctions } from './add-functions.js';
import type { Services } from './services.js';

const SECONDS = 2;

export interface DecompositionRequest {
  readonly technique?: DecompositionTechnique;
  /** An input's name. */
  readonly variable?: string;
}

export interface PartTree extends PlacedPart<FunctionRow> {
  readonly parts: PartTree[];
}

export interface StoredDecomposition {
  readonly latticeId: number;
  /** Each before its own parts, so the root is first. */
  readonly nodes: PartTree[];
}

async function decomposeNow(
  services: Services,
  fn: FunctionRow,
  { technique, variable }: DecompositionRequest,
  request: string,
): Promise<void> {
  const { db, onThread } = services;
  const options = {
    technique,
    variable: variable === undefined ? undefined : fn.inputs.indexOf(variable),
    seconds: SECONDS,
  };
  const made = await onThread('decomposeFunction', await readOwnFunction(db.client, fn), options);
  const { verified, seconds } = made;
  const functions = [fn, ...(await addFunctions(services, made.functions.slice(1)))];
  await transact(db, async (tx) => {
    const credit = { algorithm: 'decomposition', contributorName: ATLAS_CONTRIBUTOR, seconds };
    const entries = verified.cutOuts.map((each, at) => ({ ...credit, fn: functions[at], verified: each }));
    const [{ id: latticeId }] = await saveLattices(tx, entries);
    await saveDecompositions(tx, [{ request, latticeId, verified, functions }]);
  });
}

/** Remembered, or else made now. */
export async function decompositionOf(
  services: Services,
  fn: FunctionRow,
  asked: DecompositionRequest,
): Promise<StoredDecomposition> {
  if (asked.variable !== undefined && !fn.inputs.includes(asked.variable))
    throw badInput(
      `The function has no input ${quoted(asked.variable)}. Its inputs are: ${fn.inputs.join(', ')}.`,
    );
  const request = JSON.stringify([asked.technique ?? null, asked.variable ?? null]);
  const read = (): ReturnType<typeof readDecomposition> =>
    readDecomposition(services.db.client, fn.id, request);
  const row = (await read()) ?? (await decomposeNow(services, fn, asked, request).then(read));
  const { latticeId, parts } = row as NonNullable<typeof row>;
  const ancestors: PartTree[] = [];
  const nodes = parts.map((part) => {
    const node = { ...part, parts: [] };
    ancestors[part.depth - 1]?.parts.push(node);
    ancestors[part.depth] = node;
    return node;
  });
  return { latticeId, nodes };
}
