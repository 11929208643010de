// Builds whatever is out of date. Plain JavaScript, since it runs before anything is compiled.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { whenChanged } from './stamp.mjs';

const env = {
  ...process.env,
  PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH,
  // Generating the client needs no schema engine, yet Prisma downloads one unless this names a file.
  PRISMA_SCHEMA_ENGINE_BINARY: resolve('package.json'),
  CHECKPOINT_DISABLE: '1',
};

/** @type {{ name: string, inputs: string[], command: string }[]} */
const steps = [
  { name: 'database client', inputs: ['prisma/schema.prisma'], command: 'prisma generate --no-hints' },
  { name: 'resolver types', inputs: ['codegen.yml', 'schema'], command: 'graphql-codegen --errors-only' },
  {
    name: 'search kernel',
    inputs: ['src/synthesis/search/assembly'],
    command: 'asc --config src/synthesis/search/assembly/asconfig.json',
  },
  { name: 'source', inputs: ['src', 'resolvers', 'bench', 'tools', 'tsconfig.json'], command: 'tsc' },
  {
    name: 'dashboard',
    inputs: [
      'dashboard/src',
      'dashboard/graphiql',
      'dashboard/public',
      'dashboard/index.html',
      'dashboard/vite.config.ts',
      'README.md',
      'docs',
      'schema',
    ],
    command:
      'graphql-codegen --errors-only --config dashboard/codegen.yml && vite build dashboard --logLevel warn',
  },
];

const skipped = process.argv.slice(2).map((flag) => flag.replace('--skip-', ''));
for (const { name, inputs, command } of steps) {
  if (!existsSync(inputs[0]) || skipped.includes(name)) continue;
  whenChanged(`dist/.stamps/${name}`, [...inputs, 'package-lock.json'], () => {
    console.error(`Building the ${name}…`);
    // Output goes to standard error, which keeps `npm pack --json` readable.
    const { status } = spawnSync(command, { env, shell: true, stdio: ['ignore', 2, 2] });
    if (status !== 0) process.exit(status ?? 1);
  });
}
