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
      <span className="muted minor">{row.aliases.join(', ')}</span>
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
  total,
}: {
  claim: Pick<NonNullable<RecordRow['bestClaim']>, 'algorithm' | 'source'>;
  size: string;
  total: number | null;
}): ReactElement {
  return (
    <>
      <span className="claimed">
        <span className="minor">{size} = </span>
        {numberText(total)}
      </span>{' '}
      <span className="muted minor" title={`${claim.algorithm.name}, in ${claim.source.citation}`}>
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
    { ...sortable('Inputs', 'INPUTS'), minor: true, cell: ({ inputs }) => inputs.length },
  ];
  const ofArea: Column<RecordRow>[] = [
    { name: 'Size', numeric: true, cell: ({ best }) => (best ? sizeOf(best) : '–') },
    { ...sortable('Area', 'AREA'), cell: ({ best }) => <strong>{numberText(best?.area)}</strong> },
    { ...sortable('Bound', 'BOUND'), cell: ({ lowerBound }) => numberText(lowerBound.area) },
    { ...sortable('Gap', 'GAP'), minor: true, cell: ({ gap }) => numberText(gap) },
    { name: 'Proof', minor: true, cell: ({ optimal }) => <ProofBadge optimal={optimal} /> },
    { name: 'Holder', minor: true, cell: ({ best }) => best && <HolderCell of={best} /> },
    {
      name: 'Published',
      cell: ({ bestClaim: claim }) =>
        claim ? <ClaimCell claim={claim} size={sizeOf(claim)} total={claim.area} /> : '–',
    },
    {
      name: 'Claim is',
      minor: true,
      cell: ({ bestClaim }) => bestClaim && <ClaimBadge status={bestClaim.status} />,
    },
  ];
  const ofVolume: Column<RecordRow>[] = [
    { ...sortable('Least area', 'AREA'), minor: true, cell: ({ best }) => numberText(best?.area) },
    {
      name: 'Best layout',
      numeric: true,
      cell: ({ volumeRecord }) => (volumeRecord ? wiredSizeOf(volumeRecord) : '–'),
    },
    {
      ...sortable('Volume', 'VOLUME'),
      cell: ({ volumeRecord }) => <strong>{numberText(volumeRecord?.volume)}</strong>,
    },
    {
      name: 'Holder',
      minor: true,
      cell: ({ volumeRecord }) => volumeRecord && <HolderCell of={volumeRecord} />,
    },
    {
      name: 'Published',
      cell: ({ bestLayoutClaim: claim }) =>
        claim ? <ClaimCell claim={claim} size={wiredSizeOf(claim)} total={claim.volume} /> : '–',
    },
    {
      name: 'Claim is',
      minor: true,
      cell: ({ bestLayoutClaim: claim }) => claim && <ClaimBadge status={claim.volumeStatus} />,
    },
  ];
  return <Table label="records" columns={[...subject, ...(byVolume ? ofVolume : ofArea)]} rows={rows} />;
}
