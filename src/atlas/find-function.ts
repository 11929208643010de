import type { FunctionFormat } from '../formats/function/read-functions.js';
import { quoted } from '../formats/text.js';
import { labelsMeant } from '../store/claims.js';
import { type FunctionRow, readFunctionsBy } from '../store/functions.js';
import { rowId } from '../store/ids.js';
import type { Transaction } from '../store/transaction.js';
import { AtlasError } from '../support/atlas-error.js';
import { addFunctions } from './add-functions.js';
import type { Services } from './services.js';

const TEXT_FORMATS = {
  expression: 'expression',
  pla: 'pla',
  blif: 'blif',
  truthTable: 'truth-table',
} as const satisfies Record<string, FunctionFormat>;
const WAYS = ['id', 'label', 'expression', 'pla', 'blif', 'truthTable'] as const;

export type FunctionRef = { readonly [Way in (typeof WAYS)[number]]?: string | null } & {
  readonly output?: number | null;
};

/** The batched look-ups of the two common ways. */
export interface FunctionIndex {
  readonly byId: (id: number) => Promise<FunctionRow | null>;
  readonly byLabel: (label: string) => Promise<FunctionRow | null>;
}

async function findByAlias(tx: Transaction, text: string): Promise<FunctionRow | null> {
  const labels = await labelsMeant(tx, text);
  if (labels.length === 0) return null;
  if (labels.length > 1) {
    throw new AtlasError(
      'BAD_INPUT',
      `${quoted(text)} stands for ${labels.length} functions. Name one, such as "${labels[0]}".`,
    );
  }
  const [fn] = await readFunctionsBy(tx, 'label', labels);
  if (fn) return fn;
  throw new AtlasError(
    'NOT_FOUND',
    `The papers tabulate ${labels[0]}, but the atlas does not have it. Import its PLA.`,
  );
}

/** Null when no function has that id or label. A function given by its text is stored. */
export async function findFunction(
  services: Services,
  index: FunctionIndex,
  ref: FunctionRef,
): Promise<FunctionRow | null> {
  const given = WAYS.filter((way) => typeof ref[way] === 'string');
  if (given.length !== 1) {
    throw new AtlasError(
      'BAD_INPUT',
      `A function is named by exactly one of ${WAYS.join(', ')}, but ${given.join(' and ') || 'none'} came.`,
    );
  }
  const [way] = given;
  const text = ref[way] as string;
  const output = ref.output ?? undefined;
  if (way === 'id' || way === 'label') {
    if (output !== undefined)
      throw new AtlasError('BAD_INPUT', `\`output\` chooses from a file, so it does not go with \`${way}\`.`);
    if (way === 'id') return index.byId(rowId(text));
    return (await index.byLabel(text.trim())) ?? findByAlias(services.db.client, text.trim());
  }
  const [fn] = await addFunctions(services, [
    await services.quick('readOneFunction', text, { format: TEXT_FORMATS[way], output }),
  ]);
  return fn;
}

export async function requireFunction(
  services: Services,
  index: FunctionIndex,
  ref: FunctionRef,
): Promise<FunctionRow> {
  const fn = await findFunction(services, index, ref);
  if (fn) return fn;
  throw new AtlasError(
    'NOT_FOUND',
    `No function has the ${ref.id ? 'id' : 'label'} ${quoted(ref.id ?? ref.label ?? '')}.`,
  );
}
