import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import { counted } from '../../../../src/formats/text';
import { request } from '../../api/request';
import { useQuery } from '../../api/use-query';
import { useAddress, withParameters } from '../../ui/address';
import { Downloads, tableOffers } from '../../ui/downloads';
import { PageHeading } from '../../ui/layout';
import { objectiveIn } from '../../ui/objective';
import { QueryLink } from '../../ui/query-link';
import { Empty, Loaded } from '../../ui/states';
import { SUITES, type Suite } from '../../ui/suites';
import { ClaimsChart } from './claims-chart';
import { RecordFilters, recordsVariables } from './record-filters';
import { RecordsTable } from './records-table';
import { useRecords } from './use-records';

const RECORDS_TABLE = graphql(`
  query RecordsTable($suite: String!, $format: TableFormat!, $objective: Objective!) {
    suite(name: $suite) { recordsTable(format: $format, objective: $objective) }
  }
`);

function SuiteSummary({ suite: { name, description, missingLabels } }: { suite: Suite }): ReactElement {
  const missing = [...new Set(missingLabels.map((label) => label.split(':')[0]))];
  const objective = objectiveIn(useAddress());
  const offers = tableOffers(`${name}-${objective === 'VOLUME' ? 'volumes' : 'records'}`, async (format) => {
    const { suite } = await request(RECORDS_TABLE, { suite: name, format, objective });
    return suite?.recordsTable ?? '';
  });
  return (
    <div className="heading-row">
      <p className="lede">
        {description}
        {missing.length > 0 && (
          <span className="hint">
            Not imported yet: {counted(missingLabels.length, 'function')} of {missing.join(', ')}. Add the PLA
            files with <code>lattice-atlas import</code>.
          </span>
        )}
      </p>
      <Downloads what="the suite’s records" offers={offers} />
    </div>
  );
}

export default function RecordsPage(): ReactElement {
  const variables = recordsVariables(useAddress());
  const { suite: suiteName, search } = variables.filter;
  const suites = useQuery(SUITES, {}).data?.suites ?? [];
  const suite = suites.find(({ name }) => name === suiteName);
  const records = useRecords(variables);
  return (
    <>
      <PageHeading title="Records" tools={<QueryLink query={records} />}>
        {variables.byVolume
          ? 'The smallest lattice of each function that can be built, wiring included: rows × columns × (layers + 1).'
          : 'The smallest verified switching lattice of each function, beside its proved bound and the best size in print.'}
      </PageHeading>
      <RecordFilters suites={suites} />
      {suite && <SuiteSummary suite={suite} />}
      <Loaded query={records} what="the records">
        {({ rows, totalCount, showMore }) =>
          rows.length === 0 ? (
            <Empty title="No function matches.">
              {suiteName && search ? (
                <Link href={withParameters('/', { search })}>Search all suites</Link>
              ) : (
                <Link href="/">Clear the filters</Link>
              )}
            </Empty>
          ) : (
            <>
              {suite && !variables.byVolume && rows.length > 2 && rows.some(({ bestClaim }) => bestClaim) && (
                <ClaimsChart suite={suite.name} rows={rows} />
              )}
              <RecordsTable rows={rows} variables={variables} />
              <div className="heading-row">
                <p className="muted" role="status">
                  Showing {rows.length} of {counted(totalCount, 'function')}. The papers’ labels, in grey, are
                  inferred from their tables.
                </p>
                {showMore && (
                  <button type="button" onClick={showMore}>
                    Show more
                  </button>
                )}
              </div>
            </>
          )
        }
      </Loaded>
    </>
  );
}
