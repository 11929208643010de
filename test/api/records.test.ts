// Whatever calls one solution a record or optimal, set against a better one that arrives at the same moment.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { layoutJson, readFunction, readLattice, route } from '../../src/index.js';
import { as, EmptyAtlas, emptyAtlas } from '../support/in-process.js';

const FN = 'a !b c + !a d g + b e !f + !c !d f + !e g !h';
const REF = `function: { expression: "${FN}" }`;
const THREE_BY_SIX = 'g b c d !c 0\n!e e a !a f 0\n!h !f !b g !d 0';
const THREE_BY_FIVE = THREE_BY_SIX.replaceAll(' 0', '');
const ACCEPTED =
  '... on LatticeAccepted { isRecord previousBest { area } lattice { isRecord optimal function { optimal best { area } } } }';

const submit = (atlas, lattice, more = '', fields = ACCEPTED) =>
  atlas.get(
    `mutation ($lattice: String!) { submitLattice(input: { ${REF}, lattice: $lattice, algorithm: "mine" ${more} }) { ${fields} } }`,
    { lattice },
    as('A lab'),
  );

/** The same atlas, where `rival` runs to its end while the next solution is being checked. */
function overtaken(atlas, task, rival) {
  const onThread = async (name, ...args) => {
    const result = await atlas.services.onThread(name, ...args);
    if (name === task) await rival();
    return result;
  };
  return new EmptyAtlas({ ...atlas.services, onThread });
}

/** Several times what these functions take, so that a busy machine finds the same. */
function withFirstSearch() {
  vi.stubEnv('ATLAS_FIRST_SEARCH_SECONDS', '3');
  onTestFinished(() => vi.unstubAllEnvs());
}

describe('a lattice', () => {
  const BEATEN = {
    isRecord: false,
    previousBest: null,
    lattice: { isRecord: false, optimal: false, function: { optimal: true, best: { area: 15 } } },
  };

  test("that the atlas's own first search beats is neither a record nor optimal", async () => {
    withFirstSearch();
    expect(await submit(await emptyAtlas(), THREE_BY_SIX)).toEqual(BEATEN);
  });

  test('that the first search would beat is not promised a record', async () => {
    withFirstSearch();
    const query = `query ($lattice: String!) { assessLattice(${REF}, lattice: $lattice) { wouldBeRecord record { area } } }`;
    expect(await (await emptyAtlas()).get(query, { lattice: THREE_BY_SIX })).toEqual({
      wouldBeRecord: false,
      record: { area: 15 },
    });
  });

  test('that is overtaken while it is checked is neither, and the better one is both', async () => {
    const atlas = await emptyAtlas();
    let better;
    const slow = overtaken(atlas, 'checkLatticeSubmission', async () => {
      better = await submit(atlas, THREE_BY_FIVE);
    });
    expect(await submit(slow, THREE_BY_SIX)).toEqual(BEATEN);
    expect(better).toMatchObject({ isRecord: true, lattice: { isRecord: true, optimal: true } });
  });

  test('that only equals the record is optimal, but no record', async () => {
    const atlas = await emptyAtlas();
    const mirrored = THREE_BY_FIVE.split('\n').reverse().join('\n');
    const slow = overtaken(atlas, 'checkLatticeSubmission', () => submit(atlas, mirrored));
    expect(await submit(slow, THREE_BY_FIVE)).toMatchObject({
      isRecord: false,
      lattice: { isRecord: false, optimal: true },
    });
  });

  test('of a job is not optimal because its function is', async () => {
    const atlas = await emptyAtlas();
    await submit(atlas, THREE_BY_FIVE);
    expect(
      await atlas.job(
        `synthesize(input: { ${REF}, algorithm: "dual-product" })`,
        'optimal lattice { isRecord optimal } function { optimal }',
      ),
    ).toEqual({ optimal: false, lattice: { isRecord: false, optimal: false }, function: { optimal: true } });
  });

  test('that is sent again has its run time corrected, and says so', async () => {
    const atlas = await emptyAtlas();
    const send = (more) =>
      submit(
        atlas,
        THREE_BY_FIVE,
        more,
        '... on LatticeAccepted { alreadyKnown warnings lattice { seconds reference } }',
      );
    await send('seconds: 300, reference: "A paper"');
    const lattice = { seconds: 3, reference: 'A paper' };
    expect(await send('seconds: 3')).toEqual({
      alreadyKnown: true,
      warnings: ['Its `seconds` is corrected from 300 to 3.'],
      lattice,
    });
    expect(await send('')).toEqual({ alreadyKnown: true, warnings: [], lattice });
  });
});

describe('a layout', () => {
  const fn = readFunction('a b + !a c');
  const send = async (atlas, lattice, seconds = 1) =>
    atlas.get(
      `mutation ($layout: String!) { submitLayout(input: { function: { expression: "a b + !a c" }, layout: $layout, algorithm: "mine", seconds: ${seconds} }) {
        ... on LayoutAccepted { isRecord layout { seconds } } } }`,
      {
        layout: JSON.stringify(
          layoutJson((await route(fn, readLattice(lattice, fn.inputs), { seconds: 0.1 })).layout, fn.inputs),
        ),
      },
      as('A lab'),
    );
  const [WORSE, BETTER] = ['a 0 !a\nb 0 c', 'a !a\nb c'];

  test('that is overtaken while it is checked is no record', async () => {
    const atlas = await emptyAtlas();
    const slow = overtaken(atlas, 'checkLayoutSubmission', async () =>
      expect((await send(atlas, BETTER)).isRecord).toBe(true),
    );
    expect((await send(slow, WORSE)).isRecord).toBe(false);
    expect(await send(atlas, BETTER, 7)).toEqual({ isRecord: true, layout: { seconds: 7 } });
  });

  test('is no record just for being the first', async () => {
    withFirstSearch();
    expect((await send(await emptyAtlas(), WORSE)).isRecord).toBe(false);
  });
});

test('a hyperterm that is overtaken while it is checked is neither a record nor optimal', async () => {
  const atlas = await emptyAtlas();
  const send = (to, tree, seconds = 1) =>
    to.get(
      `mutation ($hyperterm: String!) { submitHyperterm(input: { problem: { terms: ["a & b"] }, hyperterm: $hyperterm, algorithm: "mine", seconds: ${seconds} }) {
        ... on HypertermAccepted { isRecord hyperterm { optimal seconds } } } }`,
      { hyperterm: JSON.stringify({ inputs: ['a', 'b'], tree, modes: [{}] }) },
      as('A lab'),
    );
  const least = { op: 'and', left: 0, right: 1 };
  const worse = { op: 'and', left: least, right: 1 };
  const beaten = { isRecord: false, hyperterm: { optimal: false, seconds: 1 } };
  // First the atlas's own tree beats it. With that one hidden, only the rival does.
  expect(await send(atlas, worse)).toEqual(beaten);
  await atlas.hide('HYPERTERM', 1);
  const slow = overtaken(atlas, 'judgeSolution', async () =>
    expect((await send(atlas, least)).isRecord).toBe(true),
  );
  expect(await send(slow, worse)).toEqual(beaten);
  expect((await send(atlas, least, 7)).hyperterm.seconds).toBe(7);
});
