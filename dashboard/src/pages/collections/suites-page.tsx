import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../../api/use-query';
import { numberText } from '../../ui/format';
import { PageHeading } from '../../ui/layout';
import { Loaded } from '../../ui/states';
import { SUITES } from '../../ui/suites';

export default function SuitesPage(): ReactElement {
  const query = useQuery(SUITES, {});
  return (
    <>
      <PageHeading title="Suites">
        Benchmark circuits, families of functions, and the tables of the papers.
      </PageHeading>
      <Loaded query={query} what="the suites">
        {({ suites }) => (
          <ul className="cards">
            {suites
              .toSorted((a, b) => a.title.localeCompare(b.title))
              .map(({ name, title, description, functionCount }) => (
                <li key={name}>
                  <Link href={`/suites/${name}`}>{title}</Link>{' '}
                  <span className="muted">{numberText(functionCount)} functions</span>
                  <p className="hint">{description}</p>
                </li>
              ))}
          </ul>
        )}
      </Loaded>
    </>
  );
}
