// Refuses a query from its text alone, before any of it runs. Both transports use these.
import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  getVariableValues,
  isListType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  parse,
  SchemaMetaFieldDef,
  type SelectionNode,
  type SelectionSetNode,
  TypeMetaFieldDef,
  valueFromASTUntyped,
  visit,
} from 'graphql';
import { limitError, limitOf } from '../support/host-limits.js';

/** The length assumed for a list that takes no `first`. */
const LIST_GUESS: number = 10;
/** The standard introspection query nests five lists, all short. */
const INTROSPECTION_LIST_GUESS: number = 4;

interface Measure {
  readonly depth: number;
  readonly aliases: number;
  readonly cost: number;
}

/** For each of `queryRepeats` squared: the characters of arguments that validation may compare, and a pair's least. */
const COMPARED_CHARACTERS: number = 10;
const PAIR_CHARACTERS: number = 200;

/**
 * Validation compares every two fields of one name and every two fragments, so their number is checked first.
 * It prints the arguments of those that may be merged: the fields under one name, and those atop a fragment.
 */
function checkRepeats(document: DocumentNode): void {
  const limit = limitOf('queryRepeats');
  const uses = new Map<string, number>();
  const earlier = (key: string): number => (uses.set(key, (uses.get(key) ?? 0) + 1).get(key) as number) - 1;
  const above: string[] = [];
  let compared = 0;
  const check = (key: string): number => {
    const count = earlier(key);
    if (count >= limit || compared > COMPARED_CHARACTERS * limit ** 2) throw limitError('queryRepeats');
    return count;
  };
  visit(document, {
    FragmentSpread: () => void check('...'),
    Field: {
      enter: ({ alias, name, arguments: given = [] }) => {
        const [key, parent = ''] = [(alias ?? name).value, above.at(-1)];
        const atTop = uses.get(` ${key}`) ?? 0;
        const [anywhere, here] = [check(key), earlier(`${parent} ${key}`)];
        const length = given.reduce((sum, { loc }) => sum + (loc ? loc.end - loc.start : 0), 0);
        if (length > 0) compared += (parent ? here + atTop : anywhere) * (length + PAIR_CHARACTERS);
        above.push(key);
      },
      leave: () => void above.pop(),
    },
  });
  check('');
}

const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE] = Buffer.from('"\\,[{');

/** Parsing millions of small values would take seconds, where one long string takes no time. */
export function checkJsonValues(json: Buffer): void {
  const limit = limitOf('bodyValues');
  if (json.length <= limit) return;
  for (let [at, values, inString] = [0, 0, false]; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) inString = !inString;
    else if (byte === BACKSLASH) at++;
    else if (!inString && (byte === COMMA || byte === BRACKET || byte === BRACE) && ++values > limit)
      throw limitError('bodyValues');
  }
}

/** Null for a syntax error, which the transport reports in its own way. */
export function parseWithinLimits(query: string): DocumentNode | null {
  let document: DocumentNode;
  try {
    document = parse(query, { maxTokens: limitOf('queryTokens') });
  } catch (error) {
    if (error instanceof RangeError) throw limitError('queryDepth');
    if (/Document contains more/.test(String(error))) throw limitError('queryTokens');
    return null;
  }
  checkRepeats(document);
  return document;
}

class QueryMeter {
  private readonly fragments: Map<string, FragmentDefinitionNode> = new Map();
  /** Fragments may spread each other twice over, so each selection is measured once. */
  private readonly measured: Map<SelectionSetNode, Measure> = new Map();

  constructor(
    private readonly schema: GraphQLSchema,
    document: DocumentNode,
    private readonly variables: () => Record<string, unknown>,
  ) {
    for (const each of document.definitions)
      if (each.kind === Kind.FRAGMENT_DEFINITION) this.fragments.set(each.name.value, each);
  }

  ofSelections(set: SelectionSetNode | undefined, parent: GraphQLNamedType | null | undefined): Measure {
    const known = set && this.measured.get(set);
    if (known) return known;
    const total = { depth: 0, aliases: 0, cost: 0 };
    for (const selection of set?.selections ?? []) {
      const { depth, aliases, cost } = this.ofSelection(selection, parent);
      total.depth = Math.max(total.depth, depth);
      total.aliases += aliases;
      total.cost += cost;
    }
    if (set) this.measured.set(set, total);
    return total;
  }

  private ofSelection(node: SelectionNode, parent: GraphQLNamedType | null | undefined): Measure {
    if (node.kind !== Kind.FIELD) {
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : this.fragments.get(node.name.value);
      const condition = fragment?.typeCondition?.name.value;
      return this.ofSelections(fragment?.selectionSet, condition ? this.schema.getType(condition) : parent);
    }
    const name = node.name.value;
    const field =
      [SchemaMetaFieldDef, TypeMetaFieldDef].find((each) => each.name === name) ??
      (isObjectType(parent) ? parent.getFields()[name] : undefined);
    const inner = this.ofSelections(node.selectionSet, getNamedType(field?.type));
    return {
      depth: inner.depth + 1,
      aliases: inner.aliases + (node.alias ? 1 : 0),
      cost: 1 + inner.cost * (field ? this.lengthOf(node, field, parent?.name ?? '') : 1),
    };
  }

  private lengthOf(node: FieldNode, field: GraphQLField<unknown, unknown>, parentName: string): number {
    const first = field.args.find(({ name }) => name === 'first');
    if (first) {
      const given = node.arguments?.find(({ name }) => name.value === 'first');
      const variables = given?.value.kind === Kind.VARIABLE ? this.variables() : undefined;
      return Math.max(
        1,
        Number((given && valueFromASTUntyped(given.value, variables)) ?? first.defaultValue),
      );
    }
    // A connection's nodes were counted by its `first`.
    if (!isListType(getNullableType(field.type)) || parentName.endsWith('Connection')) return 1;
    return parentName.startsWith('__') ? INTROSPECTION_LIST_GUESS : LIST_GUESS;
  }
}

/** Operations that passed whatever their variables are. */
const affordable: WeakSet<OperationDefinitionNode> = new WeakSet();

/** For a document that has passed validation. A field costs 1, plus its selections times its length. */
export function checkCost(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): void {
  if (affordable.has(operation)) return;
  let coerced: Record<string, unknown> | undefined;
  const values = (): Record<string, unknown> => {
    coerced ??= getVariableValues(schema, operation.variableDefinitions ?? [], variables).coerced ?? {};
    return coerced;
  };
  const { depth, aliases, cost } = new QueryMeter(schema, document, values).ofSelections(
    operation.selectionSet,
    schema.getRootType(operation.operation),
  );
  if (depth > limitOf('queryDepth')) throw limitError('queryDepth');
  if (aliases > limitOf('queryAliases')) throw limitError('queryAliases');
  if (cost > limitOf('queryCost')) throw limitError('queryCost');
  if (!coerced) affordable.add(operation);
}
