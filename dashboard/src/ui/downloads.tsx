import type { ReactElement } from 'react';
import type { TableFormat } from '#types';
import { useAction } from '../api/use-action';
import { download } from './download';
import { Failure } from './states';

export interface Offer {
  readonly label: string;
  readonly fileName: string;
  readonly text: () => Promise<string | Uint8Array<ArrayBuffer>> | string;
}

export function tableOffers(
  name: string,
  text: (format: TableFormat) => Promise<string>,
  bibtex?: () => Promise<string>,
): Offer[] {
  return [
    { label: 'CSV', fileName: `${name}.csv`, text: () => text('CSV') },
    { label: 'LaTeX', fileName: `${name}.tex`, text: () => text('LATEX') },
    ...(bibtex ? [{ label: 'BibTeX', fileName: `${name}.bib`, text: bibtex }] : []),
  ];
}

export function Downloads({ what, offers }: { what: string; offers: readonly Offer[] }): ReactElement {
  const { run, busy, error } = useAction();
  return (
    <div className="downloads" aria-busy={busy}>
      {offers.map(({ label, fileName, text }) => (
        <button
          key={label}
          type="button"
          className="small"
          aria-label={`Download ${what} as ${label}`}
          onClick={() => run(async () => download(fileName, await text()))}
        >
          ↓ {label}
        </button>
      ))}
      <Failure error={error} />
    </div>
  );
}
