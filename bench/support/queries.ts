// What the server's benchmarks ask.
import type { ServedAtlas } from './served-atlas.js';

export const LOOKUP: string = `query ($label: String!) { function(ref: { label: $label }) {
  label optimal lowerBound { area reason } best { rows cols area criticalPath algorithm { name } contributor { name } } } }`;

export async function publishedLabels(atlas: ServedAtlas): Promise<string[]> {
  const { nodes } = await atlas.get<{ nodes: { label: string }[] }>(
    '{ functions(filter: { suite: "published" }, first: 1000) { nodes { label best { area } } } }',
  );
  return nodes.map(({ label }) => label);
}

export const SUBMIT: string = `mutation ($input: SubmitLatticeInput!) {
  submitLattice(input: $input) { ... on LatticeAccepted { lattice { id } } } }`;

export const SYNTHESIZE: string = 'mutation ($input: SynthesizeInput!) { synthesize(input: $input) { id } }';

/** A different right lattice for each number from 1: a column for each of its bits. */
export function numberedSubmission(number: number): { function: object; lattice: string; algorithm: string } {
  const columns = [...number.toString(2)].map((bit) => (bit === '1' ? 'ab' : '00'));
  const lattice = [0, 1].map((row) => columns.map((column) => column[row]).join(' ')).join('\n');
  return { function: { expression: 'a & b' }, lattice, algorithm: 'numbered' };
}
