// What a release has promised stays: see "Releases" in docs/development.md.
import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges } from 'graphql';
import { expect, test } from 'vitest';
import { buildAtlasSchema } from '../resolvers/schema.js';
import * as library from '../src/index.js';
import { packagePath } from '../src/support/package-path.js';
import { sha256 } from '../src/support/sha256.js';
import { command } from './support/atlas.js';

const read = (path) => readFileSync(packagePath(path), 'utf8');
const released = JSON.parse(read('test/fixtures/released.json'));

test('the schema keeps all that was released', () => {
  expect(findBreakingChanges(buildSchema(read('test/fixtures/schema.graphql')), buildAtlasSchema())).toEqual(
    [],
  );
});

test('the library keeps its exports', () => {
  expect(Object.keys(library)).toEqual(expect.arrayContaining(released.exports));
});

test.each(Object.entries(released.flags))('%s keeps its flags', async (name, flags) => {
  expect((await command([...name.split(' '), '--help'])).stdout.match(/--[\w-]+/g)).toEqual(
    expect.arrayContaining(flags),
  );
});

test.each(Object.entries(released.migrations))('migration %s is as released', (name, digest) => {
  expect(sha256(read(`prisma/migrations/${name}/migration.sql`))).toBe(digest);
});
