// What a release has promised stays: see "Releases" in docs/development.md.
import { readdirSync, readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges } from 'graphql';
import { describe, expect, test } from 'vitest';
import { buildAtlasSchema } from '../resolvers/schema.js';
import * as library from '../src/index.js';
import { packagePath } from '../src/support/package-path.js';
import { sha256 } from '../src/support/sha256.js';
import { command } from './support/atlas.js';

const read = (path) => readFileSync(packagePath(path), 'utf8');
const helps = {};
const helpOf = (name) => {
  helps[name] ??= command([...name.split(' '), '--help']);
  return helps[name];
};

describe.each(readdirSync(packagePath('test/fixtures')).filter((name) => name.startsWith('released')))(
  '%s',
  (file) => {
    const released = JSON.parse(read(`test/fixtures/${file}`));

    test('the schema keeps all that was released', () => {
      const schema = read(`test/fixtures/${file.replace(/released(.*)json/, 'schema$1graphql')}`);
      expect(findBreakingChanges(buildSchema(schema), buildAtlasSchema())).toEqual([]);
    });

    test('the library keeps its exports', () => {
      expect(Object.keys(library)).toEqual(expect.arrayContaining(released.exports));
    });

    test.each(Object.entries(released.flags))('%s keeps its flags', async (name, flags) => {
      expect((await helpOf(name)).stdout.match(/--[\w-]+/g)).toEqual(expect.arrayContaining(flags));
    });

    test.each(Object.entries(released.migrations))('migration %s is as released', (name, digest) => {
      expect(sha256(read(`prisma/migrations/${name}/migration.sql`))).toBe(digest);
    });
  },
);
