import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { functionPath } from '../../ui/address';
import { Badge } from '../../ui/badges';
import { numberText, secondsText, sizeOf, wiredSizeOf } from '../../ui/format';
import { type Column, Table } from '../../ui/table';
import { BEST_KNOWN, type Comparison } from './model';

type Summary = Comparison['summaries'][number];
type Row = Comparison['rows'][number];

function EntrantName({
  entrant: { algorithm, evidence, source, contributor, reportedBy },
}: Pick<Summary, 'entrant'>): ReactElement {
  return (
    <span className="entrant">
      {algorithm.name}{' '}
      {evidence === 'CLAIM' ? (
        <Badge tone="claim">{source ? `claim, ${source.key}` : 'claims'}</Badge>
      ) : (
        <Badge tone="good">
          {evidence === 'SUBMITTED' ? `from ${contributor?.name ?? reportedBy}` : 'verified'}
        </Badge>
      )}
    </span>
  );
}

export function SummaryTable({ comparison }: { comparison: Comparison }): ReactElement {
  return (
    <Table
      label="totals"
      rows={comparison.summaries}
      columns={[
        { name: 'Algorithm', cell: ({ entrant }) => <EntrantName entrant={entrant} /> },
        {
          name: `Total ${comparison.objective.toLowerCase()}`,
          numeric: true,
          cell: ({ total }) => <strong>{numberText(total)}</strong>,
        },
        {
          name: 'Over the record',
          numeric: true,
          cell: ({ ratioToBest }) => (ratioToBest ? `${ratioToBest.toFixed(2)}×` : '–'),
        },
        { name: 'Wins', numeric: true, cell: ({ wins }) => wins },
        { name: 'Ties', numeric: true, cell: ({ ties }) => ties },
        { name: 'Total time', numeric: true, cell: ({ totalSeconds }) => secondsText(totalSeconds) },
        {
          name: 'Runs',
          cell: ({ budgets, threads, seeds }) =>
            [
              budgets.length > 0 && `up to ${budgets.map(secondsText).join(' or ')}`,
              threads.length > 0 && `${threads.join(' or ')} ${threads.at(-1) === 1 ? 'thread' : 'threads'}`,
              seeds.length > 0 && `seed ${seeds.join(', ')}`,
            ]
              .filter(Boolean)
              .join(', ') || '–',
        },
      ]}
    />
  );
}

/** Our run of a paper's algorithm is not the paper's run, so each says what it does. */
export function ImplementationNotes({ comparison }: { comparison: Comparison }): ReactElement[] {
  return comparison.summaries
    .filter(({ entrant }) => entrant.evidence === 'VERIFIED' && entrant.algorithm.source)
    .map(({ entrant: { key, algorithm } }) => (
      <p key={key} className="hint">
        <strong>{algorithm.name}</strong> is the atlas’s implementation. {algorithm.description}
      </p>
    ));
}

function resultColumn({ entrant }: Summary, at: number, all: readonly Summary[]): Column<Row> {
  const cell = ({ entries }: Row): ReactElement => {
    const result = entries[at];
    if (!result) return <span className="muted">no result</span>;
    const rivals = entries.flatMap((other, nth) =>
      other && all[nth].entrant.key !== BEST_KNOWN ? other.value : [],
    );
    const Size = entrant.key !== BEST_KNOWN && result.value === Math.min(...rivals) ? 'strong' : 'span';
    return (
      <>
        <Size className={entrant.evidence === 'CLAIM' ? 'claimed' : undefined}>
          {result.layerCount === null ? sizeOf(result) : wiredSizeOf(result)} = {numberText(result.value)}
        </Size>{' '}
        <span className="muted time">
          {secondsText(result.seconds)}
          {result.timedOut && '*'}
        </span>
      </>
    );
  };
  return { name: entrant.key, heading: <EntrantName entrant={entrant} />, numeric: true, cell };
}

export function ResultsTable({ comparison }: { comparison: Comparison }): ReactElement {
  return (
    <>
      <Table
        label="results by function"
        rows={comparison.rows}
        columns={[
          {
            name: 'Function',
            cell: (row) => <Link href={functionPath(row.function)}>{row.function.label}</Link>,
          },
          {
            name: 'Record',
            numeric: true,
            cell: (row) => numberText(row.best),
          },
          ...comparison.summaries.map(resultColumn),
        ]}
      />
      <p className="hint">
        The least {comparison.objective.toLowerCase()} of each row is bold, and claims are in italics. * The
        run hit its time limit.
      </p>
    </>
  );
}
