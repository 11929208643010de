// A query's cost only guesses at its answer. This measures the answer as it is built, gives it up at
// the limits, and lets other requests have the event loop meanwhile.

import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isObjectType,
  TypeNameMetaFieldDef,
} from 'graphql';
import type { AtlasError } from '../support/atlas-error.js';
import { limitError, limitOf } from '../support/host-limits.js';
import { loopHasTime, loopTurn } from './loop-turns.js';
import type { Share } from './shares.js';

/** An entry of a list takes this much memory however short its text is, and an error this much. */
const ENTRY_BYTES = 16;
const ERROR_BYTES = 2000;
/** For a number or an object's braces, with the quotes and commas of its field. */
const VALUE_BYTES = 8;

interface FieldKind {
  readonly isLeaf: boolean;
  readonly isList: boolean;
  /** It only reads a value of its parent, and so is too quick to wait for a turn. */
  readonly isPlain: boolean;
}

export class AnswerMeter {
  private counts: { items: number; built: number; expected: number } = { items: 0, built: 0, expected: 0 };
  private held: number = 0;
  /** Once the answer is given up, every field waits on this for ever, and so all the rest is dropped. */
  private never?: Promise<never>;

  constructor(
    private readonly share: Share,
    private readonly refuse: (error: AtlasError) => void,
  ) {}

  /** Each event of a subscription is an answer of its own. */
  restart(): void {
    this.counts = { items: 0, built: 0, expected: 0 };
  }

  expect({ entries = 0, bytes = 0 }: { entries?: number; bytes?: number }): void {
    this.counts.expected += bytes + entries * ENTRY_BYTES;
    if (!this.isWithinLimits()) throw limitError('answerBytes');
  }

  field(
    resolve: () => unknown,
    path: GraphQLResolveInfo['path'],
    { isLeaf, isList, isPlain }: FieldKind,
  ): unknown {
    if (this.never) return this.never;
    if (!isPlain && !loopHasTime())
      return this.later(() => this.field(resolve, path, { isLeaf, isList, isPlain: true }));
    this.counts.built += String(path.key).length;
    try {
      const value = resolve();
      if (!(value instanceof Promise)) return this.measure(value, isLeaf, isList);
      return value.then(
        (resolved) => this.measure(resolved, isLeaf, isList),
        (error) => this.fail(error, path),
      );
    } catch (error) {
      return this.fail(error, path);
    }
  }

  private later(step: () => unknown): Promise<unknown> {
    return loopTurn(this.share.party.name).then(() => this.never ?? step());
  }

  /** Only lists of scalars nest. */
  private measure(value: unknown, isLeaf: boolean, mayBeList: boolean = isLeaf): unknown {
    const isList = mayBeList && Array.isArray(value);
    this.counts.built += typeof value === 'string' ? Buffer.byteLength(value) : VALUE_BYTES;
    if (isList) this.counts[isLeaf ? 'built' : 'items'] += isLeaf ? value.length * ENTRY_BYTES : value.length;
    if (!this.isWithinLimits()) return this.never;
    if (isList) return this.entriesOf(value, isLeaf);
    return isLeaf || value === null || loopHasTime() ? value : this.later(() => value);
  }

  /** GraphQL completes each entry before it takes the next, so each may be put off if those before took long. */
  private *entriesOf(list: readonly unknown[], isLeaf: boolean): Generator<unknown> {
    for (const entry of list) {
      if (typeof entry === 'string') this.counts.built += Math.max(0, entry.length - ENTRY_BYTES);
      if (typeof entry !== 'object' || entry === null) yield entry;
      else if (isLeaf && !loopHasTime()) yield this.later(() => this.measure(entry, isLeaf));
      else yield this.measure(entry, isLeaf);
    }
    if (!this.isWithinLimits()) yield this.never;
  }

  private fail(error: unknown, path: GraphQLResolveInfo['path'] | undefined): Promise<never> {
    this.counts.built += ERROR_BYTES;
    for (let step = path; step; step = step.prev) this.counts.built += String(step.key).length;
    if (this.isWithinLimits()) throw error;
    return this.never as Promise<never>;
  }

  private isWithinLimits(): boolean {
    if (this.never) return false;
    const { items, built, expected } = this.counts;
    const bytes = Math.max(built, expected, this.held);
    try {
      if (items > limitOf('answerItems')) throw limitError('answerItems');
      if (bytes > limitOf('answerBytes')) throw limitError('answerBytes');
      this.share.hold(bytes - this.held);
      this.held = bytes;
      return true;
    } catch (error) {
      this.never = new Promise(() => {});
      this.refuse(error as AtlasError);
      return false;
    }
  }
}

type Field = GraphQLField<unknown, { meter?: AnswerMeter } | undefined>;

/** The fields of introspection belong to every schema, and are metered once. */
const metered: WeakSet<Field> = new WeakSet();

export function meterAnswers(schema: GraphQLSchema): GraphQLSchema {
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  for (const field of [
    TypeNameMetaFieldDef,
    ...types.flatMap((type) => Object.values(type.getFields())),
  ] as Field[]) {
    if (metered.has(field)) continue;
    metered.add(field);
    const { resolve = defaultFieldResolver } = field;
    const kind = {
      isLeaf: isLeafType(getNamedType(field.type)),
      isList: isListType(getNullableType(field.type)),
      isPlain: resolve === defaultFieldResolver || field === TypeNameMetaFieldDef,
    };
    field.resolve = (source, args, context, info): unknown => {
      const own = (): unknown => resolve(source, args, context, info);
      return context?.meter ? context.meter.field(own, info.path, kind) : own();
    };
  }
  return schema;
}
