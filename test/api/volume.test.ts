import { expect, test } from 'vitest';
import { loadRecords } from '../../src/atlas/seeds/load-records.js';
import { readRecordFiles } from '../../src/atlas/seeds/record-files.js';
import { writeRecords } from '../../src/atlas/seeds/write-records.js';
import { replaceClaims } from '../../src/store/claims.js';
import { scratchFolder } from '../support/atlas.js';
import { as, emptyAtlas } from '../support/in-process.js';

const AND = '{ expression: "a b" }';
const SIZE = 'area layerCount volume contributor { name }';
const RECORDS = `volumeRecord { ${SIZE} } volumeHistory { volume } layoutFront { area layerCount }`;

/** Layouts of a b, by their volume. */
const LAYOUTS = {
  6: {
    cells: [['a'], ['b']],
    layers: [
      [['a'], ['b']],
      [['b'], ['b']],
    ],
  },
  8: {
    cells: [
      ['a', '0'],
      ['b', '0'],
    ],
    layers: [
      [
        ['a', 'b'],
        ['b', 'b'],
      ],
    ],
  },
  12: {
    cells: [
      ['a', '0'],
      ['b', '0'],
    ],
    layers: [
      [
        ['a', null],
        ['b', null],
      ],
      [
        ['b', null],
        ['b', null],
      ],
    ],
  },
};

async function submit(atlas, contributor, volume, ref = AND) {
  const { layout } = await atlas.get(
    `mutation ($layout: String!) { submitLayout(input: { function: ${ref}, layout: $layout, algorithm: "by-hand" }) {
      ... on LayoutAccepted { layout { id } } } }`,
    { layout: JSON.stringify(LAYOUTS[volume]) },
    as(contributor),
  );
  return layout.id;
}

test('a function has a record of volume, its history and a front, without what is hidden', async () => {
  const atlas = await emptyAtlas();
  const records = (more = '') => atlas.get(`{ function(ref: ${AND}) { ${RECORDS} ${more} } }`);
  expect(await records()).toEqual({ volumeRecord: null, volumeHistory: [], layoutFront: [] });
  await submit(atlas, 'first', 12);
  const best = await submit(atlas, 'second', 6);
  await submit(atlas, 'third', 8);
  const equal = await submit(atlas, 'late', 6);
  expect(await records('flat: volumeRecord(maxLayers: 1) { volume }')).toEqual({
    volumeRecord: { area: 2, layerCount: 2, volume: 6, contributor: { name: 'second' } },
    volumeHistory: [{ volume: 12 }, { volume: 6 }],
    layoutFront: [
      { area: 4, layerCount: 1 },
      { area: 2, layerCount: 2 },
    ],
    flat: { volume: 8 },
  });

  const job = await atlas.job(
    `synthesize(input: { function: ${AND}, objective: VOLUME })`,
    'optimal layout { id }',
  );
  expect(job).toEqual({ optimal: true, layout: { id: best } });
  for (const id of [best, equal]) await atlas.hide('LAYOUT', id);
  expect((await records()).volumeRecord).toMatchObject({ volume: 8, contributor: { name: 'third' } });
});

test('a job for a layout is memoized apart from one for area, and is optimal only by its own goal', async () => {
  const atlas = await emptyAtlas();
  const fields =
    'id optimal parameters { objective maxLayers } lattice { id area } layout { volume lattice { id } }';
  const run = (more) =>
    atlas.job(`synthesize(input: { function: ${AND}, cold: true, threads: 1, ${more} })`, fields);
  const [area, volume, flat] = [await run(''), await run('objective: VOLUME'), await run('maxLayers: 1')];
  expect(area).toMatchObject({ optimal: true, parameters: { objective: null }, layout: null });
  expect(volume).toMatchObject({ optimal: true, parameters: { objective: 'VOLUME' }, lattice: { area: 2 } });
  expect(volume.layout).toEqual({ volume: 6, lattice: { id: volume.lattice.id } });
  expect(flat).toMatchObject({
    optimal: true,
    parameters: { objective: 'AREA', maxLayers: 1 },
    layout: { volume: 8 },
  });
  expect(await run('objective: VOLUME')).toEqual(volume);
  expect(await run('objective: VOLUME, seconds: 0')).toMatchObject({
    optimal: false,
    layout: { volume: 24 },
  });
  await expect(run('objective: VOLUME, algorithm: "janus"')).rejects.toMatchObject({
    code: 'NOT_APPLICABLE',
  });

  // A cancelled job keeps the layout that it had.
  const { id } = await atlas.get(
    'mutation { synthesize(input: { function: { expression: "a ^ b ^ c" }, objective: VOLUME, threads: 1 }) { id } }',
  );
  const look = () => atlas.get(`{ job(id: "${id}") { state layout { volume } } }`);
  await expect
    .poll(look, { timeout: 60_000 })
    .toEqual({ state: 'RUNNING', layout: { volume: expect.any(Number) } });
  await atlas.get(`mutation { cancelJob(id: "${id}") { id } }`);
  expect(await look()).toEqual({ state: 'CANCELLED', layout: { volume: expect.any(Number) } });
});

test('a lattice that cannot be wired gets a stretched copy, which is its author’s and is hidden with it', async () => {
  const atlas = await emptyAtlas();
  const { lattice } = await atlas.get(
    `mutation { submitLattice(input: { function: { expression: "a c + b c" }, lattice: "a b c\\nb c a\\nc a b", algorithm: "latin" }) {
      ... on LatticeAccepted { lattice { id } } } }`,
    {},
    as('author'),
  );
  const fields =
    'routing { outcome layout { id } stretched { area lattice { derivedFrom { id } contributor { name } } } }';
  const stretched = { area: 12, lattice: { derivedFrom: lattice, contributor: { name: 'author' } } };
  const job = await atlas.job(`route(input: { lattice: ${lattice.id}, seconds: 100 })`, fields);
  expect(job.routing).toEqual({ outcome: 'IMPOSSIBLE', layout: null, stretched });

  const other = await emptyAtlas();
  await other.restore(await atlas.exported());
  expect((await other.get(`{ jobs { nodes { ${fields} } } }`)).nodes).toMatchObject([
    { routing: { outcome: 'IMPOSSIBLE', stretched: { area: 12 } } },
  ]);
  await atlas.hide('LATTICE', lattice.id);
  expect(await atlas.get('{ function(ref: { expression: "a c + b c" }) { volumeRecord { id } } }')).toEqual({
    volumeRecord: null,
  });
});

test('campaigns by volume are compared apart from those by area, and survive seeds and dumps', async () => {
  const atlas = await emptyAtlas();
  const pla = JSON.stringify('.i 2\n.o 2\n.ilb a b\n11 11\n10 01\n01 01\n');
  await atlas.get(`mutation { importBenchmark(input: { name: "pair", text: ${pla} }) { __typename } }`);
  await submit(atlas, 'someone', 8, '{ label: "pair:0" }');
  await atlas.job(
    `synthesize(input: { function: ${AND}, maxLayers: 1, objective: VOLUME, cold: true })`,
    'id',
  );
  const { id } = await atlas.get(
    'mutation { startCampaign(input: { suite: "pair", algorithms: ["auto"], objective: VOLUME }) { id } }',
  );
  const progress = () => atlas.get(`{ campaign(id: ${id}) { progress { done } } }`);
  await expect.poll(progress, { timeout: 60_000 }).toEqual({ progress: { done: 2 } });

  const compared = (on, objective, algorithms) =>
    on.get(`{ comparison(suite: "pair", algorithms: ${JSON.stringify(algorithms)}, objective: ${objective}) {
      summaries { totalVolume wins } rows { bestVolume results { layers volume } } } }`);
  expect((await compared(atlas, 'AREA', ['auto'])).rows).toEqual([]);
  expect(await compared(atlas, 'VOLUME', ['auto', 'by-hand'])).toEqual({
    summaries: [
      { totalVolume: 6, wins: 1 },
      { totalVolume: 8, wins: 0 },
    ],
    rows: [
      {
        bestVolume: 6,
        results: [
          { layers: 2, volume: 6 },
          { layers: 1, volume: 8 },
        ],
      },
    ],
  });
  const listed = await atlas.get(
    '{ functions(orderBy: VOLUME) { nodes { label volumeRecord { volume } } } }',
  );
  expect(listed.nodes.map(({ label, volumeRecord }) => [label, volumeRecord.volume])).toEqual([
    ['pair:1', 4],
    ['pair:0', 6],
  ]);

  const table = '{ suite(name: "imported") { recordsTable(format: CSV, objective: VOLUME) } }';
  expect((await atlas.get(table)).recordsTable).toContain('pair:0,2,2,1,2,6,');

  const [folder, seeded, restored] = [scratchFolder(), await emptyAtlas(), await emptyAtlas()];
  await writeRecords(atlas.services.db, folder, ['pair']);
  await loadRecords(seeded.services, readRecordFiles(folder));
  await restored.restore(await atlas.exported(), { vouch: true });
  const kept = async (on) => [
    await compared(on, 'VOLUME', ['auto']),
    await on.get(
      `{ function(ref: { label: "pair:0" }) { volumeRecord { ${SIZE} } layoutFront { ${SIZE} } } }`,
    ),
  ];
  expect(await kept(seeded)).toEqual(await kept(atlas));
  expect(await kept(restored)).toEqual(await kept(atlas));
});

test('a layout claim is judged by volume against any lattice, and by layers against its like', async () => {
  const atlas = await emptyAtlas();
  const paper = { source: 'bernasconi-2019', table: '1', paperLabel: 'and', algorithm: 'best-first' };
  await replaceClaims(atlas.services.db.client, [
    { ...paper, kind: 'LAYOUT', label: 'and:0', rows: 6, cols: 4, layers: 4 },
  ]);
  const pla = JSON.stringify('.i 2\n.o 1\n.ilb a b\n11 1\n');
  await atlas.get(`mutation { importBenchmark(input: { name: "and", text: ${pla} }) { __typename } }`);
  const claim = async () =>
    (
      await atlas.get(
        '{ function(ref: { label: "and:0" }) { bestLayoutClaim { volume status volumeStatus } } }',
      )
    ).bestLayoutClaim;
  expect(await claim()).toEqual({ volume: 120, status: 'UNCONFIRMED', volumeStatus: 'UNCONFIRMED' });
  const widen = (rows, filler) => rows.map((row) => [...row, ...Array(11).fill(filler)]);
  const { cells, layers } = LAYOUTS[8];
  LAYOUTS[52] = { cells: widen(cells, '0'), layers: [widen(layers[0], null)] };
  await submit(atlas, 'wide', 52, '{ label: "and:0" }');
  expect(await claim()).toEqual({ volume: 120, status: 'UNCONFIRMED', volumeStatus: 'BEATEN' });
  await submit(atlas, 'small', 8, '{ label: "and:0" }');
  expect((await claim()).status).toBe('BEATEN');
});
