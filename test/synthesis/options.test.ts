import { expect, test } from 'vitest';
import {
  areaOf,
  dualProductLattice,
  ENGINE_OPTIONS,
  isopPair,
  readFunction,
  synthesize,
  verify,
} from '../../src/index.js';
import { checkedOptions, engineOptions, readOptions } from '../../src/synthesis/options.js';
import { Searcher } from '../../src/synthesis/search/searcher.js';
import { viewOf } from '../../src/view/view.js';
import { hardFunction } from '../support/atlas.js';

const FN = readFunction(hardFunction(4, 6).truthTable);
const search = (options, moves = 100_000) =>
  synthesize(FN, { algorithm: 'local-search', threads: 1, seconds: 100, moves, options });
const techniques = ENGINE_OPTIONS.filter((option) => option.default === true).map(({ name }) => name);

test('an option is read from text, checked against its range, and dropped at its default', () => {
  expect(checkedOptions(readOptions(['melts=off', ' anneal.hot = 0.3', 'cuts=on']))).toEqual({
    melts: false,
    'anneal.hot': 0.3,
  });
  for (const [setting, cause] of [
    ['hot=1', 'No option is named "hot"'],
    ['constructor=1', 'No option is named'],
    ['melts=maybe', 'on or off'],
    ['anneal.hot=', 'anneal.hot must be a number'],
    ['anneal.hot=-1', 'anneal.hot must be'],
    ['melt.rows=2.5', 'whole'],
    ['melts', 'name=value'],
  ])
    expect(() => checkedOptions(readOptions([setting])), setting).toThrow(cause);
  expect(
    checkedOptions(Object.fromEntries(ENGINE_OPTIONS.map((each) => [each.name, each.default]))),
  ).toBeUndefined();
});

test('a number changes the search, and an algorithm that has no options refuses it', async () => {
  const [plain, again, hot] = [
    await search(),
    await search({}),
    await search({ 'search.temperature': 1, 'anneal.cold': 0.25 }),
  ];
  expect(again.lattice).toEqual(plain.lattice);
  expect(hot.lattice).not.toEqual(plain.lattice);
  await expect(synthesize(FN, { algorithm: 'dual-product', options: { melts: false } })).rejects.toThrow(
    /option/,
  );
});

test('the statistics say which technique won, and one that is off wins nothing', async () => {
  const winners = ({ statistics }) => techniques.filter((name) => statistics[`wins.${name}`] > 0);
  const found = winners(await search({}, 400_000));
  expect(found.length).toBeGreaterThan(1);
  const strategies = found.filter((name) => ['pushing', 'cuts', 'freshStarts'].includes(name));
  for (const name of strategies)
    expect(winners(await search({ [name]: false }, 400_000))).not.toContain(name);
  expect(strategies).not.toEqual([]);
});

test('with every technique off, the constructions still answer', async () => {
  const { lattice } = await synthesize(FN, {
    seconds: 0.3,
    threads: 2,
    options: Object.fromEntries(techniques.map((name) => [name, false])),
  });
  expect(verify(lattice, FN).valid).toBe(true);
  expect(areaOf(lattice)).toBeGreaterThan(areaOf((await search()).lattice));
});

test.each(['min', 'max'])('no option at its %s makes the search fail or hang', (end) => {
  const [specification, start] = [viewOf(FN).specification(), dualProductLattice(isopPair(FN))];
  for (const option of ENGINE_OPTIONS.filter((each) => end in each)) {
    const options = engineOptions({ [option.name]: option[end] });
    const searcher = new Searcher({ specification, start, options, seed: 1, isOpen: () => true });
    for (let turn = 0; turn < 4; turn++) searcher.takeTurn(2000);
    expect(verify(searcher.best, FN).valid, option.name).toBe(true);
  }
});
