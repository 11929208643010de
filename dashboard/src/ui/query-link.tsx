import type { ReactElement } from 'react';
import type { Query } from '../api/use-query';
import { withParameters } from './address';

/** Node refuses a request whose headers pass 16 kB, and a pasted file can be far longer. */
const MAX_ADDRESS: number = 8000;

export function QueryLink({
  query,
}: {
  query: Pick<Query<unknown>, 'operation' | 'variables'>;
}): ReactElement {
  const bare = { query: String(query.operation).trim() };
  const whole = withParameters('/graphiql/', {
    ...bare,
    variables: JSON.stringify(query.variables, null, 2),
  });
  return (
    <a className="query-link" href={whole.length <= MAX_ADDRESS ? whole : withParameters('/graphiql/', bare)}>
      Open in GraphiQL
    </a>
  );
}
