import { type ReactElement, useMemo } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import type { FeaturedQuery } from '#types';
import { useQuery } from '../../api/use-query';
import { criticalPathOf } from '../../figures/critical-path';
import { LiveLattice } from '../../figures/live-lattice';
import { functionPath } from '../../ui/address';
import { ProofBadge } from '../../ui/badges';
import { sizeOf } from '../../ui/format';
import { Loaded } from '../../ui/states';

type Featured = NonNullable<FeaturedQuery['function']>;

/** Small enough to follow by eye, and smaller than a paper's "optimum". */
const FEATURED = graphql(`
  query Featured {
    function(ref: { label: "b12:1" }) {
      id label inputs optimal
      best { rows cols cells criticalPath criticalPathSites { row col } }
      bestClaim { rows cols }
    }
  }
`);

function Drawn({ fn, best }: { fn: Featured; best: NonNullable<Featured['best']> }): ReactElement {
  const preset = useMemo(() => criticalPathOf(best), [best]);
  const frame = (drawing: ReactElement): ReactElement => (
    <figure className="figure">
      {drawing}
      <figcaption>
        <p>
          <Link href={functionPath(fn)}>{fn.label}</Link> in {sizeOf(best)}{' '}
          <ProofBadge optimal={fn.optimal} />
          {fn.bestClaim && ` The best in print is ${sizeOf(fn.bestClaim)}.`}
        </p>
      </figcaption>
    </figure>
  );
  return <LiveLattice cells={best.cells} inputs={fn.inputs} preset={preset} frame={frame} />;
}

export function FeaturedLattice(): ReactElement {
  return (
    <Loaded query={useQuery(FEATURED, {})} what="a lattice">
      {({ function: fn }) => fn?.best && <Drawn fn={fn} best={fn.best} />}
    </Loaded>
  );
}
