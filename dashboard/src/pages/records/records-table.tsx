import type { ReactElement } from 'react';
import { Link } from 'wouter';
import type { FunctionOrder, RecordsQueryVariables } from '#types';
import { changeAddress, functionPath } from '../../ui/address';
import { ClaimBadge, ProofBadge } from '../../ui/badges';
import { numberText, sizeOf, wiredSizeOf } from '../../ui/format';
import { type Column, Table } from '../../ui/table';
import type { RecordRow } from './use-records';

function FunctionCell({ row }: { row: RecordRow }): ReactElement {
  return (
    <>
      <Link href={functionPath(row)}>{row.label}</Link>{' '}
      <span className="muted">{row.aliases.join(', ')}</span>
    </>
  );
}

function HolderCell({
  of: { contributor, algorithm },
}: {
  of: Pick<NonNullable<RecordRow['best']>, 'contributor' | 'algorithm'>;
}): ReactElement {
  return (
    <>
      {contributor.name} <span className="muted">{algorithm.name}</span>
    </>
  );
}

function ClaimCell({
  claim,
  size,
}: {
  claim: Pick<NonNullable<RecordRow['bestClaim']>, 'algorithm' | 'source'>;
  size: string;
}): ReactElement {
  return (
    <>
      <span className="claimed">{size}</span>{' '}
      <span className="muted" title={`${claim.algorithm.name}, in ${claim.source.citation}`}>
        {claim.source.key}
      </span>
    </>
  );
}

interface RecordsTableProps {
  readonly rows: readonly RecordRow[];
  readonly variables: RecordsQueryVariables;
}

export function RecordsTable({
  rows,
  variables: { orderBy, direction, byVolume },
}: RecordsTableProps): ReactElement {
  const sortable = (name: string, order: FunctionOrder): Omit<Column<RecordRow>, 'cell'> => {
    const sorted = order !== orderBy ? undefined : direction === 'ASC' ? 'ascending' : 'descending';
    const sort = (): void =>
      changeAddress({ sort: order.toLowerCase(), descending: sorted === 'ascending' ? 1 : null });
    const heading = (
      <button type="button" className="sort" onClick={sort}>
        {name} <span aria-hidden>{{ ascending: '↑', descending: '↓', none: '↕' }[sorted ?? 'none']}</span>
      </button>
    );
    return { name, heading, sorted, numeric: order !== 'LABEL' };
  };
  const subject: Column<RecordRow>[] = [
    { ...sortable('Function', 'LABEL'), cell: (row) => <FunctionCell row={row} /> },
    { ...sortable('Inputs', 'INPUTS'), cell: ({ inputs }) => inputs.length },
  ];
  const ofArea: Column<RecordRow>[] = [
    { name: 'Best size', numeric: true, cell: ({ best }) => (best ? sizeOf(best) : '–') },
    { ...sortable('Area', 'AREA'), cell: ({ best }) => <strong>{numberText(best?.area)}</strong> },
    { ...sortable('Bound', 'BOUND'), cell: ({ lowerBound }) => numberText(lowerBound.area) },
    { ...sortable('Gap', 'GAP'), cell: ({ gap }) => numberText(gap) },
    { name: 'Proof', cell: ({ optimal }) => <ProofBadge optimal={optimal} /> },
    { name: 'Holder', cell: ({ best }) => best && <HolderCell of={best} /> },
    {
      name: 'Best published claim',
      cell: ({ bestClaim: claim }) =>
        claim ? <ClaimCell claim={claim} size={`${sizeOf(claim)} = ${claim.area}`} /> : '–',
    },
    { name: 'Claim is', cell: ({ bestClaim }) => bestClaim && <ClaimBadge status={bestClaim.status} /> },
  ];
  const ofVolume: Column<RecordRow>[] = [
    { ...sortable('Least area', 'AREA'), cell: ({ best }) => numberText(best?.area) },
    {
      name: 'Best layout',
      numeric: true,
      cell: ({ volumeRecord }) => (volumeRecord ? wiredSizeOf(volumeRecord) : '–'),
    },
    {
      ...sortable('Volume', 'VOLUME'),
      cell: ({ volumeRecord }) => <strong>{numberText(volumeRecord?.volume)}</strong>,
    },
    { name: 'Holder', cell: ({ volumeRecord }) => volumeRecord && <HolderCell of={volumeRecord} /> },
    {
      name: 'Best published claim',
      cell: ({ bestLayoutClaim: claim }) =>
        claim ? (
          <ClaimCell claim={claim} size={`${wiredSizeOf(claim)} = ${numberText(claim.volume)}`} />
        ) : (
          '–'
        ),
    },
    {
      name: 'Claim is',
      cell: ({ bestLayoutClaim: claim }) => claim && <ClaimBadge status={claim.volumeStatus} />,
    },
  ];
  return <Table label="records" columns={[...subject, ...(byVolume ? ofVolume : ofArea)]} rows={rows} />;
}
