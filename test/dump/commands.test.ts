import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Atlas, command, hardFunction, scratchFolder, seededFolder, useAtlas } from '../support/atlas.js';

const atlas = useAtlas();

test('the commands carry one living atlas into another, without its tokens', async () => {
  const [ref, token] = [hardFunction(7, 5), await atlas.tokenFor('Traveller')];
  const { lattice } = await atlas.job(
    await atlas.synthesize({ function: ref, seconds: 2 }),
    'lattice { export(format: TEXT) }',
  );
  await atlas.submit({ function: ref, lattice: lattice.export, reference: '<b>"Ünï"</b>\n=1' }, token);
  const path = join(scratchFolder(), 'atlas.jsonl.gz');
  expect(await command(['export', path, '--data-dir', atlas.dataDir])).toMatchObject({ status: 0 });
  const [{ hash }] = await atlas.sql('SELECT hash FROM "Token"');
  expect(gunzipSync(readFileSync(path)).toString()).not.toMatch(new RegExp(`${hash}|${token}`));

  const other = await new Atlas(await seededFolder()).start();
  try {
    expect(await command(['restore', path, '--data-dir', other.dataDir])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Restored'),
    });
    const query =
      'query ($ref: FunctionRef!) { function(ref: $ref) { lowerBound { area } history { area createdAt } lattices(filter: { contributor: "Traveller" }) { nodes { cells reference } } } }';
    expect(await other.ask(query, { ref })).toEqual(await atlas.ask(query, { ref }));
    // The seeded runs, which both atlases hold, do not come again as the dump's.
    expect(
      await other.sql('SELECT algorithm, "reportedBy" FROM "Run" WHERE "reportedBy" IS NOT NULL'),
    ).toEqual([{ algorithm: 'auto', reportedBy: 'atlas' }]);
  } finally {
    await other.stop();
  }
});
