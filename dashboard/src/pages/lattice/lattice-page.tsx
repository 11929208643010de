import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import type { LatticePageQuery } from '#types';
import { useQuery } from '../../api/use-query';
import { functionPath, useAddress } from '../../ui/address';
import { functionTitle, numberText, sizeOf } from '../../ui/format';
import { PageHeading } from '../../ui/layout';
import { QueryLink } from '../../ui/query-link';
import { Empty, Loaded } from '../../ui/states';
import { ShownLattice } from '../function/lattice-section';

const LATTICE_PAGE = graphql(`
  query LatticePage($id: ID!, $ref: FunctionRef) {
    lattice(id: $id, function: $ref) {
      id permanentId rows cols area isRecord optimal
      function { id label inputs best { id rows cols area } }
    }
  }
`);

function standingText({
  area,
  isRecord,
  optimal,
  function: { best },
}: NonNullable<LatticePageQuery['lattice']>): string {
  if (!best || best.area === area)
    return `It ${isRecord ? 'holds' : 'equals'} the record${optimal ? ', and is proved optimal' : ''}.`;
  return `The record is now ${sizeOf(best)} = ${numberText(best.area)}.`;
}

export default function LatticePage({ id }: { id: string }): ReactElement {
  const label = useAddress().get('function');
  const query = useQuery(LATTICE_PAGE, { id, ref: label ? { label } : undefined });
  const lattice = query.data?.lattice;
  const title = lattice ? `A ${sizeOf(lattice)} lattice for ${functionTitle(lattice.function)}` : 'A lattice';
  return (
    <>
      <PageHeading title={title} tools={<QueryLink query={query} />}>
        {lattice && (
          <>
            Lattice <code>{lattice.permanentId}</code>, verified for{' '}
            <Link href={functionPath(lattice.function)}>{functionTitle(lattice.function)}</Link>.{' '}
            {standingText(lattice)}
          </>
        )}
      </PageHeading>
      <Loaded query={query} what="the lattice">
        {() =>
          lattice ? (
            <ShownLattice fn={lattice.function} latticeId={lattice.id} />
          ) : (
            <Empty title="The atlas has no such lattice, or an admin has hidden it." />
          )
        }
      </Loaded>
    </>
  );
}
