import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/support/package-path.js';

function filesThatSay(pattern) {
  return ['src', 'resolvers']
    .flatMap((top) => readdirSync(packagePath(top), { recursive: true }).map((path) => `${top}/${path}`))
    .filter((path) => path.endsWith('.ts') && !path.includes('/generated/'))
    .filter((path) => pattern.test(readFileSync(packagePath(path), 'utf8')));
}

test('every query is in the store', () => {
  const queries = filesThatSay(
    /\$(query|execute)Raw|\.query[(<]|\.(find|create|update|delete)(Many|Unique|First)|\b(tx|client|prisma)\.\w+\.\w+\(/,
  );
  expect(queries).toContain('src/store/lattices.ts');
  expect(queries.filter((path) => !path.startsWith('src/store/'))).toEqual([]);
});

test('the rule for hidden contributions is written once', () => {
  expect(
    filesThatSay(/hidden: false }|NOT (\w+\.)?hidden\)/).filter((path) => path.startsWith('src/store/')),
  ).toEqual(['src/store/visibility.ts']);
});

test('only admission gives its mark', () => {
  expect(
    filesThatSay(/as (Verified(Lattice|Layout|Hyperterm|Refutation|Outcome|Parts)|Identified|ClassFacts)\b/),
  ).toEqual([]);
});
