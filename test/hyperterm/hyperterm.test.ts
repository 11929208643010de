import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalBound } from '../../src/hyperterm/diagram-counts.js';
import { resolveProblem } from '../../src/hyperterm/problem.js';
import {
  countGates,
  integrate,
  parseHyperterm,
  printHyperterm,
  readHyperterm,
  substitute,
  verifyHyperterm,
  writeHyperterm,
} from '../../src/index.js';
import { popCount } from '../../src/logic/truth-table.js';
import { publishedHyperterms } from '../../src/suites/published.js';
import { folderWith } from '../formats/support.js';
import '../support/arbitraries.js';
import { command } from '../support/atlas.js';
import { lacksTool } from '../support/outside.js';

const diagrams = (units, ks) => ({ kind: 'k-out-of-n', units, ks });

/** The plain reference: one mode, one input. */
function evaluate(node, mode, minterm) {
  if (typeof node === 'number') return ((minterm >> node) & 1) === 1;
  if ('not' in node) return !evaluate(node.not, mode, minterm);
  const [left, right] = [node.left, node.right].map((side) => evaluate(side, mode, minterm));
  return (mode[node.op] ?? node.op) === 'and' ? left && right : left || right;
}

function expectThresholds({ tree, modes }, units, ks = modes.map((_, at) => at + 1)) {
  const minterms = [...Array(2 ** units).keys()];
  expect(modes.map((mode) => minterms.map((minterm) => evaluate(tree, mode, minterm)))).toEqual(
    ks.map((k) => minterms.map((minterm) => popCount(minterm) >= k)),
  );
}

test.each(['divide-and-conquer', 'integer-program', 'recursive-allocation'])(
  '%s gives every diagram',
  async (algorithm) => {
    for (let units = 1; units <= 8; units++) {
      const { hyperterm, counts } = await integrate(diagrams(units), { algorithm });
      expect(hyperterm.modes).toHaveLength(units);
      expectThresholds(hyperterm, units);
      if (algorithm !== 'divide-and-conquer' && units > 2)
        expect(counts.gates).toBeGreaterThanOrEqual(
          canonicalBound(
            units,
            hyperterm.modes.map((_, at) => at + 1),
          ),
        );
    }
  },
);

test('divide-and-conquer takes any subset of k', () =>
  fc.assert(
    fc.asyncProperty(fc.subarray([1, 2, 3, 4, 5, 6, 7], { minLength: 1 }), async (ks) =>
      expectThresholds((await integrate(diagrams(7, ks))).hyperterm, 7, ks),
    ),
    { numRuns: 25 },
  ));

test.each([
  [10, 189],
  [20, 3799],
])('divide-and-conquer needs, for %i units, fewer than %i gates', async (units, most) => {
  expect(countGates((await integrate(diagrams(units))).hyperterm.tree).gates).toBeLessThan(most);
});

test("the separate circuits have the paper's counts", () => {
  for (const { n, separateGates } of publishedHyperterms())
    expect(resolveProblem(diagrams(n)).separateGates).toBe(separateGates);
});

test('section 3: F(x, G(y, z)) gives four terms, and SAT finds nothing smaller', async () => {
  const terms = ['x | (y | z)', 'x | (y & z)', 'x & (y | z)', 'x & (y & z)'];
  const { hyperterm, counts, optimal, separateGates } = await integrate({ kind: 'terms', terms });
  expect([counts.gates, counts.hypergates, optimal, separateGates]).toEqual([2, 2, true, 8]);
  expect(verifyHyperterm(hyperterm, { kind: 'terms', terms: terms.toReversed() })).toMatchObject({
    valid: false,
    mode: 0,
  });
  const { term } = substitute({ ...parseHyperterm('F(x, G(y, z))'), modes: [] }, { F: 'or', G: 'and' });
  expect(parseHyperterm(term)).toEqual(parseHyperterm(terms[1]));
});

test('section 5: one tree of 3 hypergates and a NOT gives six terms', async () => {
  const terms = [
    'x | (!y & z) | y',
    '(x & y) | !y | z',
    '(x & y) | (!y & z)',
    '(x & !y) | (x & z) | (y & z)',
    'x & y & z',
    'x & !y & z',
  ];
  const problem = { kind: 'terms', terms };
  const papers = readHyperterm('F(G(x, y), H(!y, z))', problem);
  expect(verifyHyperterm(papers, problem)).toEqual({ valid: true });
  expect(countGates(papers.tree)).toMatchObject({ gates: 4, hypergates: 3 });
  expect(await integrate(problem)).toMatchObject({ counts: { gates: 4 }, optimal: true });
});

const anyTerm = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', '!b', 'c', '!d', 'bus<0>'),
    fc.tuple(tie('term'), fc.constantFrom('&', '|'), tie('term')).map((parts) => `(${parts.join(' ')})`),
    tie('term').map((term) => `!${term}`),
  ),
})).term;

test('overlay integrates any terms, and the result reads back from text and JSON', () =>
  fc.assert(
    fc.asyncProperty(fc.array(anyTerm, { minLength: 1, maxLength: 5 }), async (terms) => {
      const { hyperterm } = await integrate({ kind: 'terms', terms }, { algorithm: 'overlay' });
      const { inputs, tree, modes } = hyperterm;
      for (const [at, text] of terms.entries()) {
        const term = parseHyperterm(text, inputs).tree;
        for (let minterm = 0; minterm < 2 ** inputs.length; minterm++)
          expect(evaluate(tree, modes[at], minterm)).toBe(evaluate(term, {}, minterm));
      }
      for (const format of ['text', 'json'])
        expect(printHyperterm(readHyperterm(writeHyperterm(hyperterm, format)))).toBe(
          printHyperterm(hyperterm),
        );
      expect(writeHyperterm(hyperterm, 'svg')).not.toContain('<0>');
    }),
  ));

test.skipIf(lacksTool('iverilog')).each([
  [diagrams(5), [1, 2, 3, 4, 5].map((k) => (minterm) => popCount(minterm) >= k)],
  [
    { kind: 'terms', terms: ['!(a | b | c | d) | e', '!(a & b & c & d) | e'] },
    [(minterm) => minterm === 0 || minterm > 15, (minterm) => minterm !== 15],
  ],
])('Icarus simulates every mode of the Verilog for %j', async (problem, modes) => {
  const bench = `module bench; reg [5:0] m; reg [2:0] k; wire f; hyperterm dut(m[0], m[1], m[2], m[3], m[4], k, f);
    initial for (k = 1; k <= ${modes.length}; k = k + 1) for (m = 0; m < 32; m = m + 1) #1 $write("%b", f); endmodule`;
  const cwd = folderWith({
    'tree.v': writeHyperterm((await integrate(problem)).hyperterm, 'verilog'),
    'bench.v': bench,
  });
  execFileSync('iverilog', ['-o', 'sim', 'tree.v', 'bench.v'], { cwd, stdio: 'pipe' });
  const expected = modes.flatMap((isOn) => [...Array(32).keys()].map((minterm) => +isOn(minterm)));
  expect(execFileSync('vvp', ['sim'], { cwd, encoding: 'utf8' }).trim()).toBe(expected.join(''));
});

test('the command prints the tree and its modes', async () => {
  expectThresholds(JSON.parse((await command(['hyperterm', '--units', '6', '--json'])).stdout), 6);
  expectThresholds(
    JSON.parse((await command(['hyperterm', '--units', '6', '--ks', '2,5', '--json'])).stdout),
    6,
    [2, 5],
  );
  expect(await command(['hyperterm'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--units'),
  });
});
