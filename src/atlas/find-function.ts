import type { FunctionFormat } from '../formats/function/read-functions.js';
import { quoted } from '../formats/text.js';
import { labelsMeant } from '../store/claims.js';
import { type FunctionRow, readFunctionsBy } from '../store/functions.js';
import { rowId } from '../store/ids.js';
import type { Transaction } from '../store/transaction.js';
import { badInput, notFound } from '../support/atlas-error.js';
import { addFunctions } from './add-functions.js';
import { seedBenchmark } from './seeds/seed-atlas.js';
import type { Services } from './services.js';
import type { Reading, Source } from './tasks/source.js';

const TEXT_FORMATS = {
  text: undefined,
  base64: undefined,
  expression: 'expression',
  pla: 'pla',
  blif: 'blif',
  truthTable: 'truth-table',
} as const satisfies Record<string, FunctionFormat | undefined>;
const WAYS = ['id', 'label', 'text', 'base64', 'expression', 'pla', 'blif', 'truthTable'] as const;

export type FunctionRef = { readonly [Way in (typeof WAYS)[number]]?: string | null } & {
  readonly output?: number | null;
  readonly fileName?: string | null;
};

/** The batched look-ups of the two common ways. */
export interface FunctionIndex {
  readonly byId: (id: number) => Promise<FunctionRow | null>;
  readonly byLabel: (label: string) => Promise<FunctionRow | null>;
}

async function findByAlias(tx: Transaction, text: string): Promise<FunctionRow | null> {
  const labels = await labelsMeant(tx, text);
  if (labels.length === 0) return null;
  if (labels.length > 1)
    throw badInput(
      `${quoted(text)} stands for ${labels.length} functions. Name one, such as "${labels[0]}".`,
    );
  const [fn] = await readFunctionsBy(tx, 'label', labels);
  if (fn) return fn;
  throw notFound(
    `The papers tabulate ${labels[0]}, but the atlas does not have it. An admin adds it with "lattice-atlas import ${labels[0].split(':')[0]}.pla".`,
  );
}

function wayOf(ref: FunctionRef): (typeof WAYS)[number] {
  const given = WAYS.filter((way) => typeof ref[way] === 'string');
  if (given.length === 1) return given[0];
  throw badInput(
    `A function is named by exactly one of ${WAYS.join(', ')}, but ${given.join(' and ') || 'none'} came.`,
  );
}

/** Null for an id or a label. */
function sourceOf(ref: FunctionRef): Source | null {
  const way = wayOf(ref);
  const output = ref.output ?? undefined;
  if (way !== 'id' && way !== 'label') {
    const options = { format: TEXT_FORMATS[way], fileName: ref.fileName ?? undefined, output };
    return { content: ref[way] as string, isBase64: way === 'base64', options };
  }
  if (output === undefined) return null;
  throw badInput(`\`output\` chooses from a file, so it does not go with \`${way}\`.`);
}

export async function readingOf({ onThread }: Services, ref: FunctionRef): Promise<Reading | null> {
  const source = sourceOf(ref);
  return source && onThread('describeSource', source);
}

/** Null when no function has that id or label. A function given by its text is stored. */
export async function findFunction(
  services: Services,
  index: FunctionIndex,
  ref: FunctionRef,
): Promise<FunctionRow | null> {
  const source = sourceOf(ref);
  if (source) return (await addFunctions(services, [await services.onThread('readOneFunction', source)]))[0];
  if (typeof ref.id === 'string') return index.byId(rowId(ref.id));
  const label = (ref.label as string).trim();
  const stored = await index.byLabel(label);
  if (stored) return stored;
  const seeded = label.includes(':') && (await seedBenchmark(services, label.split(':')[0]));
  return (
    (seeded && (await readFunctionsBy(services.db.client, 'label', [label]))[0]) ||
    findByAlias(services.db.client, label)
  );
}

export async function requireFunction(
  services: Services,
  index: FunctionIndex,
  ref: FunctionRef,
): Promise<FunctionRow> {
  const fn = await findFunction(services, index, ref);
  if (fn) return fn;
  throw notFound(`No function has the ${ref.id ? 'id' : 'label'} ${quoted(ref.id ?? ref.label ?? '')}.`);
}
