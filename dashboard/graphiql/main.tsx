// GraphiQL on the examples, or on the operation in the address: /graphiql/?query=…&variables=…
import { createGraphiQLFetcher } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import { createRoot } from 'react-dom/client';
import { openSocket } from '../src/api/socket';
import { authorization, storedToken } from '../src/api/token';
import 'graphiql/style.css';
import './page.css';

const examples: string[] = Object.values(
  import.meta.glob<string>('./examples/*.graphql', { query: '?raw', import: 'default', eager: true }),
);
const address: URLSearchParams = new URLSearchParams(location.search);
const query: string | undefined = address.get('query') ?? undefined;

/** The dashboard's token is sent without being shown. One typed under Headers comes first. */
function fetchWithToken(url: RequestInfo | URL, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(authorization(storedToken()));
  for (const [name, value] of new Headers(init.headers)) headers.set(name, value);
  return fetch(url, { ...init, headers });
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <GraphiQL
    fetcher={createGraphiQLFetcher({
      url: '/graphql',
      fetch: fetchWithToken,
      wsClient: openSocket(),
      enableIncrementalDelivery: false,
    })}
    defaultTabs={examples.map((example) => ({ query: example }))}
    query={query}
    variables={query && (address.get('variables') ?? '')}
    defaultEditorToolsVisibility={address.has('variables')}
  >
    <GraphiQL.Logo>
      <a className="graphiql-logo-link" href="/">
        Lattice Atlas
      </a>
    </GraphiQL.Logo>
  </GraphiQL>,
);
