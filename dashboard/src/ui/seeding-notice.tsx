import type { ReactNode } from 'react';
import useSWR from 'swr';
import { graphql } from '#operations';
import { request } from '../api/request';
import { CACHING } from '../api/use-query';

const SEEDING = graphql(`
  query Seeding {
    host { seeding { loaded total } }
  }
`);

export function SeedingNotice(): ReactNode {
  const { data: seeding } = useSWR('seeding', async () => (await request(SEEDING, {})).host.seeding, {
    ...CACHING,
    refreshInterval: (latest) => (latest ? 1000 : 0),
  });
  return (
    seeding && (
      <p className="notice info">
        The papers’ functions are here, and the other records are still being verified: {seeding.loaded} of{' '}
        {seeding.total} benchmarks so far.
        <progress aria-label="Benchmarks loaded" value={seeding.loaded} max={seeding.total} />
      </p>
    )
  );
}
