import type { ReactElement } from 'react';

/** What a reader passed over in a text, or could have taken in another way. */
export function Warnings({ warnings = [] }: { warnings?: readonly string[] }): ReactElement | null {
  if (warnings.length === 0) return null;
  return (
    <ul className="notice info warnings" aria-label="Warnings">
      {[...new Set(warnings)].map((warning) => (
        <li key={warning}>{warning}</li>
      ))}
    </ul>
  );
}
