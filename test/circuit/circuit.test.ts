import { expect, test } from 'vitest';
import { findArray } from '../../src/circuit/array.js';
import { narrowLattice } from '../../src/circuit/narrow-lattice.js';
import {
  areaOf,
  checkLatticeText,
  createStopFlag,
  dualProductLattice,
  isopPair,
  openFile,
  raiseStopFlag,
  readFunction,
  readLattice,
  synthesizeCircuit,
  verify,
  writeArray,
} from '../../src/index.js';
import { deadlineIn } from '../../src/support/deadline.js';
import { hardFunction } from '../support/atlas.js';
import { joined } from '../support/wide-functions.js';

function output(text, ...grids) {
  const fn = readFunction(text);
  return { fn, leastArea: 1, known: grids.map((grid) => readLattice(grid, fn.inputs)) };
}
const search = (seconds, more) => ({ seconds, deadline: deadlineIn(100), seed: 1, ...more });
const open = (text) => openFile(text, { format: 'expression' });

test('an array takes the height of least total area, with a column of 0 between its outputs', async () => {
  const outputs = [
    output('a b c', 'a\nb\nc'),
    output('a + b + c + d', 'a b c d'),
    output('a b + c d', 'a c\nb d'),
  ];
  const array = await findArray(outputs, search(0));
  expect(array).toMatchObject({ rows: 3, cols: 9, paddedArea: 27 });
  expect(array.parts.map(({ firstCol }) => firstCol)).toEqual([0, 2, 7]);
  const named = outputs.map(({ fn }, at) => ({ name: `y${at}`, inputs: fn.inputs }));
  const { cells } = JSON.parse(writeArray(array, named, 'json'));
  for (const [at, { firstCol, lattice }] of array.parts.entries()) {
    const own = cells.map((row) => row.slice(firstCol, firstCol + lattice.cols));
    expect(checkLatticeText(JSON.stringify(own), outputs[at].fn).valid).toBe(true);
  }
  expect(cells.flatMap((row) => [row[1], row[6]])).toEqual(Array(6).fill('0'));
});

test('a lower lattice that is wider wins when the other outputs are low', async () => {
  const tall = output('a b', 'a\n1\n1\n1\nb', 'a a a\nb b b');
  expect(await findArray([tall, output('a + b + c', 'a b c')], search(0))).toMatchObject({
    rows: 2,
    cols: 7,
    paddedArea: 25,
  });
});

test('an array verifies what its search hands back, and needs an output', async () => {
  const narrow = async (tasks) => tasks.map(({ fn }) => readLattice('a', fn.inputs));
  await expect(findArray([output('a b', 'a\nb')], search(1, { narrow }))).rejects.toThrow(
    'wrong within its array',
  );
  await expect(findArray([], search(0))).rejects.toThrow('at least one output');
});

test('the search at one height finds the least width, and knows when none is less', () => {
  const fn = readFunction('a ^ b ^ c');
  const task = { fn, rows: 3, leastArea: 9, known: [dualProductLattice(isopPair(fn))], ...search(60) };
  const found = narrowLattice(task);
  expect([found.rows, found.cols, verify(found, fn).valid]).toEqual([3, 3, true]);
  expect(narrowLattice({ ...task, known: [found] })).toBeNull();
});

test('a circuit gives its outputs in order, and goes on past one that fails', async () => {
  const heard = [];
  const circuit = open(`f = a ^ b ^ c\ng = ${joined(127, '&')}\nh = a b + !a c`);
  const { outputs, array } = await synthesizeCircuit(circuit, {
    array: true,
    threads: 2,
    onOutput: ({ index }) => heard.push(index),
  });
  expect(outputs.map(({ result, error }) => error?.code ?? areaOf(result.lattice))).toEqual([
    9,
    'LIMIT_EXCEEDED',
    4,
  ]);
  expect([heard.sort(), array]).toEqual([[0, 1, 2], null]);
});

test("a circuit's array holds every output", async () => {
  const { outputs, array } = await synthesizeCircuit(open('f = a ^ b ^ c\ng = a b + !a c'), {
    array: true,
    seconds: 1,
    threads: 1,
  });
  expect(array).toMatchObject({ rows: 3, cols: 6 });
  expect(array.parts.map(({ lattice }, at) => verify(lattice, outputs[at].output.fn).valid)).toEqual([
    true,
    true,
  ]);
  await expect(synthesizeCircuit(open('a b'), { array: true, maxDelay: 4 })).rejects.toThrow(
    'chooses its own height',
  );
});

test('a circuit that is stopped keeps a right lattice for each output', async () => {
  const stopFlag = createStopFlag();
  const fns = [readFunction('a b'), readFunction(hardFunction(1).truthTable)];
  const { outputs } = await synthesizeCircuit(
    { outputCount: 2, build: (at) => ({ fn: fns[at] }) },
    { seconds: 3600, threads: 1, stopFlag, onOutput: () => raiseStopFlag(stopFlag) },
  );
  expect(outputs.map(({ result }, at) => verify(result.lattice, fns[at]).valid)).toEqual([true, true]);
});
