// What one contributor cannot do to the papers, or to another.
import { expect, test } from 'vitest';
import { command, useAtlas } from '../support/atlas.js';

const atlas = useAtlas({ args: ['--workers', '0'] });
const IMPORT = 'mutation ($input: ImportBenchmarkInput!) { importBenchmark(input: $input) { added } }';
const SIX_OUTPUTS = '.i 2\n.o 6\n11 111111\n';
const about = (ref, fields) =>
  atlas.get(`query ($ref: FunctionRef!) { function(ref: $ref) { ${fields} } }`, { ref });

test("only an admin fills the papers' labels and suites", async () => {
  const token = await atlas.tokenFor('Importer');
  for (const input of [
    { name: 'exam' },
    { name: 'ex5_17' },
    { name: 'parity-2', text: 'f = x0 ^ x1\ng = x0' },
    { name: 'own', suite: 'published' },
    { name: 'own', suite: 'aksoy-altun-2020-table-I' },
    { name: 'own', suite: 'mcnc' },
  ])
    expect(await atlas.refusal(IMPORT, { input: { text: SIX_OUTPUTS, ...input } }, token)).toMatchObject({
      code: 'FORBIDDEN',
    });
  expect(await atlas.get('{ benchmark(name: "own") { name } }')).toBeNull();
  expect(await atlas.get(IMPORT, { input: { name: 'own', text: SIX_OUTPUTS } }, token)).toEqual({ added: 6 });
  expect(await atlas.refusal('mutation { withdrawBenchmark(name: "own") { id } }', {}, token)).toMatchObject({
    code: 'FORBIDDEN',
  });
});

test("withdrawing a wrong import frees its labels, and loses nobody's lattice", async () => {
  const papers =
    '{ suite(name: "published") { functionCount missingLabels } claims(label: "exam:5") { nodes { status } } suites { name } }';
  const before = await atlas.ask(papers);
  await atlas.ask(IMPORT, { input: { name: 'exam', text: SIX_OUTPUTS, suite: 'wrong' } });
  expect(await atlas.ask(papers)).not.toEqual(before);
  const { lattice } = await atlas.submit({ function: { label: 'exam:5' }, lattice: 'x0 0\nx1 0' });
  const decomposition = 'decomposition(technique: SHANNON) { root { function { id } } }';
  const { id } = await about({ label: 'exam:5' }, `id ${decomposition}`);

  const remote = [
    '--url',
    atlas.url,
    '--token',
    await atlas
      .get('mutation { issueToken(contributor: "Keeper", admin: true) { secret } }')
      .then(({ secret }) => secret),
  ];
  expect(await command(['withdraw', 'exam', ...remote])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(id),
  });
  expect(await atlas.ask(papers)).toEqual(before);
  expect(await atlas.get(`{ lattice(id: ${lattice.id}) { function { label ${decomposition} } } }`)).toEqual({
    function: { label: null, decomposition: { root: { function: { id } } } },
  });
  expect(await atlas.get(IMPORT, { input: { name: 'exam', text: 'a | b' } })).toEqual({ added: 1 });
});

test('a withdrawn benchmark of the seeds comes back as seeded', async () => {
  const seeded = () =>
    about({ label: 'c17:1' }, 'best { id } benchmark { suite { name } } claims { status }');
  const before = await seeded();
  await atlas.ask('mutation { withdrawBenchmark(name: "c17") { id } }');
  expect(await seeded()).toEqual(before);
});

test("each contributor's method is an entrant of its own, and the first keeps the plain key", async () => {
  await atlas.ask(IMPORT, { input: { name: 'pair', text: 'a & b', suite: 'pairs' } });
  const submit = async (name, algorithm, lattice) =>
    atlas.submit({ function: { label: 'pair:0' }, algorithm, lattice }, await atlas.tokenFor(name));
  const areas = async (...algorithms) =>
    (
      await atlas.get(
        'query ($algorithms: [String!]!) { comparison(suite: "pairs", algorithms: $algorithms) { summaries { totalArea } } }',
        { algorithms },
      )
    ).summaries.map(({ totalArea }) => totalArea);
  for (const algorithm of ['mine', 'auto']) {
    await submit('First', algorithm, 'a 0\nb 0');
    await submit('Second', algorithm, 'a\nb');
  }
  expect(await areas('mine', 'auto@submitted', 'mine@by:First', 'mine@by:Second', 'auto@by:Second')).toEqual([
    4, 4, 4, 2, 2,
  ]);
  expect(
    (await atlas.get('{ suite(name: "pairs") { entrants { key contributor { name } } } }')).entrants,
  ).toEqual(
    expect.arrayContaining([
      { key: 'mine', contributor: { name: 'First' } },
      { key: 'mine@by:Second', contributor: { name: 'Second' } },
    ]),
  );
});

test('a name that only looks like another is refused', async () => {
  const submit = (algorithm) => atlas.submit({ function: { expression: 'a' }, lattice: 'a', algorithm });
  await submit('Café search');
  for (const name of [
    'au\u200bto',
    '\u0430uto',
    'ａｕｔｏ',
    'AUTO',
    'rnedea',
    '\u202eotua',
    'Cafe\u0301 search',
    'Café\u00a0 search',
    '\u3164',
  ])
    await expect(submit(name), name).rejects.toMatchObject({
      code: 'BAD_INPUT',
      message: expect.stringMatching(/looks like|invisible/),
    });
  for (const name of ['Café search', 'Cafe search', 'auto 2', 'نیم\u200cفاصله']) await submit(name);
  await atlas.tokenFor('Müller');
  for (const name of ['Lattice AtIas', 'Lattice  Atlas', 'adm\u0456n', 'Mu\u0308ller'])
    await expect(atlas.tokenFor(name), name).rejects.toMatchObject({
      message: expect.stringContaining('only looks like'),
    });
  for (const name of ['Müller', 'Muller']) await atlas.tokenFor(name);
});
