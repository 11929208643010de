import { type NewClaim, replaceClaims } from '../../store/claims.js';
import { saveSuite } from '../../store/suites.js';
import type { Transaction } from '../../store/transaction.js';
import {
  publishedHyperterms,
  publishedLattices,
  publishedLayouts,
  publishedLowerBounds,
} from '../../suites/published.js';
import { publishedSources } from '../../suites/sources.js';
import { groupBy } from '../../support/group-by.js';
import { pluck } from '../../support/pluck.js';
import { suiteOfClaim } from '../record-sets.js';
import { suiteNamed } from './suite-descriptions.js';

function relabelled<Row extends { label: string; function: string }>({
  label,
  function: ours,
  ...rest
}: Row): Omit<Row, 'label' | 'function'> & { paperLabel: string; label: string } {
  return { ...rest, paperLabel: label, label: ours };
}

export function functionClaims(): NewClaim[] {
  return [
    ...publishedLattices().map(
      (row): NewClaim => ({ kind: 'LATTICE', ...relabelled(row), area: row.rows * row.cols || null }),
    ),
    ...publishedLowerBounds().map((row): NewClaim => ({ kind: 'BOUND', ...relabelled(row) })),
    ...publishedLayouts().map(({ literals, ...row }): NewClaim => ({ kind: 'LAYOUT', ...relabelled(row) })),
  ];
}

export async function saveTableSuites(
  tx: Transaction,
  claims: readonly NewClaim[] = functionClaims(),
): Promise<void> {
  await saveSuite(tx, suiteNamed('published'), pluck(claims, 'label'));
  const citations = new Map(publishedSources().map(({ key, citation }) => [key, citation]));
  for (const [name, rows] of groupBy(claims, suiteOfClaim)) {
    const description = `Table ${rows[0].table} of ${citations.get(rows[0].source)}`;
    await saveSuite(tx, { name, description }, pluck(rows, 'label'));
  }
}

/** Replaces the claims with those of `seeds/published/`, and makes a suite of each table. */
export async function loadClaims(tx: Transaction): Promise<void> {
  const claims = functionClaims();
  const hyperterms = publishedHyperterms().map(
    ({ n, ...row }): NewClaim => ({ kind: 'HYPERTERM', ...row, units: n, paperLabel: '', label: '' }),
  );
  await replaceClaims(tx, [...claims, ...hyperterms]);
  await saveTableSuites(tx, claims);
}
