// npm run docs
import { writeFileSync } from 'node:fs';
import { packagePath } from '../src/support/package-path.js';
import { recordsPage } from './records-page.js';
import { schemaReference } from './schema-reference.js';

writeFileSync(packagePath('docs', 'records.md'), recordsPage());
writeFileSync(packagePath('docs', 'schema.md'), schemaReference());
