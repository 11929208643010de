// The docs' examples run, their links lead somewhere, and the generated pages are current.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../src/index.js';
import { HOST_LIMITS, limitVariable } from '../src/support/host-limits.js';
import { packagePath } from '../src/support/package-path.js';
import { GENERATED_PAGES } from '../tools/generated-pages.js';
import { libraryExports } from '../tools/library-reference.js';
import { useSharedAtlas } from './support/atlas.js';

const atlas = useSharedAtlas();
const pages = [
  'README.md',
  ...readdirSync(packagePath('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const read = (page) => readFileSync(packagePath(page), 'utf8');
const blocks = (language) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`\`\`\`${language}\n([^\`]+)`, 'g'))].map(([, code]) => [page, code]),
  );

test('the generated pages are current: npm run docs', () => {
  for (const [page, text] of Object.entries(GENERATED_PAGES)) expect(read(page), page).toBe(text());
});

test('the reference explains every export, and the limits page has every limit', () => {
  const documented = libraryExports().flatMap(({ name, comment }) => (comment ? name : []));
  expect(documented).toEqual(libraryExports().map(({ name }) => name));
  expect(documented).toEqual(expect.arrayContaining(Object.keys(library)));
  for (const [name, [limit]] of Object.entries(HOST_LIMITS))
    expect(read('docs/limits.md')).toContain(
      `| \`${limitVariable(name)}\` | ${limit.toLocaleString('en')} |`,
    );
});

test.each(pages)('%s opens with what it is for and an example', (page) => {
  expect(read(page).split('\n## ')[0]).toMatch(/^# .*\n\n[A-Z].*\n```/s);
});

test.each(blocks('graphql'))('a GraphQL example of %s runs on a new atlas', async (_, query) => {
  expect(await atlas.get(query)).not.toBeNull();
});

test.each(blocks('ts'))('a library example of %s runs', (_, code) => {
  const printed = execFileSync(process.execPath, ['--input-type=module'], {
    input: code,
    cwd: packagePath(),
    encoding: 'utf8',
  });
  expect(printed).toContain('true true');
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    read(file)
      .match(/^#+ .*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(packagePath(file)) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
