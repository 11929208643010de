import { expect, test } from 'vitest';
import { readLatticeAlone } from '../../src/index.js';
import { emptyAtlas } from '../support/in-process.js';

const IMPORT = 'mutation { importBenchmark(input: { name: "c--d", text: "a b + c d e" }) { added } }';
const about = (atlas, fields) => atlas.get(`{ function(ref: { label: "c--d:0" }) { ${fields} } }`);

test("a lattice's permanent id survives a dump and a restore, where its id does not", async () => {
  const [first, second] = [await emptyAtlas(), await emptyAtlas()];
  await first.get(IMPORT);
  const { best } = await about(first, 'best { id permanentId cells bibtex }');
  expect(best.bibtex).toContain(`url = {/lattices/${best.permanentId}?function=c--d:0}`);
  await second.get('{ function(ref: { expression: "a ^ b" }) { best { id } } }');
  await second.restore(await first.exported());
  const found = await second.get(`{ lattice(id: "${best.permanentId}") { id cells bibtex } }`);
  expect(found).toEqual({
    id: expect.not.stringMatching(`^${best.id}$`),
    cells: best.cells,
    bibtex: best.bibtex,
  });
});

test('a file can name its function, and still reads the same', async () => {
  const atlas = await emptyAtlas();
  await atlas.get(IMPORT);
  for (const format of ['TEXT', 'JSON', 'SVG', 'BLIF', 'VERILOG', 'SPICE']) {
    const { best } = await about(
      atlas,
      `best { plain: export(format: ${format}) named: export(format: ${format}, named: true) }`,
    );
    expect(best.named).toContain(format === 'SVG' ? '<!-- function: c- -d:0 -->' : 'c--d:0');
    if (format === 'TEXT' || format === 'JSON')
      expect(readLatticeAlone(best.named)).toEqual(readLatticeAlone(best.plain));
  }
});

test('a check says whether a lattice would be a record, and stores none', async () => {
  const atlas = await emptyAtlas();
  await atlas.get(IMPORT);
  const assess = (lattice) =>
    atlas.get(
      'query ($lattice: String!) { assessLattice(function: { label: "c--d:0" }, lattice: $lattice) { rejection { expected } area wouldBeRecord } }',
      { lattice },
    );
  const { best } = await about(atlas, 'best { area text: export(format: TEXT) }');
  expect(await assess(best.text)).toEqual({ rejection: null, area: best.area, wouldBeRecord: false });
  expect(await assess('a')).toMatchObject({
    rejection: { expected: expect.any(Boolean) },
    wouldBeRecord: null,
  });
  for (const { id } of (await about(atlas, 'lattices { nodes { id } }')).lattices.nodes)
    await atlas.hide('LATTICE', id);
  expect((await assess(best.text)).wouldBeRecord).toBe(true);
  expect((await about(atlas, 'lattices { totalCount }')).lattices.totalCount).toBe(0);
});
