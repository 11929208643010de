import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { writeLattice } from '../../../src/formats/lattice/write-lattice.js';
import { filledLattice, latticeOfRows } from '../../../src/lattice/lattice.js';
import { conducts } from '../../support/arbitraries.js';
import { lacksTool } from '../../support/outside.js';

const writeSpice = (lattice, inputs, options) => writeLattice(lattice, inputs, 'spice', options);

function simulate(netlist) {
  const log = execFileSync('ngspice', ['-b'], { input: netlist, encoding: 'utf8', stdio: 'pipe' });
  return [...log.matchAll(/^cycle\d+\s*=\s*(\S+)/gm)].map((match) => Number(match[1]));
}

const level = (volts, supply) => (volts > 0.9 * supply ? true : volts < 0.1 * supply ? false : volts);
// Its only path for some inputs runs down, across, up and down again.
const winding = latticeOfRows([
  [2, 0, 0, 0, 9],
  [4, 0, 6, 1, 8],
  [1, 0, 1, 0, 2],
  [6, 4, 1, 0, 1],
  [3, 0, 0, 5, 4],
]);
const names = ['bus<0>', 'a[3]', 'A\n.end', '"=1+1"'];

test.skipIf(lacksTool('ngspice')).each([
  ['a winding lattice', winding, names],
  [
    'a XOR b',
    latticeOfRows([
      [2, 3],
      [5, 4],
    ]),
    ['a', 'A'],
  ],
  ['a column too long for a 10 MHz clock', filledLattice(200, 1, 2), ['a']],
  ['the constant 0', latticeOfRows([[0]]), []],
  ['the constant 1', latticeOfRows([[1]]), []],
])('ngspice gives the function of %s on every input', (_, lattice, inputs) => {
  const expected = Array.from({ length: 2 ** inputs.length }, (_, minterm) => conducts(lattice, minterm));
  expect(
    simulate(writeSpice(lattice, inputs, { title: 'x\n.end' })).map((volts) => level(volts, 1.2)),
  ).toEqual(expected);
});

test.skipIf(lacksTool('ngspice'))("the user's models, supply and inputs are the ones simulated", () => {
  const options = (threshold) => ({
    models: `.model nswitch nmos vto=${threshold} kp=200u\n.model pswitch pmos vto=-0.4 kp=100u`,
    supply: 2,
    minterms: [15, 0],
  });
  const run = (threshold) => simulate(writeSpice(winding, names, options(threshold)));
  expect(run(0.4).map((volts) => level(volts, 2))).toEqual([true, false]);
  expect(level(run(3)[0], 2)).not.toBe(true);
});

test('bad options are refused', () => {
  expect(() => writeSpice(winding, names, { models: '.MODEL NSWITCH nmos' })).toThrow(
    'The SPICE model must define nswitch (NMOS) and pswitch (PMOS), but it has no ".model pswitch" card.',
  );
  expect(() => writeSpice(winding, names, { period: 0 })).toThrow(
    'The period must be a positive number, but it is 0.',
  );
  expect(() => writeSpice(winding, names, { minterms: [16] })).toThrow(
    'The minterms must be one or more whole numbers from 0 to 15.',
  );
});
