import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { SlowFirst } from './test/support/slow-first.js';

const dist = fileURLToPath(new URL('dist', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      // Without this, Vitest loads graphql twice and its type checks fail.
      { find: /^graphql$/, replacement: 'graphql/index.js' },
      // Tests get the built code, as threads and the command do. Vitest's own modules load and run far slower.
      { find: /^(?:\.\.\/)+((?:src|resolvers|tools|bench)\/.*\.js)$/, replacement: `${dist}/$1` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    server: { deps: { external: [/\/dist\//, /\/shared\/tools\//] } },
    globalSetup: ['./test/support/build.ts', './test/support/scratch.ts'],
    reporters: ['default', './test/support/closing-line.ts'],
    sequence: { sequencer: SlowFirst },
    // Tests that want a function's first search turn it on.
    env: { ATLAS_FIRST_SEARCH_SECONDS: '0', ATLAS_SEED_CIRCUITS: 'on-demand' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Many tests wait for a process or a time limit, so three keep two cores busy.
    maxWorkers: 3,
    // A worker keeps its loaded code and its threads from one file to the next.
    isolate: false,
  },
});
