import { libraryReference } from './library-reference.js';
import { optionsPage } from './options-page.js';
import { recordsPage } from './records-page.js';
import { schemaReference } from './schema-reference.js';

export const GENERATED_PAGES: Readonly<Record<string, () => string>> = {
  'docs/library.md': libraryReference,
  'docs/options.md': optionsPage,
  'docs/records.md': recordsPage,
  'docs/schema.md': schemaReference,
};
