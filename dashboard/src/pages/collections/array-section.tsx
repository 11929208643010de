import { type ReactElement, useState } from 'react';
import { graphql } from '../../../generated/index.js';
import { useQuery } from '../../api/use-query.js';
import { download } from '../../ui/download.js';
import { numberText, sizeOf } from '../../ui/format.js';
import { Section } from '../../ui/layout.js';
import { Empty, Loaded } from '../../ui/states.js';

const BENCHMARK_ARRAY = graphql(`
  query BenchmarkArray($name: String!, $seconds: Float!) {
    benchmark(name: $name) { array(seconds: $seconds) { rows cols area paddedArea svg } }
  }
`);

const SEARCH_SECONDS: number = 5;

function FoundArray({ name }: { name: string }): ReactElement {
  const query = useQuery(BENCHMARK_ARRAY, { name, seconds: SEARCH_SECONDS });
  return (
    <Loaded query={query} what="the array">
      {({ benchmark }) => {
        if (!benchmark?.array) return <Empty title="An output has no lattice yet." />;
        const { area, paddedArea, svg } = benchmark.array;
        return (
          <>
            <p>
              {sizeOf(benchmark.array)} = <strong>{numberText(area)}</strong>. The best lattices, padded to
              one height, take {numberText(paddedArea)}.{' '}
              <button type="button" className="small" onClick={() => download(`${name}-array.svg`, svg)}>
                Download the drawing
              </button>
            </p>
            {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
            <section className="array" tabIndex={0} aria-label="Drawing of the array">
              <img
                src={`data:image/svg+xml,${encodeURIComponent(svg)}`}
                alt={`The outputs of ${name}, side by side`}
              />
            </section>
          </>
        );
      }}
    </Loaded>
  );
}

/** It sets the server to work, so it waits to be asked. */
export function ArraySection({ name }: { name: string }): ReactElement {
  const [isWanted, setWanted] = useState(false);
  return (
    <Section title="One array for all outputs">
      {isWanted ? (
        <FoundArray name={name} />
      ) : (
        <p>
          The outputs side by side at one height, with a column of 0 between them.{' '}
          <button type="button" onClick={() => setWanted(true)}>
            Search for {SEARCH_SECONDS} s
          </button>
        </p>
      )}
    </Section>
  );
}
