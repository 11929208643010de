// Every writer and its reader, where the alphabet ends and at the most inputs.
import { describe, expect, test } from 'vitest';
import { readLayoutJson } from '../../src/formats/layout/layout-json.js';
import {
  anyFunctionOfLattice,
  checkLatticeText,
  checkLayout,
  layoutJson,
  layoutSvg,
  layoutText,
  readAnyFunction,
  readLattice,
  readLatticeAlone,
  readLayoutText,
  verify,
  writeArray,
  writeCover,
  writeLattice,
} from '../../src/index.js';
import { combLayout } from '../../src/layout/stretch/comb-layout.js';
import { viewOf } from '../../src/view/view.js';
import { command } from '../support/atlas.js';
import { names } from '../support/wide-functions.js';
import { folderWith } from './support.js';

describe.each([26, 27, 126])('with %i inputs', (count) => {
  const literals = names(count).map((name, at) => (at % 3 === 2 ? `!${name}` : name));
  const fn = readAnyFunction(literals.join(' & '));
  const { inputs } = fn;
  // The last literal stands twice, apart, so that it needs a wire.
  const lattice = readLattice([literals.at(-1), ...literals].join('\n'), inputs);
  const mentioned = (text) => new Set(text.match(/\bx\d+\b/g));

  test('a lattice comes back from text, JSON and both netlists', () => {
    for (const format of ['text', 'json']) {
      const text = writeLattice(lattice, inputs, format);
      expect(readLattice(text, inputs)).toEqual(lattice);
      expect(readLatticeAlone(text)).toMatchObject({ lattice, inputs });
    }
    for (const format of ['blif', 'verilog']) {
      const back = readAnyFunction(writeLattice(lattice, inputs, format), { format });
      expect([back.inputs, verify(lattice, back).valid]).toEqual([inputs, true]);
    }
    expect(verify(lattice, anyFunctionOfLattice(lattice, inputs)).valid).toBe(true);
  });

  test('a cover and an array come back', () => {
    const back = readAnyFunction(writeCover(viewOf(fn).cover(), inputs));
    expect(verify(lattice, back).valid).toBe(true);
    const array = { ...lattice, paddedArea: lattice.rows, parts: [{ firstCol: 0, lattice }] };
    for (const format of ['text', 'json'])
      expect(checkLatticeText(writeArray(array, [{ name: 'y', inputs }], format), fn).valid).toBe(true);
  });

  test('a layout comes back from text and JSON, and drawings and SPICE name every input', () => {
    const layout = combLayout(lattice);
    expect(checkLayout(layout, inputs).valid).toBe(true);
    expect(readLayoutText(layoutText(layout, inputs), inputs)).toEqual(layout);
    expect(readLayoutJson(JSON.stringify(layoutJson(layout, inputs)), inputs)).toEqual(layout);
    const drawn = [
      layoutSvg(layout, inputs, 0),
      ...['svg', 'spice'].map((format) => writeLattice(lattice, inputs, format)),
    ];
    for (const text of drawn) expect(mentioned(text)).toEqual(new Set(inputs));
  });
});

test.each([['route'], ['synth', '--objective', 'volume']])(
  '%s prints a layout of 27 inputs that holds',
  async (...args) => {
    const text = names(27)
      .map((name) => `!${name}`)
      .join(' & ');
    const fn = readAnyFunction(text);
    const { status, stdout } = await command([
      ...args,
      `${folderWith({ 'f.expr': text })}/f.expr`,
      '--seconds',
      '1',
    ]);
    expect(status).toBe(0);
    expect(
      verify(readLayoutText(stdout.slice(stdout.indexOf('inputs x')), fn.inputs).lattice, fn).valid,
    ).toBe(true);
  },
);
