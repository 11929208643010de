// The API says "optimal", "no" and "impossible" only of what was proved.
import { expect, test } from 'vitest';
import { functionOfLattice, isop, readLatticeAlone, writeCover } from '../../src/index.js';
import { hardFunction, useSharedAtlas } from '../support/atlas.js';

const atlas = useSharedAtlas();

test('a proof under a delay limit is stored with its limit', async () => {
  const input = {
    function: { expression: 'a !b c + !b c d + a !b d e' },
    shape: { rows: 3, cols: 3 },
  };
  const fields = 'fits function { refutations { rows cols maxDelay } }';
  const limited = await atlas.job(await atlas.synthesize({ ...input, maxDelay: 4 }), fields);
  expect(limited).toEqual({ fits: 'NO', function: { refutations: [{ rows: 3, cols: 3, maxDelay: 4 }] } });
  expect(await atlas.job(await atlas.synthesize(input), 'fits')).toEqual({ fits: 'YES' });
});

test('a run that ends at its time limit leaves its shape open and its lattice unproved', async () => {
  const input = { function: hardFunction(1, 9), seconds: 0.5 };
  const fields = 'fits optimal function { refutations { rows } }';
  expect(await atlas.job(await atlas.synthesize({ ...input, shape: { rows: 9, cols: 9 } }), fields)).toEqual({
    fits: 'UNKNOWN',
    optimal: false,
    function: { refutations: [] },
  });
  expect(await atlas.job(await atlas.synthesize(input), 'optimal')).toEqual({ optimal: false });
});

test.each([
  ['IMPOSSIBLE', ['abc', 'bca', 'cab']],
  ['NONE_FOUND', ['aabcd', 'cdeab', 'beadc', 'dcbea', 'eacbd']],
])('a lattice without a layout may be %s', async (outcome, rows) => {
  const text = rows.map((row) => [...row].join(' ')).join('\n');
  const { lattice, inputs } = readLatticeAlone(text);
  const ref = { expression: writeCover(isop(functionOfLattice(lattice, inputs)), inputs) };
  const { id } = await atlas.get('mutation ($input: RouteInput!) { route(input: $input) { id } }', {
    input: {
      function: ref,
      lattice: (await atlas.submit({ function: ref, lattice: text })).lattice.id,
      algorithm: 'greedy-beam',
    },
  });
  expect(await atlas.job(id, 'routing { outcome layout { id } }')).toEqual({
    routing: { outcome, layout: null },
  });
});

test('a hyperterm is optimal only once the search has proved it', async () => {
  const problem = { terms: ['a & b | a & c', 'b | a | c'] };
  const integrated = async (algorithm) => {
    const { id } = await atlas.get(
      'mutation ($problem: HypertermProblemInput!, $algorithm: String) { integrate(problem: $problem, algorithm: $algorithm) { id } }',
      { problem, algorithm },
    );
    const { optimal, integration } = await atlas.job(
      id,
      'optimal integration { hyperterm { optimal counts { gates } } }',
    );
    return [optimal, integration.hyperterm.optimal, integration.hyperterm.counts.gates];
  };
  expect(await integrated('overlay')).toEqual([false, false, expect.any(Number)]);
  expect(await integrated('exact')).toEqual([true, true, 2]);
  expect(
    await atlas.get(
      'mutation ($input: SubmitHypertermInput!) { submitHyperterm(input: $input) { ... on HypertermAccepted { hyperterm { optimal } } } }',
      { input: { problem, hyperterm: 'F(a, b) | F(a, c)', algorithm: 'mine' } },
    ),
  ).toEqual({ hyperterm: { optimal: false } });
});
