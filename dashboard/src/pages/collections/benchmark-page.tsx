import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import { useQuery } from '../../api/use-query';
import { PageHeading } from '../../ui/layout';
import { Empty, Loaded } from '../../ui/states';
import { ArraySection } from './array-section.js';
import { RecordSet } from './record-set';

const BENCHMARK = graphql(`
  query BenchmarkPage($name: String!) {
    benchmark(name: $name) { suite { name title } }
  }
`);

export default function BenchmarkPage({ name }: { name: string }): ReactElement {
  const query = useQuery(BENCHMARK, { name });
  const suite = query.data?.benchmark?.suite;
  return (
    <>
      <PageHeading title={name}>
        {suite && (
          <>
            Each output of this benchmark, from the suite{' '}
            <Link href={`/suites/${suite.name}`}>{suite.title}</Link>.
          </>
        )}
      </PageHeading>
      <Loaded query={query} what="the benchmark">
        {() =>
          suite ? (
            <>
              <RecordSet filter={{ benchmark: name }} />
              <ArraySection key={name} name={name} />
            </>
          ) : (
            <Empty title="The atlas has no such benchmark.">
              It may not be imported yet. <Link href="/suites">See the suites</Link>.
            </Empty>
          )
        }
      </Loaded>
    </>
  );
}
