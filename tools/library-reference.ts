// The library's reference, from the declaration files that the build writes.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { groupBy } from '../src/support/group-by.js';
import { packagePath } from '../src/support/package-path.js';
import { markdownPage } from './markdown.js';

interface Source {
  /** Its path under `src/`, without an extension. */
  readonly module: string;
  readonly name: string;
}

export interface Declaration extends Source {
  readonly comment: string;
  readonly code: string;
}

/** By the folder that an export comes from. */
const SECTIONS: Readonly<Record<string, readonly string[]>> = {
  'Reading and writing': ['formats'],
  Functions: ['logic', 'view', 'suites'],
  Lattices: ['lattice'],
  'Synthesis and proofs': ['buildable', 'circuit', 'synthesis', 'sat'],
  Layouts: ['layout'],
  Hyperterms: ['hyperterm'],
  'Stopping and errors': ['support'],
};

function textOf(module: string): string {
  return readFileSync(packagePath('dist/src', `${module}.d.ts`), 'utf8');
}

/** What a module imports or passes on, by the name that it gives each. */
function borrowedBy(module: string): Map<string, Source> {
  const lists = [...textOf(module).matchAll(/^(?:import|export)(?: type)? \{([^}]*)\} from '(\..*)\.js'/gm)];
  return new Map(
    lists.flatMap(([, list, path]) =>
      [...list.matchAll(/(?:type )?(\w+)(?: as (\w+))?/g)].map(([, name, alias = name]): [string, Source] => [
        alias,
        { name, module: join(dirname(module), path) },
      ]),
    ),
  );
}

function declarationOf({ module, name }: Source): Declaration | undefined {
  const borrowed = borrowedBy(module).get(name);
  if (borrowed) return declarationOf(borrowed);
  const head = `(?:export )?(?:declare )?((?:function|const|class|interface|type) ${name}\\b.*(?:\\n[ }\\])].*)*)`;
  const found = [
    ...textOf(module).matchAll(new RegExp(`^(?:/\\*\\*((?:(?!\\*/)[^])*)\\*/\\n)?${head}`, 'gm')),
  ];
  if (found.length === 0) return undefined;
  const comment = (found[0][1] ?? '').replace(/\s*\n \*?\s*/g, ' ').trim();
  return { module, name, comment, code: found.map((match) => match[2]).join('\n') };
}

/** Each under its public name. */
export function libraryExports(): Declaration[] {
  return [...borrowedBy('index')].map(([name, source]) => {
    const declaration = declarationOf(source) as Declaration;
    return { ...declaration, name, code: declaration.code.replace(source.name, name) };
  });
}

/** The types that these mention, at any depth, and that are not among them. */
function typesBehind(declarations: readonly Declaration[]): Declaration[] {
  const all = new Map(declarations.map((each) => [`${each.module} ${each.name}`, each]));
  for (const { module, code } of all.values())
    for (const name of code.replace(/\/\*\*.*?\*\//gs, '').match(/\b[A-Z]\w*[a-z]\w*/g) ?? []) {
      const found = declarationOf({ module, name });
      // A class here is the inside of an engine.
      if (found && !found.code.startsWith('class') && !all.has(`${found.module} ${found.name}`))
        all.set(`${found.module} ${found.name}`, found);
    }
  return [...all.values()].slice(declarations.length);
}

function entries(declarations: readonly Declaration[]): string[] {
  return declarations
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
    .flatMap(({ name, comment, code }) => [
      `### ${name}`,
      comment,
      `\`\`\`typescript\n${code.replaceAll('    ', '  ')}\n\`\`\``,
    ]);
}

export function libraryReference(): string {
  const exported = libraryExports();
  const bySection = groupBy(exported, ({ module }) =>
    Object.keys(SECTIONS).find((title) => SECTIONS[title].includes(module.split('/')[0])),
  );
  if (bySection.has(undefined)) throw new Error('An export comes from a folder that has no section.');
  return markdownPage(
    '# Library reference',
    'Look up anything that `lattice-atlas` exports. [Lattices](lattices.md#the-library) introduces the library. `npm run docs` generates this page from its types.',
    [
      '```ts',
      "import { readFunction, synthesize, verify } from 'lattice-atlas';",
      '',
      "const fn = readFunction('a b + !a c');",
      'const { lattice, optimal } = await synthesize(fn);',
      'if (lattice) console.log(verify(lattice, fn).valid, optimal); // true true',
      '```',
    ].join('\n'),
    ...Object.keys(SECTIONS).flatMap((title) => [`## ${title}`, ...entries(bySection.get(title) ?? [])]),
    '## Types behind these',
    'These are not exported by name.',
    ...entries(typesBehind(exported)),
  );
}
