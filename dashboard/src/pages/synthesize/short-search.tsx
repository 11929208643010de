import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import type { ShortSearchQuery } from '#types';
import { functionPath, withParameters } from '../../ui/address';
import { ProofBadge } from '../../ui/badges';
import { numberText, sizeOf } from '../../ui/format';
import { Section, Stats } from '../../ui/layout';
import { Empty } from '../../ui/states';
import { ShownLattice } from '../function/lattice-section';

/** What a visitor without a token gets. */
export const SHORT_SECONDS: number = 3;

export const SHORT_SEARCH = graphql(`
  query ShortSearch($ref: FunctionRef!, $seconds: Float!, $maxDelay: Int, $seed: Int) {
    function(ref: $ref) {
      search(seconds: $seconds, maxDelay: $maxDelay, seed: $seed) {
        id rows cols area optimal(maxDelay: $maxDelay)
        function { id label inputs lowerBound(maxDelay: $maxDelay) { area } }
      }
    }
  }
`);

export function ShortSearchResult({ result }: { result: ShortSearchQuery }): ReactElement {
  const lattice = result.function?.search;
  if (!lattice)
    return (
      <Empty
        title={
          result.function ? 'No lattice was found within these limits.' : 'The atlas has no such function.'
        }
      />
    );
  const fn = lattice.function;
  return (
    <Section
      title="The result"
      tools={
        <Link href={withParameters(functionPath(fn), { lattice: lattice.id })}>Open the function’s page</Link>
      }
    >
      <Stats
        stats={[
          { name: 'Lattice', value: `${sizeOf(lattice)} = ${numberText(lattice.area)}` },
          {
            name: 'Proved bound',
            value: numberText(fn.lowerBound.area),
            note: <ProofBadge optimal={lattice.optimal} />,
          },
        ]}
      />
      <ShownLattice fn={fn} latticeId={lattice.id} />
    </Section>
  );
}
