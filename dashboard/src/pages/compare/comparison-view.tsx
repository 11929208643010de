import type { ReactElement } from 'react';
import { graphql } from '#operations';
import type { ComparisonQueryVariables } from '#types';
import { request } from '../../api/request';
import { useQuery } from '../../api/use-query';
import { changeAddress } from '../../ui/address';
import { Citations } from '../../ui/citations';
import { Downloads, tableOffers } from '../../ui/downloads';
import { Select } from '../../ui/fields';
import { secondsText } from '../../ui/format';
import { Section } from '../../ui/layout';
import { objectiveName } from '../../ui/objective';
import { QueryLink } from '../../ui/query-link';
import { Empty, Loaded } from '../../ui/states';
import { ImplementationNotes, ResultsTable, SummaryTable } from './comparison-tables';
import { HeadToHead } from './head-to-head';
import { COMPARISON, type Comparison, contendersOf } from './model';
import { ProfileChart } from './profile-chart';
import { TimeChart } from './time-chart';

const COMPARISON_TABLE = graphql(`
  query ComparisonTable(
    $suite: String!, $algorithms: [String!]!, $seconds: Float, $tightestDelay: Boolean!, $objective: Objective!, $rowsFrom: String, $format: TableFormat!
  ) {
    comparison(suite: $suite, algorithms: $algorithms, seconds: $seconds, tightestDelay: $tightestDelay, objective: $objective, rowsFrom: $rowsFrom) {
      table(format: $format)
      bibtex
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
    measure: objectiveName(comparison.objective),
    contenders,
  } as const;
  const offers = tableOffers(
    `${choice.suite}-comparison`,
    async (format) => (await request(COMPARISON_TABLE, { ...choice, format })).comparison.table,
    async () => (await request(COMPARISON_TABLE, { ...choice, format: 'LATEX' })).comparison.bibtex,
  );
  const cited = comparison.summaries.flatMap(({ entrant: { source } }) => (source ? [{ source }] : []));
  return (
    <>
      <p role="status">
        Over the {comparison.commonCount} of the suite’s {comparison.functionCount} functions that all of them
        ran.{' '}
        {comparison.seconds !== null &&
          `The atlas’s runs are those with a time limit of ${secondsText(comparison.seconds)}: one for each function, never the best of several.`}
      </p>
      <SummaryTable comparison={comparison} />
      <ImplementationNotes comparison={comparison} />
      {comparison.commonCount > 0 && (
        <div className="columns">
          <ProfileChart {...charted} />
          <TimeChart {...charted} />
          {contenders.length > 1 && <HeadToHead {...charted} />}
        </div>
      )}
      <Section title="By function" tools={<Downloads what="the comparison" offers={offers} />}>
        <ResultsTable comparison={comparison} />
        <Citations claims={cited} />
      </Section>
    </>
  );
}

function Narrowing({
  comparison,
  choice,
}: {
  comparison: Comparison;
  choice: ComparisonQueryVariables;
}): ReactElement {
  const budgets = [...new Set([...comparison.commonBudgets, comparison.seconds ?? []].flat())];
  return (
    <div className="filters">
      <Select
        label="Rows"
        value={choice.rowsFrom ?? ''}
        options={[
          ['', 'Those that all ran'],
          ...comparison.summaries.map(({ entrant }) => [entrant.key, `Those of ${entrant.title}`] as const),
        ]}
        onChange={(key) => changeAddress({ rows: key || null })}
      />
      {budgets.length > 0 && (
        <Select
          label="Time limit of the runs"
          value={String(comparison.seconds)}
          options={budgets.map((seconds) => [String(seconds), secondsText(seconds)])}
          onChange={(seconds) => changeAddress({ seconds })}
        />
      )}
    </div>
  );
}

export function ComparisonView({ choice }: { choice: ComparisonQueryVariables }): ReactElement {
  const query = useQuery(COMPARISON, choice, { keepPreviousData: true });
  return (
    <Section title="Totals" tools={<QueryLink query={query} />}>
      <Loaded query={query} what="the comparison">
        {({ comparison }) => (
          <>
            <Narrowing comparison={comparison} choice={choice} />
            {comparison.rows.length === 0 ? (
              <Empty title="No function was run by all of these.">
                Choose fewer algorithms, or take the rows from one of them.
              </Empty>
            ) : (
              <Results comparison={comparison} choice={choice} />
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}
