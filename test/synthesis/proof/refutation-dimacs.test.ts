import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { refutationDimacs } from '../../../src/synthesis/proof/statement-formula.js';
import { lacksTool } from '../../support/outside.js';
import { fourInputFunction } from '../../support/small-lattices.js';

const parity = fourInputFunction(0x6996);
const cadical = (input) => spawnSync('cadical', ['-q'], { input, encoding: 'utf8' }).stdout.split('\n')[0];

test.skipIf(lacksTool('cadical'))('cadical refutes an impossible shape, and only that', () => {
  expect(cadical(refutationDimacs(parity, { rows: 3, cols: 4 }))).toBe('s UNSATISFIABLE');
  expect(cadical(refutationDimacs(parity, { rows: 3, cols: 5 }))).toBe('s SATISFIABLE');
});

test('a shape with too many paths is refused', () => {
  expect(() => refutationDimacs(parity, { rows: 9, cols: 9 })).toThrow(
    'The formula for 9×9 is too large to export: the shape has too many switches or paths.',
  );
});
