import { readFileSync } from 'node:fs';
import { packagePath } from '../support/package-path.js';

/** A paper. What could not be confirmed about it is null. */
export interface Source {
  /** The `source` of its published rows and of our implementations of its algorithms. */
  readonly key: string;
  readonly title: string;
  readonly authors: readonly string[];
  readonly year: number | null;
  readonly venue: string | null;
  readonly doi: string | null;
  readonly citation: string;
  readonly bibtex: string;
}

export function publishedSources(): Source[] {
  const byKey: Record<string, Omit<Source, 'key'>> = JSON.parse(
    readFileSync(packagePath('seeds/sources.json'), 'utf8'),
  );
  return Object.entries(byKey).map(([key, source]) => ({ key, ...source }));
}

/** Such as "Aksoy and Altun", or "Gange et al." */
export function authorsOf({ authors }: Source): string {
  const surnames = authors.map((name) => name.split(' ').at(-1));
  return surnames.length > 2 ? `${surnames[0]} et al.` : surnames.join(' and ');
}
