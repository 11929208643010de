// docs/schema.md: every type and field of the API, from the schema's own descriptions.
import {
  astFromValue,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLType,
  getNamedType,
  isEnumType,
  isIntrospectionType,
  isScalarType,
  isSpecifiedScalarType,
  isUnionType,
  print,
} from 'graphql';
import { buildAtlasSchema } from '../resolvers/schema.js';
import { markdownPage, markdownTable } from './markdown.js';

type Field = GraphQLField<unknown, unknown> | GraphQLInputField | GraphQLArgument;

const ROOTS: readonly string[] = ['Query', 'Mutation', 'Subscription'];

function linked(type: GraphQLType): string {
  const named = getNamedType(type);
  return isSpecifiedScalarType(named) ? `\`${type}\`` : `[\`${type}\`](#${named.name.toLowerCase()})`;
}

function typeOf(field: Field): string {
  const preset =
    'defaultValue' in field &&
    field.defaultValue !== undefined &&
    astFromValue(field.defaultValue, field.type);
  return `${linked(field.type)}${preset ? ` = \`${print(preset)}\`` : ''}`;
}

function meaningOf(field: Field): string {
  const given = ('args' in field ? field.args : []).map((each) =>
    `<br>\`${each.name}\`: ${typeOf(each)} ${each.description ?? ''}`.trim(),
  );
  const deprecation = field.deprecationReason && `Deprecated: ${field.deprecationReason}`;
  return [field.description, deprecation, ...given].filter(Boolean).join(' ').replace(/^<br>/, '');
}

function bodyOf(type: GraphQLNamedType): string {
  if (isScalarType(type)) return '';
  if (isUnionType(type)) return `One of ${type.getTypes().map(linked).join(', ')}.`;
  if (isEnumType(type))
    return markdownTable(
      ['Value', 'Meaning'],
      type.getValues().map(({ name, description }) => [`\`${name}\``, description]),
    );
  const fields: Field[] = Object.values(type.getFields());
  return markdownTable(
    ['Field', 'Type', 'Meaning and arguments'],
    fields.map((field) => [`\`${field.name}\``, typeOf(field), meaningOf(field)]),
  );
}

export function schemaReference(): string {
  const types = buildAtlasSchema().getTypeMap();
  const others = Object.values(types)
    .filter(
      (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type) && !ROOTS.includes(type.name),
    )
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return markdownPage(
    '# Schema reference',
    'Look up any type or field of the [API](api.md). A query starts at `Query` and follows the types: here `function` gives a `Function`, whose `best` is a `Lattice`.',
    '```graphql\n{ function(ref: { label: "b12:1" }) { best { rows cols } } }\n```',
    '`npm run docs` generates this page from `schema/`.',
    ...[...ROOTS.map((name) => types[name]), ...others].flatMap((type) => [
      `## ${type.name}`,
      type.description ?? '',
      bodyOf(type),
    ]),
  );
}
