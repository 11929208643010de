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
