import { expect, test } from 'vitest';
import { emptyAtlas } from '../support/in-process.js';

const QUERY = `query ($text: String!, $technique: DecompositionTechnique) {
  function(ref: { expression: $text }) {
    decomposition(technique: $technique) { lattice { rows cols } nodes { depth technique placement { rows cols } function { best { area } } } }
  }
}`;

test('the structural techniques give trees that are stored, dumped and restored', async () => {
  const [atlas, other] = [await emptyAtlas(), await emptyAtlas()];
  const ask = async (at, text, technique) => (await at.get(QUERY, { text, technique })).decomposition;
  const tree = await ask(atlas, 'a b ^ c d ^ e f', 'DISJOINT_SUPPORT');
  expect(tree.nodes[0]).toMatchObject({ technique: 'DISJOINT_SUPPORT', placement: tree.lattice });
  expect(Math.max(...tree.nodes.map(({ depth }) => depth))).toBeGreaterThan(1);
  for (const { placement, function: part } of tree.nodes)
    expect(part.best.area).toBeLessThanOrEqual(placement.rows * placement.cols);
  for (const technique of ['SYMMETRIC', 'DECISION_DIAGRAM'])
    expect((await ask(atlas, 'a b + a c + b c', technique)).nodes).toMatchObject([{ technique }]);
  await expect(ask(atlas, 'a b + a c + b c', 'DISJOINT_SUPPORT')).rejects.toMatchObject({
    code: 'NOT_APPLICABLE',
  });
  await other.restore(await atlas.exported(false));
  expect(await other.exported(false)).toContain('"disjoint-support"');
});
