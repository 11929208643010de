// The lines of a dump, which docs/dump.md describes. Released versions must stay readable.

import { z } from 'zod';
import { MAX_CELLS } from '../../lattice/lattice.js';
import { MAX_WIDE_INPUTS } from '../../logic/wide-function.js';
import { PROBLEMS, problemOf } from '../../problems/registry.js';
import { DECOMPOSITION_TECHNIQUES } from '../../synthesis/decomposition/decomposition-node.js';

export const DUMP_FORMAT = 'lattice-atlas-dump';
export const DUMP_VERSION = 3;

const id = z.int32().positive();
const side = z.int().min(1).max(MAX_CELLS);
const text = z
  .string()
  .refine((value) => !/[\0\p{Cs}]/u.test(value), 'Holds a character that cannot be stored');
const name = text.min(1);
const count = z.int32().nonnegative();
const date = z.iso.datetime({ offset: true });
const codes = z.array(
  z
    .int()
    .min(0)
    .max(2 * MAX_WIDE_INPUTS + 1),
);
const seconds = z.number().nonnegative().nullable();
const json = z.record(name, z.json());
const credit = {
  algorithm: name,
  contributor: name,
  seconds,
  reference: text.nullable(),
  date,
  hidden: z.boolean(),
};

const part = z.object({
  fn: id,
  role: text,
  depth: count,
  variable: name.nullable(),
  placement: z.object({ row: count, col: count, rows: side, cols: side }),
  technique: z.enum(DECOMPOSITION_TECHNIQUES).nullable(),
});

const outcome = z.looseObject({
  routing: z.enum(['found', 'impossible', 'none-found']).optional(),
  message: text.optional(),
  counts: z.record(name, z.number().nonnegative()).optional(),
  statistics: z.record(name, z.union([z.number(), z.boolean(), text])).optional(),
});

function line<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Shape> {
  return z.object({ type: z.literal(type), ...shape });
}

/** In the order of a dump, in which a line refers only to earlier ones. */
export const DUMP_LINE = z.discriminatedUnion('type', [
  line('header', { format: z.literal(DUMP_FORMAT), version: id, date }),
  line('suite', { name, description: text, labels: z.array(name) }),
  line('benchmark', { name, suite: name }),
  line('function', {
    id,
    place: z.object({ benchmark: name, output: count, outputName: text.nullable() }).nullable(),
    inputs: z.array(name).max(MAX_WIDE_INPUTS),
    declaredInputs: z.array(name),
    on: z.base64().optional(),
    care: z.base64().optional(),
    circuit: z.base64().optional(),
    searched: z.record(z.string().regex(/^\d{1,7}$/), z.number().nonnegative()).optional(),
  }),
  line('lattice', {
    id,
    function: id,
    rows: side,
    cols: side,
    cells: codes,
    derivedFrom: id.nullable(),
    delayUnknown: z.boolean().optional(),
    copy: z.boolean().optional(),
    alsoFor: z.array(id).optional(),
    ...credit,
  }),
  line('refutation', {
    function: id,
    rows: side,
    cols: side,
    maxDelay: id.nullable(),
    date,
    contributor: name.optional(),
    certificate: z.object({ claim: z.record(z.string(), z.unknown()), proof: z.string() }).optional(),
  }),
  line('layout', {
    id,
    function: id,
    lattice: id,
    rows: side,
    cols: side,
    cells: codes,
    layers: z.array(codes),
    ...credit,
  }),
  line('solution', { id, kind: name, problem: json, body: z.string(), optimal: z.boolean(), ...credit }),
  line('decomposition', {
    function: id,
    request: name,
    lattice: id,
    parts: z.array(part).min(1),
  }),
  line('run', {
    kind: z.enum(PROBLEMS.map(({ kind }) => kind)),
    algorithm: name,
    version: id,
    parameters: json,
    warm: z.boolean(),
    function: id.nullable(),
    lattice: id.nullable(),
    layout: id.nullable(),
    solution: id.nullable(),
    outcome: outcome.nullable(),
    seconds,
    timedOut: z.boolean(),
    reportedBy: name.optional(),
    date,
  }),
  line('moderation', {
    kind: z.enum([
      'LATTICE',
      'LAYOUT',
      ...PROBLEMS.flatMap(({ kind, solutions }) => (solutions ? kind : [])),
    ]),
    contribution: id,
    hidden: z.boolean(),
    reason: text,
    by: name,
    date,
  }),
  line('end', { lines: id }),
]);

export type DumpLine = z.infer<typeof DUMP_LINE>;
export type LineType = DumpLine['type'];
export type LineOf<Type extends LineType> = Extract<DumpLine, { type: Type }>;
export type DumpCredit = Pick<LineOf<'lattice'>, keyof typeof credit>;

/** A line with its place, such as "Line 5 of the dump", for errors. */
export type Placed<Type extends LineType = LineType> = LineOf<Type> & { readonly where: string };

/** Released runs have this field whatever their kind. */
const RELEASED_RUN = { hyperterm: null } as const;

/** In the file, a solution's line, its text and a run's reference to it all go by its kind's noun. */
export function asWritten(line: DumpLine): object {
  if (line.type !== 'solution' && line.type !== 'run') return line;
  const noun = problemOf(line).solutions?.noun;
  if (line.type === 'run')
    return { ...line, ...RELEASED_RUN, solution: undefined, ...(noun && { [noun]: line.solution }) };
  return { ...line, type: noun, kind: undefined, body: undefined, [noun as string]: line.body };
}

export function asRead(value: Record<string, unknown>): object {
  const isRun = value.type === 'run';
  const { kind, solutions } =
    PROBLEMS.find((each) =>
      isRun ? each.kind === value.kind : each.solutions && each.solutions.noun === value.type,
    ) ?? {};
  const own = solutions && value[solutions.noun];
  if (isRun) return { ...value, solution: own ?? null };
  return solutions ? { ...value, type: 'solution', kind, body: own } : value;
}
