import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ReferenceSearch } from '../../../bench/support/reference-search.js';
import { cellsOfCube, isOnAt } from '../../../src/lattice/cell.js';
import { criticalPath } from '../../../src/lattice/critical-path.js';
import { irredundantPaths } from '../../../src/lattice/irredundant-paths.js';
import { functionOfLattice } from '../../../src/lattice/verify.js';
import { createFunction, defaultInputNames } from '../../../src/logic/boolean-function.js';
import { getBit, mintermsOf, tableOf } from '../../../src/logic/truth-table.js';
import { randomBelow, seededRandom } from '../../../src/support/random.js';
import { cutPaths, plantProduct } from '../../../src/synthesis/search/force-minterm.js';
import { Kernel } from '../../../src/synthesis/search/kernel.js';
import { anyLattice, conducts } from '../../support/arbitraries.js';

const UNIT = 64;

/** Without noise, and with every cared-for minterm. */
function kernelFor(fn, lattice, maxDelay) {
  const minterms = [...mintermsOf(fn.care)];
  const kernel = new Kernel(fn.inputs.length, 1, { maxDelay });
  kernel.wasm.setTemperature(0, 0);
  for (const [slot, minterm] of minterms.entries()) kernel.setMinterm(slot, minterm, getBit(fn.on, minterm));
  kernel.load(lattice);
  return { kernel, minterms };
}

const problems = fc.tuple(fc.constantFrom(2, 5, 7, 10), fc.nat()).chain(([count, seed]) =>
  anyLattice(count, 9, 7).map((lattice) => {
    const random = seededRandom(seed);
    const care = tableOf(count, (minterm) => minterm === 0 || random() < 0.8);
    // More 1s make longer paths.
    const cells = lattice.cells.map((cell) => (random() < 0.3 ? 1 : cell));
    return {
      lattice: { ...lattice, cells },
      random,
      fn: createFunction(
        defaultInputNames(count),
        tableOf(count, () => random() < 0.5),
        care,
      ),
    };
  }),
);

test('prices every literal of every cell as the reference does', () =>
  fc.assert(
    fc.property(problems, ({ fn, lattice, random }) => {
      const { kernel, minterms } = kernelFor(fn, lattice);
      const reference = new ReferenceSearch(fn, lattice);
      for (const [slot, minterm] of minterms.entries()) {
        reference.weights[minterm] = (1 + randomBelow(random, 4)) / 4;
        kernel.wasm.setWeight(slot, reference.weights[minterm]);
      }
      for (const site of lattice.cells.keys()) {
        kernel.wasm.priceCell(Math.floor(site / lattice.cols), site % lattice.cols);
        const offers = new Uint16Array(
          kernel.wasm.memory.buffer,
          kernel.wasm.offers.value,
          2 * fn.inputs.length + 2,
        );
        expect([...offers].map((offer) => offer / UNIT)).toEqual(reference.prices(site));
      }
    }),
    { numRuns: 150 },
  ));

test('knows the wrong minterms after any number of sweeps', () =>
  fc.assert(
    fc.property(problems, fc.integer({ min: 1, max: 5 }), ({ fn, lattice }, sweeps) => {
      const { kernel, minterms } = kernelFor(fn, lattice);
      kernel.wasm.setTemperature(0.5, 0);
      const solved = kernel.search(sweeps, { raise: 0.1, pathRaise: 0, decay: 0.001 });
      const { on } = functionOfLattice(kernel.lattice, fn.inputs);
      const wrong = [...minterms.keys()].filter(
        (slot) => getBit(on, minterms[slot]) !== getBit(fn.on, minterms[slot]),
      );
      expect(kernel.wrongSlots(minterms.length)).toEqual(wrong);
      expect(solved).toBe(wrong.length === 0);
    }),
    { numRuns: 150 },
  ));

test('counts the paths that are too long and can conduct', () =>
  fc.assert(
    fc.property(anyLattice(3, 5), fc.nat(3), (lattice, slack) => {
      const limit = lattice.rows + slack;
      const canConduct = (path) =>
        [...Array(8).keys()].some((minterm) => path.every((site) => isOnAt(lattice.cells[site], minterm)));
      const long = irredundantPaths(lattice, 'conducting').filter(
        (path) => path.length > limit && canConduct(path),
      );
      const { kernel } = kernelFor(functionOfLattice(lattice, defaultInputNames(3)), lattice, limit);
      expect(kernel.wasm.faultWeight()).toBe(long.length);
      expect(long.length > 0).toBe(criticalPath(lattice).sites.length > limit);
    }),
    { numRuns: 500 },
  ));

test('forcing a minterm sets it right', () =>
  fc.assert(
    fc.property(anyLattice(5, 6), fc.nat(31), (lattice, minterm) => {
      const random = seededRandom(minterm);
      expect(conducts(cutPaths(lattice, minterm, random), minterm)).toBe(false);
      const planted = plantProduct(lattice, cellsOfCube({ mask: 31, bits: minterm }), minterm, random);
      if (lattice.rows >= 3 && lattice.cols >= 3) expect(conducts(planted, minterm)).toBe(true);
    }),
  ));
