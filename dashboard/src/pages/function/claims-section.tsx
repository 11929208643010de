import type { ReactElement } from 'react';
import { ClaimBadge } from '../../ui/badges';
import { Citations } from '../../ui/citations';
import { numberText, secondsText, sizeOf } from '../../ui/format';
import { Section } from '../../ui/layout';
import { type Column, Table } from '../../ui/table';
import type { AtlasFunction } from './operations';

type Claim = AtlasFunction['claims'][number];

function remarksOn({ maxDelay, claimedOptimal, timedOut }: Claim): string {
  return [
    maxDelay !== null && `delay limit ${maxDelay}`,
    claimedOptimal && 'called optimal',
    timedOut && 'timed out',
  ]
    .filter(Boolean)
    .join(', ');
}

const COLUMNS: readonly Column<Claim>[] = [
  { name: 'Paper', cell: ({ source, table }) => `${source.key}, Table ${table}` },
  {
    name: 'Printed as',
    cell: ({ paperLabel, labelInferred }) => `${paperLabel}${labelInferred ? ' †' : ''}`,
  },
  { name: 'Method', cell: ({ algorithm }) => algorithm.name },
  { name: 'Size', numeric: true, cell: (claim) => <span className="claimed">{sizeOf(claim)}</span> },
  { name: 'Area', numeric: true, cell: ({ area }) => <span className="claimed">{numberText(area)}</span> },
  { name: 'Time', numeric: true, cell: ({ seconds }) => secondsText(seconds) },
  { name: 'Remarks', cell: remarksOn },
  { name: 'Claim is', cell: ({ status }) => <ClaimBadge status={status} /> },
];

export function ClaimsSection({
  fn: { claims, boundClaims, layoutClaims },
}: {
  fn: AtlasFunction;
}): ReactElement {
  const [wired] = layoutClaims;
  return (
    <Section title="Published claims">
      {claims.length === 0 && !wired && (
        <p className="muted">No paper in the atlas prints a size for this function.</p>
      )}
      {claims.length > 0 && <Table label="published sizes" columns={COLUMNS} rows={claims} />}
      {wired && (
        <p>
          {wired.source.key}, Table {wired.table}, wires a lattice of{' '}
          <span className="claimed">{sizeOf(wired)}</span>. Its layers are in the Layout view.
        </p>
      )}
      {boundClaims.map(({ source, table, area, status }) => (
        <p key={`${source.key} ${table}`}>
          {source.key}, Table {table}, prints a lower bound of <span className="claimed">{area}</span>:{' '}
          <ClaimBadge status={status} />
        </p>
      ))}
      {claims.some(({ labelInferred }) => labelInferred) && (
        <p className="hint">
          † That the paper means this function is inferred from its input count, product counts and degree.
        </p>
      )}
      <Citations claims={[...claims, ...boundClaims, ...layoutClaims]} />
    </Section>
  );
}
