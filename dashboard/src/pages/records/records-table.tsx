import type { ReactElement } from 'react';
import { Link } from 'wouter';
import type { FunctionOrder, RecordsQueryVariables } from '#types';
import { changeAddress, functionPath } from '../../ui/address';
import { ClaimBadge, ProofBadge } from '../../ui/badges';
import { numberText, sizeOf } from '../../ui/format';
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

function ClaimCell({ claim }: { claim: NonNullable<RecordRow['bestClaim']> }): ReactElement {
  return (
    <>
      <span className="claimed">
        {sizeOf(claim)} = {claim.area}
      </span>{' '}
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

export function RecordsTable({ rows, variables: { orderBy, direction } }: RecordsTableProps): ReactElement {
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
  const columns: Column<RecordRow>[] = [
    { ...sortable('Function', 'LABEL'), cell: (row) => <FunctionCell row={row} /> },
    { ...sortable('Inputs', 'INPUTS'), cell: ({ inputs }) => inputs.length },
    { name: 'Best size', numeric: true, cell: ({ best }) => (best ? sizeOf(best) : '–') },
    { ...sortable('Area', 'AREA'), cell: ({ best }) => <strong>{numberText(best?.area)}</strong> },
    { ...sortable('Bound', 'BOUND'), cell: ({ lowerBound }) => numberText(lowerBound.area) },
    { ...sortable('Gap', 'GAP'), cell: ({ gap }) => numberText(gap) },
    { name: 'Proof', cell: ({ optimal }) => <ProofBadge optimal={optimal} /> },
    {
      name: 'Holder',
      cell: ({ best }) =>
        best && (
          <>
            {best.contributor.name} <span className="muted">{best.algorithm.name}</span>
          </>
        ),
    },
    {
      name: 'Best published claim',
      cell: ({ bestClaim }) => (bestClaim ? <ClaimCell claim={bestClaim} /> : '–'),
    },
    { name: 'Claim is', cell: ({ bestClaim }) => bestClaim && <ClaimBadge status={bestClaim.status} /> },
  ];
  return <Table label="records" columns={columns} rows={rows} />;
}
