import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { migrate } from '../../src/store/migrate.js';
import { packagePath } from '../../src/support/package-path.js';
import { scratchFolder } from '../support/atlas.js';
import { emptyAtlas, linesOf } from '../support/in-process.js';

/** Fills a bare database with the rows that the release of that last migration stored. */
const asReleased = (last) => async (pool) => {
  const [migrations, folder] = [packagePath('prisma/migrations'), scratchFolder()];
  for (const name of readdirSync(migrations).filter((each) => each.slice(0, 4) <= last))
    cpSync(join(migrations, name), join(folder, name), { recursive: true });
  await migrate(pool, folder);
  for (const { table, row } of linesOf(
    readFileSync(packagePath(`test/fixtures/database-${last}.jsonl`), 'utf8'),
  )) {
    await pool.query(`INSERT INTO "${table}" SELECT * FROM json_populate_record(NULL::"${table}", $1)`, [
      row,
    ]);
    if (row.id) await pool.query(`SELECT setval('"${table}_id_seq"', $1)`, [row.id]);
  }
};

test('a database of migration 0001 opens whole, with its wrong answers corrected', async () => {
  // In it a job copied the record, and an admin then hid that record.
  const atlas = await emptyAtlas(asReleased('0001'));
  const about = (fields) => atlas.get(`{ function(ref: { label: "old:0" }) { ${fields} } }`);
  expect(
    await about(`isop { products degree text } dualIsop { products } bestLayout { id } best { area }
    decomposition(technique: SHANNON) { lattice { id } root { parts { role } } }`),
  ).toMatchObject({
    isop: { products: 4, degree: 3, text: '!a b !c + !a !b c + a !b !c + a b c' },
    dualIsop: { products: 4 },
    bestLayout: { id: '1' },
    best: { area: 12 },
    decomposition: { lattice: { id: '2' }, root: { parts: { length: 2 } } },
  });
  expect(await atlas.get('{ hyperterm(id: 1) { optimal counts { gates } } }')).toEqual({
    optimal: false,
    counts: { gates: 5 },
  });
  expect(
    (await atlas.get('{ suite(name: "imported") { entrants { key } } }')).entrants.map(({ key }) => key),
  ).toEqual(['dual-product', 'mine@by:Second lab', 'mine@by:Third lab']);
  const compared = await atlas.get(
    '{ comparison(suite: "imported", algorithms: ["mine"]) { summaries { totalArea } } }',
  );
  expect(compared.summaries).toEqual([{ totalArea: 18 }]);

  await atlas.hide('LATTICE', 6, false);
  expect((await about('best { id }')).best.id).toBe('6');
  const copy = await emptyAtlas();
  const { counts } = await copy.restore(await atlas.exported());
  expect(Object.fromEntries(counts)).toMatchObject({
    lattice: 9,
    layout: 1,
    hyperterm: 2,
    run: 5,
    moderation: 2,
  });
});

test('a database of migration 0007 holds what its release dumped of it, and takes more', async () => {
  const atlas = await emptyAtlas(asReleased('0007'));
  const dumped = readFileSync(packagePath('test/fixtures/dump-2.jsonl'), 'utf8');
  expect(linesOf(await atlas.exported({ certificates: true })).slice(1)).toEqual(linesOf(dumped).slice(1));
  expect(await atlas.job('integrate(problem: { units: 4 })', 'integration { hyperterm { id } }')).toEqual({
    integration: { hyperterm: { id: '2' } },
  });
});
