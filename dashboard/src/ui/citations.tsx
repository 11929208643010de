import type { ReactElement } from 'react';

interface Cited {
  readonly source: { readonly key: string; readonly citation: string };
}

/** Each paper of some claims once, under the key by which the tables name it. */
export function Citations({ claims }: { claims: readonly Cited[] }): ReactElement {
  const sources = new Map(claims.map(({ source }) => [source.key, source.citation]));
  return (
    <ul className="citations">
      {Array.from(sources, ([key, citation]) => (
        <li key={key}>
          <strong>{key}</strong> {citation}
        </li>
      ))}
    </ul>
  );
}
