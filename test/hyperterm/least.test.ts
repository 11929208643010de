import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  countGates,
  createFunction,
  createStopFlag,
  integrate,
  isop,
  parseHyperterm,
  printHyperterm,
  raiseStopFlag,
  readHyperterm,
  verifyHyperterm,
  writeCover,
  writeHyperterm,
} from '../../src/index.js';
import '../support/arbitraries.js';

const ofTerms = (...terms) => ({ kind: 'terms', terms });

/** The plain reference: by gate count, what trees over three inputs first give. A byte holds each of two modes. */
function enumerateTrees(mostGates) {
  const levels = [[0xaaaa, 0xcccc, 0xf0f0]];
  const seen = new Set(levels[0]);
  for (let gates = 1; gates <= mostGates; gates++) {
    const level = [];
    const add = (tables) => seen.has(tables) || (seen.add(tables) && level.push(tables));
    for (const tables of levels[gates - 1]) add(tables ^ 0xffff);
    for (let onLeft = 0; 2 * onLeft < gates; onLeft++)
      for (const left of levels[onLeft])
        for (const right of levels[gates - 1 - onLeft])
          for (const ors of [0, 0xff, 0xff00, 0xffff]) add((left & right) | ((left | right) & ors));
    levels.push(level);
  }
  return levels;
}

function termOf(table) {
  const inputs = ['a', 'b', 'c'];
  const cover = isop(createFunction(inputs, Uint32Array.of(table)));
  const sum = writeCover(cover, inputs).replace(/(?<=\w) (?=[!\w])/g, ' & ');
  // Naming every input lets a tree use those on which the term does not depend.
  return `(${{ 0: 'a & !a', 1: 'a | !a' }[sum] ?? sum}) | a & !a & b & c`;
}

test.each(enumerateTrees(6).map((level, gates) => [gates, level]))(
  'exact needs %i gates where enumeration does',
  (gates, level) =>
    fc.assert(
      fc.asyncProperty(fc.noBias(fc.constantFrom(...level)), async (tables) => {
        const result = await integrate(ofTerms(termOf(tables & 0xff), termOf(tables >> 8)));
        expect(result).toMatchObject({ counts: { gates }, optimal: true });
      }),
      { numRuns: Math.min(level.length, 12) },
    ),
);

test.each([
  [['!(a | b | c)'], '!(a | b | c)'],
  [['!a & !b & !c'], '!(a | b | c)'],
  [['!(a | b | c)', '!(a & b & c)'], '!F1(F1(a, b), c)'],
])('one NOT serves all of %j', async (terms, tree) => {
  const result = await integrate(ofTerms(...terms));
  expect(result).toMatchObject({
    counts: { gates: 3, notGates: 1 },
    optimal: true,
    separateGates: 3 * terms.length,
  });
  expect(printHyperterm(result.hyperterm)).toBe(tree);
});

test('no result has more gates than the term as typed, even without time to search', () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 6, depthSize: 'large' },
      fc.constantFrom(...'abcdefgh'),
      fc.tuple(tie('term'), fc.constantFrom('&', '|'), tie('term')).map((parts) => `(${parts.join(' ')})`),
      tie('term').map((inner) => `!${inner}`),
    ),
  }));
  const stopFlag = createStopFlag();
  raiseStopFlag(stopFlag);
  return fc.assert(
    fc.asyncProperty(term, fc.constantFrom('exact', 'overlay'), async (text, algorithm) => {
      const { counts, separateGates } = await integrate(ofTerms(text), { algorithm, stopFlag });
      expect(counts.gates).toBeLessThanOrEqual(separateGates);
      expect(separateGates).toBeLessThanOrEqual(text.replace(/[^!&|]/g, '').length);
    }),
  );
});

test('a hyperterm that negates a gate is counted, checked and drawn as written', () => {
  const problem = ofTerms('!a & !b | c', '!a | !b | c');
  const hyperterm = readHyperterm('!F(a, b) | c', problem);
  expect(hyperterm.modes).toEqual([{ F: 'or' }, { F: 'and' }]);
  expect(countGates(hyperterm.tree)).toMatchObject({ gates: 3, notGates: 1 });
  expect(verifyHyperterm(hyperterm, problem)).toEqual({ valid: true });
  expect(verifyHyperterm({ ...hyperterm, ...parseHyperterm('F(!a, !b) | c') }, problem).valid).toBe(false);
  expect(writeHyperterm(hyperterm, 'svg')).toContain('>NOT<');
  expect(() => readHyperterm('{ "tree": { "not": { "not": 0 } } }')).toThrow(
    'tree may negate only an input or a gate.',
  );
});

test('a construction is not called optimal', async () => {
  const problem = ofTerms('a & b | a & c');
  expect(await integrate(problem, { algorithm: 'overlay' })).toMatchObject({
    counts: { gates: 3 },
    optimal: false,
  });
  expect(await integrate(problem)).toMatchObject({ counts: { gates: 2 }, optimal: true });
  for (const algorithm of ['divide-and-conquer', 'integer-program', 'recursive-allocation'])
    expect((await integrate({ kind: 'k-out-of-n', units: 4 }, { algorithm })).optimal).toBe(false);
});

test('nor is the result of a search that was stopped', async () => {
  const stopFlag = createStopFlag();
  raiseStopFlag(stopFlag);
  expect(await integrate(ofTerms('a & b | a & c'), { stopFlag })).toMatchObject({
    optimal: false,
    timedOut: true,
  });
});

test.each([13, 16])('nor is a tree past the reach of the search, on %i inputs', async (count) => {
  // Both literals of every input are needed, so no tree that the search covers will do.
  const names = Array.from({ length: count }, (_, input) => `x${input}`);
  const [all, none] = [names.slice(1).join(' & '), `!(${names.slice(1).join(' | ')})`];
  const result = await integrate(ofTerms(`x0 & (${all}) | x0 & ${none}`));
  expect(result).toMatchObject({
    optimal: false,
    message: expect.stringContaining('a smaller tree may exist'),
  });
});
