import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { namedCells, readFunction, synthesize } from '../../src/index.js';
import { command, hardFunction, scratchFolder, useAtlas } from '../support/atlas.js';

const atlas = useAtlas();
const about = (ref, fields) =>
  atlas.get(`query ($ref: FunctionRef!) { function(ref: $ref) { ${fields} } }`, { ref }, null);

async function searched({ truthTable }, moves) {
  const fn = readFunction(truthTable);
  const { lattice } = await synthesize(fn, { algorithm: 'local-search', threads: 1, moves });
  return namedCells(lattice, fn.inputs);
}
const textOf = (cells) => cells.map((row) => row.join(' ')).join('\n');

test('a better lattice becomes the record under its owner, once, until an admin hides it', async () => {
  const ref = hardFunction(1, 6);
  const token = await atlas.tokenFor('A lab');
  const { best: before } = await about(ref, 'best { id area }');
  const input = {
    function: ref,
    lattice: textOf(await searched(ref, 3e5)),
    seconds: 2,
    reference: 'A preprint',
    derivedFrom: before.id,
  };
  const { lattice, ...verdict } = await atlas.submit(input, token);
  expect(verdict).toEqual({ isRecord: true, alreadyKnown: false });
  expect(await atlas.submit(input, token)).toMatchObject({ alreadyKnown: true, lattice });
  const after = await about(
    ref,
    'best { id contributor { name } seconds reference derivedFrom { id } } history { id } paretoFront { id }',
  );
  expect(after.best).toEqual({
    id: lattice.id,
    contributor: { name: 'A lab' },
    seconds: 2,
    reference: 'A preprint',
    derivedFrom: { id: before.id },
  });
  expect(after.history.slice(-2)).toEqual([{ id: before.id }, { id: lattice.id }]);
  expect(after.paretoFront[0].id).toBe(lattice.id);

  const hide = (hidden) =>
    `mutation { setHidden(kind: LATTICE, id: ${lattice.id}, hidden: ${hidden}, reason: "Disputed") { hidden } }`;
  expect(await atlas.refusal(hide(true), {}, token)).toMatchObject({ code: 'FORBIDDEN' });
  await atlas.ask(hide(true));
  expect((await about(ref, 'best { id }')).best.id).toBe(before.id);
  await atlas.ask(hide(false));
  expect((await about(ref, 'best { id }')).best.id).toBe(lattice.id);
  expect(await atlas.get('{ moderationLog { hidden } }')).toHaveLength(2);
});

test('racing submissions leave the right record and a falling history', async () => {
  const ref = hardFunction(2, 6);
  const cells = await searched(ref, 3e5);
  const padded = (extra) => textOf(cells.map((row) => [...row, ...Array(extra).fill('0')]));
  const order = [5, 3, 4, 0, 2, 0, 1, 3, 0];
  const answers = await Promise.all(
    order.map((extra) => atlas.submit({ function: ref, lattice: padded(extra) })),
  );
  expect(new Set(answers.map(({ lattice }) => lattice.id)).size).toBe(6);
  const { best, history } = await about(ref, 'best { id } history { id area }');
  expect(best.id).toBe(answers[3].lattice.id);
  expect(history.at(-1).id).toBe(best.id);
  const areas = history.map(({ area }) => area);
  expect(areas).toEqual([...new Set(areas)].sort((a, b) => b - a));
});

test('renamed, reordered and negated inputs share a result, each in its own names', async () => {
  const first = await about({ expression: 'a&b | c&!d&e' }, 'best { id }');
  const ref = { expression: '!q&p&!r | t&!s' };
  const { best } = await about(
    ref,
    'best { id cells conductingPath(on: ["t"]) { row } elmoreDelay export(format: TEXT) }',
  );
  expect(best.id).toBe(first.best.id);
  expect(best.conductingPath.length).toBeGreaterThan(0);
  expect(best.elmoreDelay).toBeGreaterThan(0);
  const check =
    'query ($ref: FunctionRef!, $text: String!) { checkLattice(function: $ref, lattice: $text) { message } }';
  expect(await atlas.get(check, { ref, text: best.export })).toBeNull();
  expect(await atlas.get(check, { ref, text: 't' })).not.toBeNull();
});

test('a delay limit picks from the front, and one below the least degree names it', async () => {
  const ref = hardFunction(3, 5);
  const { leastDegree } = await about(ref, 'leastDegree');
  expect((await about(ref, `best(maxDelay: ${leastDegree}) { criticalPath }`)).best.criticalPath).toBe(
    leastDegree,
  );
  await expect(atlas.synthesize({ function: ref, maxDelay: leastDegree - 1 })).rejects.toMatchObject({
    code: 'DELAY_TOO_SMALL',
    message: expect.stringContaining(`${leastDegree}`),
  });
});

test.each(
  ['LABEL', 'INPUTS', 'AREA', 'BOUND', 'GAP'].flatMap((order) => [
    [order, 'ASC'],
    [order, 'DESC'],
  ]),
)('cursors walk functions by %s %s', async (order, direction) => {
  const query = `query ($first: Int!, $after: String) { functions(filter: { suite: "k-out-of-n" }, orderBy: ${order}, direction: ${direction}, first: $first, after: $after) { totalCount nodes { label } pageInfo { hasNextPage endCursor } } }`;
  const whole = await atlas.get(query, { first: 100 });
  const walked = [];
  for (let page; !page || page.pageInfo.hasNextPage; walked.push(...page.nodes))
    page = await atlas.get(query, { first: 8, after: page?.pageInfo.endCursor });
  expect(walked).toEqual(whole.nodes);
  expect(walked).toHaveLength(35);
});

test('a decomposition places each part, whose function has its own best lattice', async () => {
  const fields =
    'decomposition(technique: SHANNON, variable: "x1") { lattice { id rows cols } root { technique variable parts { placement { row col rows cols } function { best { area } } } } }';
  const { decomposition } = await about(hardFunction(4, 5), fields);
  const { lattice, root } = decomposition;
  expect(root).toMatchObject({ technique: 'SHANNON', variable: 'x1', parts: { length: 2 } });
  for (const { placement, function: fn } of root.parts) {
    expect(placement.col + placement.cols).toBeLessThanOrEqual(lattice.cols);
    expect(fn.best.area).toBeLessThanOrEqual(placement.rows * placement.cols);
  }
  expect((await about(hardFunction(4, 5), fields)).decomposition.lattice.id).toBe(lattice.id);
});

test('tokens are stored hashed, and stop working when revoked', async () => {
  const { secret, token } = await atlas.get(
    'mutation { issueToken(contributor: "Short stay") { secret token { id } } }',
  );
  expect(JSON.stringify(await atlas.sql('SELECT * FROM "Token"'))).not.toContain(secret);
  expect(await atlas.refusal('{ tokens { id } }', {}, secret)).toMatchObject({ code: 'FORBIDDEN' });
  await atlas.ask(`mutation { revokeToken(id: ${token.id}) { id } }`);
  expect(await atlas.refusal('{ viewer { admin } }', {}, secret)).toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(atlas.process.output).not.toContain(secret);
});

test('the commands import a file and submit a folder, going on past a wrong lattice', async () => {
  const folder = scratchFolder();
  const results = scratchFolder();
  writeFileSync(join(folder, 'tiny.pla'), '.i 3\n.o 2\n11- 10\n1-1 01\n');
  writeFileSync(join(folder, 'packed.aig'), 'aig 3 2 0 1 1\n6\n\x02\x02');
  writeFileSync(join(folder, 'sheet.csv'), 'a,y\n0,1\n1,0\n');
  writeFileSync(join(folder, 'notes.txt'), 'some notes');
  writeFileSync(join(results, 'tiny-0.txt'), 'x0\nx2\n');
  writeFileSync(join(results, 'tiny-1.txt'), 'x2\nx0\n');
  const remote = ['--url', atlas.url, '--token', await atlas.tokenFor('A folder')];
  expect(await command(['import', folder, ...remote])).toMatchObject({
    status: 0,
    stdout: ['packed: 1 function, 1 new', 'sheet: 1 function, 1 new', 'tiny: 2 functions, 2 new\n'].join(
      '\n',
    ),
    stderr: expect.stringContaining('notes.txt: left out'),
  });
  expect(await command(['submit', results, '--algorithm', 'mine', ...remote])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('tiny-0.txt'),
  });
  expect(
    (await about({ label: 'tiny:1' }, 'lattices(filter: { algorithm: "mine" }) { totalCount }')).lattices
      .totalCount,
  ).toBe(1);
});

test.each([
  [{ expression: 'a & (b' }, 'PARSE_ERROR'],
  [{ expression: `${'('.repeat(5000)}a${')'.repeat(5000)}` }, 'LIMIT_EXCEEDED'],
  [{ expression: 'a', label: 'b' }, 'BAD_INPUT'],
  [{ label: 'a\0b' }, 'BAD_INPUT'],
])('a bad reference gets its code: %#', async (ref, code) => {
  await expect(about(ref, 'id')).rejects.toMatchObject({ code });
});
