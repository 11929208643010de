import { type ReactElement, useState } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import type { FunctionFilter, RecordSetQuery } from '#types';
import { useQuery } from '../../api/use-query';
import { functionPath, withParameters } from '../../ui/address';
import { ClaimBadge, ProofBadge } from '../../ui/badges';
import { Citations } from '../../ui/citations';
import { numberText, secondsText, sizeOf } from '../../ui/format';
import { Section, Stats } from '../../ui/layout';
import { RecordFiles } from '../../ui/record-files';
import { Loaded } from '../../ui/states';
import { type Column, Table } from '../../ui/table';

type Records = RecordSetQuery['records'];
type Row = Records['rows'][number];

const PAGE: number = 100;

const RECORD_SET = graphql(`
  query RecordSet($filter: FunctionFilter!, $offset: Int!) {
    records(filter: $filter) {
      totals { count optimal area bound claimed claimedArea areaWhereClaimed beaten }
      rows(first: 100, offset: $offset) {
        function { id label outputName inputs }
        maxDelay
        searchSeconds
        best { id rows cols area }
        lowerBound { area }
        optimal
        claim { rows cols area status source { key citation } }
      }
    }
  }
`);

const DELAY_LIMIT: Column<Row> = {
  name: 'Delay limit',
  numeric: true,
  cell: ({ maxDelay }) => numberText(maxDelay),
};

const NAME: Column<Row> = {
  name: 'Function',
  cell: ({ function: fn, best, maxDelay }) => (
    <>
      <Link href={withParameters(functionPath(fn), { lattice: maxDelay && best?.id })}>{fn.label}</Link>{' '}
      <span className="muted minor">{fn.outputName}</span>
    </>
  ),
};

const RECORD: readonly Column<Row>[] = [
  { name: 'Inputs', numeric: true, minor: true, cell: (row) => row.function.inputs.length },
  {
    name: 'Best',
    numeric: true,
    cell: ({ best }) =>
      best ? (
        <>
          {sizeOf(best)} = <strong>{numberText(best.area)}</strong>
        </>
      ) : (
        '–'
      ),
  },
  { name: 'Bound', numeric: true, cell: ({ lowerBound }) => numberText(lowerBound.area) },
  {
    name: 'Search',
    numeric: true,
    minor: true,
    cell: ({ searchSeconds }) => (searchSeconds > 0 ? secondsText(searchSeconds) : 'none'),
  },
  { name: 'Proof', minor: true, cell: ({ optimal }) => <ProofBadge optimal={optimal} /> },
];

const CLAIM: readonly Column<Row>[] = [
  {
    name: 'Published',
    numeric: true,
    cell: ({ claim }) =>
      claim ? (
        <span className="claimed">
          <span className="minor">{sizeOf(claim)} = </span>
          {claim.area}
        </span>
      ) : (
        '–'
      ),
  },
  {
    name: 'Claim is',
    minor: true,
    cell: ({ claim }) =>
      claim && (
        <>
          <ClaimBadge status={claim.status} /> <span className="muted">{claim.source.key}</span>
        </>
      ),
  },
];

function Totals({ totals }: Pick<Records, 'totals'>): ReactElement {
  const against = {
    name: 'Against the papers',
    value: `${numberText(totals.areaWhereClaimed)} to ${numberText(totals.claimedArea)}`,
    note: `smaller on ${totals.beaten} of the ${totals.claimed} with a claim`,
  };
  return (
    <Stats
      stats={[
        {
          name: 'Records',
          value: numberText(totals.count),
          note: `${numberText(totals.optimal)} proved optimal`,
        },
        { name: 'Total area', value: numberText(totals.area), note: 'switches' },
        { name: 'Total of the bounds', value: numberText(totals.bound) },
        ...(totals.claimed > 0 ? [against] : []),
      ]}
    />
  );
}

/** The totals, files and rows of the records that pass a filter. */
export function RecordSet({ filter }: { filter: FunctionFilter }): ReactElement {
  const [offset, setOffset] = useState(0);
  const query = useQuery(RECORD_SET, { filter, offset }, { keepPreviousData: true });
  return (
    <Loaded query={query} what="the records">
      {({ records: { totals, rows } }) => (
        <>
          <Totals totals={totals} />
          <Section title="Records" tools={<RecordFiles choice={{ filter }} />}>
            <Table
              label="records"
              rows={rows}
              columns={[
                NAME,
                ...(rows.some(({ maxDelay }) => maxDelay) ? [DELAY_LIMIT] : []),
                ...RECORD,
                ...(totals.claimed > 0 ? CLAIM : []),
              ]}
            />
            {totals.count > PAGE && (
              <div className="heading-row">
                <p className="muted" role="status">
                  {offset + 1} to {offset + rows.length} of {numberText(totals.count)}
                </p>
                <div className="toggles">
                  <button type="button" disabled={offset === 0} onClick={() => setOffset(offset - PAGE)}>
                    Previous
                  </button>
                  <button
                    type="button"
                    disabled={offset + PAGE >= totals.count}
                    onClick={() => setOffset(offset + PAGE)}
                  >
                    Next
                  </button>
                </div>
              </div>
            )}
            <Citations claims={rows.flatMap(({ claim }) => claim ?? [])} />
          </Section>
        </>
      )}
    </Loaded>
  );
}
