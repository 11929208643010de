import { escapeLatex } from '../write-table.js';

export interface CitedLattice {
  readonly permanentId: string;
  readonly url: string;
  /** The function's label, or another name for it. */
  readonly subject: string;
  readonly rows: number;
  readonly cols: number;
  readonly algorithm: string;
  readonly contributorName: string;
  readonly createdAt: Date;
  readonly reference: string | null;
}

export function latticeBibtex({
  permanentId,
  url,
  subject,
  rows,
  cols,
  algorithm,
  contributorName,
  createdAt,
  reference,
}: CitedLattice): string {
  const fields = {
    author: `{${escapeLatex(contributorName)}}`,
    title: `A verified $${rows} \\times ${cols}$ switching lattice for {${escapeLatex(subject)}}`,
    howpublished: `Lattice Atlas, lattice ${permanentId}`,
    url,
    year: createdAt.getUTCFullYear(),
    note: escapeLatex(`Method: ${algorithm}. ${reference ?? ''}`.trim()),
  };
  const lines = Object.entries(fields).map(([name, value]) => `  ${name} = {${value}}`);
  return `@misc{lattice-atlas-${permanentId},\n${lines.join(',\n')}\n}\n`;
}
