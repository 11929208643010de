// A query's cost guesses the length of lists that take no `first`. This counts what they really hold.
import {
  defaultFieldResolver,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isObjectType,
} from 'graphql';
import { limitError, limitOf } from '../src/support/host-limits.js';
import type { Context } from './context.js';

/** Its data is then incomplete, and must not be sent. */
export function isOverfull({ items }: Context): boolean {
  return items > limitOf('answerItems');
}

function charge(context: Context, list: unknown): unknown {
  // One error is enough. Making one for each list that is still under way would take many seconds.
  if (isOverfull(context)) return [];
  context.items += Array.isArray(list) ? list.length : 0;
  if (isOverfull(context)) throw limitError('answerItems');
  return list;
}

export function countListItems(schema: GraphQLSchema): void {
  const types = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter(({ name }) => !name.startsWith('__'));
  for (const field of types.flatMap((type) => Object.values(type.getFields()))) {
    if (!isListType(getNullableType(field.type)) || isLeafType(getNamedType(field.type))) continue;
    const { resolve = defaultFieldResolver } = field;
    field.resolve = (source, args, context: Context, info): unknown => {
      const list = isOverfull(context) ? [] : resolve(source, args, context, info);
      return list instanceof Promise ? list.then((items) => charge(context, items)) : charge(context, list);
    };
  }
}
