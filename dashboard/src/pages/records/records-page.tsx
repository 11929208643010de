import type { ReactElement } from 'react';
import { Link, Redirect } from 'wouter';
import { counted } from '../../../../src/formats/text';
import { useQuery } from '../../api/use-query';
import { useAddress, withParameters } from '../../ui/address';
import { PageHeading } from '../../ui/layout';
import { MissingLabels } from '../../ui/missing-labels';
import { QueryLink } from '../../ui/query-link';
import { RecordFiles } from '../../ui/record-files';
import { Empty, Loaded } from '../../ui/states';
import { SUITES, type Suite } from '../../ui/suites';
import { ClaimsChart } from './claims-chart';
import { RecordFilters, recordsVariables } from './record-filters';
import { RecordsTable } from './records-table';
import { useRecords } from './use-records';

function SuiteSummary({ suite: { name, description, missingLabels } }: { suite: Suite }): ReactElement {
  return (
    <p className="lede">
      {description} <Link href={`/suites/${name}`}>See its totals</Link>.
      <MissingLabels labels={missingLabels} />
    </p>
  );
}

export default function RecordsPage(): ReactElement {
  const variables = recordsVariables(useAddress());
  const { suite: suiteName, search } = variables.filter;
  const suites = useQuery(SUITES, {}).data?.suites ?? [];
  const suite = suites.find(({ name }) => name === suiteName);
  const records = useRecords(variables);
  // Its claims hold under delay limits, which only the suite's own page applies.
  if (suite?.limitsDelay && !search && !variables.byVolume)
    return <Redirect to={`/suites/${suite.name}`} replace />;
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
                <Link href={withParameters('/records', { search })}>Search all suites</Link>
              ) : (
                <Link href="/records">Clear the filters</Link>
              )}
            </Empty>
          ) : (
            <>
              {suite && !variables.byVolume && rows.length > 2 && rows.some(({ bestClaim }) => bestClaim) && (
                <ClaimsChart suite={suite.name} rows={rows} />
              )}
              <RecordFiles choice={variables} objective={variables.byVolume ? 'VOLUME' : 'AREA'} />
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
