// npm runs this before packing, and when installing from git. An install without the build tools has nothing to build.
import { existsSync } from 'node:fs';

if (existsSync('node_modules/typescript')) await import('./build.mjs');
