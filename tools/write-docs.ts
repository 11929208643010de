// npm run docs
import { writeFileSync } from 'node:fs';
import { packagePath } from '../src/support/package-path.js';
import { GENERATED_PAGES } from './generated-pages.js';

for (const [path, page] of Object.entries(GENERATED_PAGES)) writeFileSync(packagePath(path), page());
