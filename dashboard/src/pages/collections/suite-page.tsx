import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import { useQuery } from '../../api/use-query';
import { withParameters } from '../../ui/address';
import { PageHeading, Section } from '../../ui/layout';
import { MissingLabels } from '../../ui/missing-labels';
import { Empty, Loaded } from '../../ui/states';
import { RecordSet } from './record-set';

const SUITE = graphql(`
  query SuitePage($name: String!) {
    suite(name: $name) { title description missingLabels limitsDelay benchmarks { name } }
  }
`);

export default function SuitePage({ name }: { name: string }): ReactElement {
  const query = useQuery(SUITE, { name });
  const suite = query.data?.suite;
  const compare = withParameters('/compare', { suite: name, delay: suite?.limitsDelay ? 'tightest' : null });
  return (
    <>
      <PageHeading
        title={suite?.title ?? name}
        tools={suite && <Link href={compare}>Compare algorithms on it</Link>}
      >
        {suite && (
          <>
            {suite.description}{' '}
            {suite.limitsDelay && 'Each record is the best under the table’s limit on the critical path.'}
            <MissingLabels labels={suite.missingLabels} />
          </>
        )}
      </PageHeading>
      <Loaded query={query} what="the suite">
        {() =>
          suite ? (
            <>
              <RecordSet filter={{ suite: name }} />
              {suite.benchmarks.length > 1 && (
                <Section title="Benchmarks">
                  <ul className="names">
                    {suite.benchmarks.map((each) => (
                      <li key={each.name}>
                        <Link href={`/benchmarks/${each.name}`}>{each.name}</Link>
                      </li>
                    ))}
                  </ul>
                </Section>
              )}
            </>
          ) : (
            <Empty title="The atlas has no such suite.">
              <Link href="/suites">See all the suites</Link>.
            </Empty>
          )
        }
      </Loaded>
    </>
  );
}
