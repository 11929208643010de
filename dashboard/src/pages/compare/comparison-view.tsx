import type { ReactElement } from 'react';
import { graphql } from '#operations';
import type { ComparisonQueryVariables } from '#types';
import { request } from '../../api/request';
import { useQuery } from '../../api/use-query';
import { Citations } from '../../ui/citations';
import { Downloads, tableOffers } from '../../ui/downloads';
import { Section } from '../../ui/layout';
import { QueryLink } from '../../ui/query-link';
import { Empty, Loaded } from '../../ui/states';
import { ImplementationNotes, ResultsTable, SummaryTable } from './comparison-tables';
import { HeadToHead } from './head-to-head';
import { COMPARISON, type Comparison, contendersOf } from './model';
import { ProfileChart } from './profile-chart';
import { TimeChart } from './time-chart';

const COMPARISON_TABLE = graphql(`
  query ComparisonTable(
    $suite: String!, $algorithms: [String!]!, $seconds: Float, $tightestDelay: Boolean!, $objective: Objective!, $format: TableFormat!
  ) {
    comparison(suite: $suite, algorithms: $algorithms, seconds: $seconds, tightestDelay: $tightestDelay, objective: $objective) {
      table(format: $format)
    }
  }
`);

function Results({
  comparison,
  choice,
}: {
  comparison: Comparison;
  choice: ComparisonQueryVariables;
}): ReactElement {
  const contenders = contendersOf(comparison);
  const charted = {
    suite: choice.suite,
    measure: comparison.objective === 'VOLUME' ? 'Volume' : 'Area',
    contenders,
  } as const;
  const offers = tableOffers(
    `${choice.suite}-comparison`,
    async (format) => (await request(COMPARISON_TABLE, { ...choice, format })).comparison.table,
  );
  const cited = comparison.summaries.flatMap(({ entrant: { source } }) => (source ? [{ source }] : []));
  return (
    <>
      <p role="status">
        Over the {comparison.commonCount} of the suite’s {comparison.functionCount} functions that all of them
        ran.
      </p>
      <SummaryTable comparison={comparison} />
      <ImplementationNotes comparison={comparison} />
      <div className="columns">
        <ProfileChart {...charted} />
        <TimeChart {...charted} />
        {contenders.length > 1 && <HeadToHead {...charted} />}
      </div>
      <Section title="By function" tools={<Downloads what="the comparison" offers={offers} />}>
        <ResultsTable comparison={comparison} />
        <Citations claims={cited} />
      </Section>
    </>
  );
}

export function ComparisonView({ choice }: { choice: ComparisonQueryVariables }): ReactElement {
  const query = useQuery(COMPARISON, choice, { keepPreviousData: true });
  return (
    <Section title="Totals" tools={<QueryLink query={query} />}>
      <Loaded query={query} what="the comparison">
        {({ comparison }) =>
          comparison.commonCount === 0 ? (
            <Empty title="No function was run by all of these.">
              Choose fewer algorithms, or another time limit.
            </Empty>
          ) : (
            <Results comparison={comparison} choice={choice} />
          )
        }
      </Loaded>
    </Section>
  );
}
