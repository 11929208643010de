import { quoted } from '../formats/text.js';
import type { Part } from '../jobs/quick/decompose.js';
import type { Services } from '../jobs/services.js';
import { type FunctionRow, readBothForms, WITHOUT_TABLES } from '../store/functions.js';
import type { Decomposition as DecompositionRow } from '../store/generated/client.js';
import { saveLattices } from '../store/lattices.js';
import { ATLAS_CONTRIBUTOR } from '../store/tokens.js';
import { transact } from '../store/transact.js';
import { AtlasError } from '../support/atlas-error.js';
import type { DecompositionTechnique } from '../synthesis/decomposition/techniques.js';
import { addFunctions } from './add-functions.js';

const SECONDS = 2;

export interface DecompositionRequest {
  readonly technique?: DecompositionTechnique;
  /** An input's name. */
  readonly variable?: string;
}

export interface PartTree extends Part<FunctionRow> {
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
): Promise<DecompositionRow> {
  const { db, quick } = services;
  const options = {
    technique,
    variable: variable === undefined ? undefined : fn.inputs.indexOf(variable),
    seconds: SECONDS,
  };
  const { verified, seconds, parts, cutOuts } = await quick(
    'decomposeFunction',
    ...(await readBothForms(db.prisma, fn)),
    options,
  );
  const functions = [
    fn,
    ...(await addFunctions(
      services,
      parts.slice(1).map((part) => part.fn),
    )),
  ];
  const tree = parts.map((part, at) => ({
    ...part,
    fn: functions[at].key,
  })) satisfies Part<string>[] as object[];
  return transact(db, async (tx) => {
    const credit = { algorithm: 'decomposition', contributorName: ATLAS_CONTRIBUTOR, seconds };
    const entries = [verified, ...cutOuts].map((each, at) => ({
      ...credit,
      fn: functions[at],
      verified: each,
    }));
    const [{ id: latticeId }] = await saveLattices(tx, entries);
    await tx.decomposition.createMany({
      data: { functionId: fn.id, request, latticeId, tree },
      skipDuplicates: true,
    });
    return tx.decomposition.findUniqueOrThrow({
      where: { functionId_request: { functionId: fn.id, request } },
    });
  });
}

/** Remembered, or else made now. */
export async function decompositionOf(
  services: Services,
  fn: FunctionRow,
  asked: DecompositionRequest,
): Promise<StoredDecomposition> {
  const { prisma } = services.db;
  if (asked.variable !== undefined && !fn.inputs.includes(asked.variable)) {
    throw new AtlasError(
      'BAD_INPUT',
      `The function has no input ${quoted(asked.variable)}. Its inputs are: ${fn.inputs.join(', ')}.`,
    );
  }
  const request = JSON.stringify([asked.technique ?? null, asked.variable ?? null]);
  const row =
    (await prisma.decomposition.findUnique({
      where: { functionId_request: { functionId: fn.id, request } },
    })) ?? (await decomposeNow(services, fn, asked, request));
  const parts = row.tree as unknown as Part<string>[];
  const functions = await prisma.function.findMany({
    where: { key: { in: parts.map((part) => part.fn) } },
    omit: WITHOUT_TABLES,
  });
  const ancestors: PartTree[] = [];
  const nodes = parts.map((part) => {
    const node = { ...part, fn: functions.find(({ key }) => key === part.fn) as FunctionRow, parts: [] };
    ancestors[part.depth - 1]?.parts.push(node);
    ancestors[part.depth] = node;
    return node;
  });
  return { latticeId: row.latticeId, nodes };
}
