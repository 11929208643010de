// "Impossible" is a proof, so it must never be said of a lattice that can be wired.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createStopFlag,
  functionOfLattice,
  raiseStopFlag,
  readLatticeAlone,
  route,
} from '../../src/index.js';
import '../support/arbitraries.js';

function routeRows(rows, options) {
  const { lattice, inputs } = readLatticeAlone(rows.map((row) => [...row].join(' ')).join('\n'));
  return route(functionOfLattice(lattice, inputs), lattice, { seconds: 100, firstOnly: true, ...options });
}

test.each(['auto', 'negotiated', 'best-first', 'greedy-beam'])(
  '%s, stopped before it finds a layout, proves nothing',
  async (algorithm) => {
    const rows = ['aaeebb', 'adbaee', 'ccbaeg', 'ccbdff', 'effccg'];
    const stopFlag = createStopFlag();
    raiseStopFlag(stopFlag);
    expect(await routeRows(rows, { algorithm, stopFlag })).toMatchObject({
      outcome: 'none-found',
      timedOut: true,
    });
    expect((await routeRows(rows, { algorithm })).outcome).toBe('found');
  },
);

test.each([
  ['a constant', ['abc', 'b1a', 'cab']],
  ['two equal neighbours', ['abc', 'bba', 'cab']],
  ['a literal that is only in the top row', ['abd', 'bca', 'cab']],
  ['a literal that is only in the bottom row', ['abc', 'bca', 'dab']],
])('%s frees a site, so the proof for a Latin square no longer holds', async (_, rows) => {
  expect((await routeRows(rows, { seconds: 0.05 })).outcome).not.toBe('impossible');
});

test('what is called impossible has no free site', async () => {
  const row = fc.string({ unit: fc.constantFrom(...'abcd'), minLength: 2, maxLength: 2 });
  const stopFlag = createStopFlag();
  raiseStopFlag(stopFlag);
  let impossible = 0;
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.array(row, { minLength: 2, maxLength: 4 })), async (rows) => {
      if ((await routeRows(rows, { stopFlag })).outcome !== 'impossible') return;
      impossible++;
      const columns = [0, 1].map((col) => rows.map((line) => line[col]).join(''));
      expect([...rows, ...columns].filter((line) => /(.)\1/.test(line))).toEqual([]);
      for (const literal of rows[0] + rows.at(-1))
        expect(rows.join('').split(literal).length).toBeGreaterThan(2);
    }),
    { numRuns: 600 },
  );
  expect(impossible).toBeGreaterThan(3);
});
