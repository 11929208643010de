import { expect, test } from 'vitest';
import { readFunction, readFunctions } from '../../../../src/formats/function/read-functions.js';
import { refusal, shown } from '../../support.js';

const moduleOf = (body) => `module m(a, b, c, y);\ninput a, b, c; output y;\n${body}\nendmodule`;
const BENCH = 'INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(y)\n';
const BLIF = '.model m\n.inputs a b\n.outputs f\n';
const bytes = (text) => Buffer.from(text, 'latin1');

test.each([
  moduleOf('and #2 g1(t, a, b); not (n, m, c);\nor #(1, 2) (y, t, n), g4(unused, m, t);'),
  moduleOf('wire t = a && b, n = !c; /* one\nmore */ assign #1 y = |{t, n};'),
  moduleOf(
    "wire [2:0] s; wire carry, low; assign s = {c, b, a}, {carry, low} = s[0] + s[1];\nassign y = carry | s < 3'd4;",
  ),
  moduleOf("localparam [7:0] TABLE = 8'b1000_1111; assign y = TABLE[{c, b, a}];"),
  moduleOf('supply1 vdd; wire dead = nothing; nand (t, a, b, vdd); nand (y, t, c);'),
  '`timescale 1ns/1ps\n(* top *) module m(input wire a, b, input logic \\c , output y);\nassign y = c ? a & b : 1;\nendmodule : m',
  `# c17\n${BENCH.toLowerCase()}y = or(22, 23)\n22 = AND(a,b)\n23 = INV(c)`,
  `${BENCH}k = vdd\ny = LUT 0x8f00 ( a, b, c, k )`,
  "INORDER = a b\n c; OUTORDER = y;\ny = [1] +\n c';\n[1] = a b;",
  'aag 7 3 0 1 2\n2\n4\n6\n15\n14 11 6\n10 4 2\ni0 a\ni1 b\ni2 c\nc\nany \ufffd text',
  '.i 3\n.o 1\n.ilb a b c\n.type esop\n--- 1\n--1 1\n111 1\n000 0',
  '.inputs a b c\n.outputs y\n.names a a\n1 1\n.names a b c $false y\n11-0 1\n--0- 1\n---1 1',
])('%j is a b + !c', (text) => {
  const { outputs, warnings } = readFunctions(text);
  expect([outputs.map(({ fn }) => shown(fn)), warnings]).toEqual([['a b c: 11110001'], []]);
});

test('ports come in the order of their list, with the lowest bit of a bus first', () => {
  const { inputs, outputs } = readFunctions(
    'module m(y, b, a); parameter W = 2; input [0:W-1] a; input [W:1] b; output [1:0] y; assign y = a & b; endmodule',
  );
  expect(inputs).toEqual(['b[1]', 'b[2]', 'a[1]', 'a[0]']);
  expect(outputs.map(({ name, fn }) => `${name} ${shown(fn)}`)).toEqual([
    'y[0] b[1] a[1]: 0001',
    'y[1] b[2] a[0]: 0001',
  ]);
});

test.each([
  [moduleOf("assign y = c ? a : 1'bx;"), 'Line 3: an unknown value, x, is taken as 0.'],
  [
    `${moduleOf('buf (y, a);')}\nmodule bench; m u(1, 1, 1, y); endmodule`,
    'Line 5: the module "bench" has no ports, and is passed over.',
  ],
  ['aag 1 1 0 1 0\n2\n2\ni0 a #1', 'The input name "a #1" would not read as one cell, so it becomes "a_1".'],
])('warns of %j', (text, warning) => expect(readFunctions(text).warnings).toEqual([warning]));

test.each([
  [`${BLIF}.latch a f`, 'Line 4: ".latch" is a latch, and only combinational logic can be read.'],
  [`${BLIF}.subckt g`, 'Line 4: ".subckt" is a subcircuit. Flatten the design first: berkeley-abc'],
  [`${BLIF}.end\n.names a f\n1 1`, 'Line 4: .end comes before the logic that drives "f".'],
  [`${BLIF}.exdc\n.names a f\n1 1`, 'Line 4: .exdc comes before the logic that drives "f".'],
  [`${BLIF}.names b a\n1 1\n.names f`, 'Line 4: "a" is already an input, on line 2.'],
  [moduleOf('always @* y = a;'), 'Line 3: "always" is not a gate or an assign.'],
  [moduleOf('half u1(a, b, y);'), 'Line 3: the instance of "half" makes the design hierarchical.'],
  [moduleOf('y = a;'), 'Line 3: "y" starts no statement.'],
  [moduleOf('assign y = a & d;'), 'Line 3: nothing drives the net "d".'],
  [moduleOf('assign y = a;\nbuf (y, b);'), 'Line 4: "y" is already driven on line 3.'],
  [moduleOf('nor (y, a, q); nor (q, b, y);'), 'depends on itself through a cycle.'],
  [moduleOf('wire [1:0] s; assign y = s[2];'), 'Line 3: "s" is declared [1:0], so it has no such bits.'],
  [moduleOf('and (y, {a, b}, c);'), 'Line 3: "and" takes single bits, but is given a bus of 2.'],
  [moduleOf("assign y = a ? b : 1'bz;"), `Line 3: "1'bz" leaves a net floating`],
  [moduleOf('`ifdef X'), 'Line 3: "`ifdef" is not a gate or an assign.'],
  [moduleOf('wire [99999:0] s;'), 'Too many bits in a bus: the limit is 65536.'],
  ['module m(a, y); input a; endmodule', 'Line 1: the port "y" needs one input or output line.'],
  [`${BENCH}y = NOT(a, b)`, 'Line 5: NOT cannot take 2 inputs.'],
  [`${BENCH}y = AOI(a, b, c)`, 'Line 5: "AOI" is not a gate of the bench format.'],
  [`${BENCH}y = DFF(a)`, 'Line 5: "DFF" is a latch'],
  ['INORDER = a;\nOUTORDER = y;\nt = a\ny = t;', 'Line 4: a ";" is missing before this equation.'],
  ['aag 3 2 0 1 1\n2\n4\n6', 'Line 4: the file ends here, but its header promises another AND gate.'],
  ['aag 3 2 0 1 0\n2\n4\n6\n6 2 4', 'Line 5: "6 2 4" comes after all that the header counts'],
  ['aag 2 1 1 1 0\n2\n4 2\n4', 'Line 1: the header counts 1 under L. Each is a latch'],
  ['aig 3 2 0 1 1\n6\n\x02\x02', 'Line 1: binary AIGER does not survive being handled as text.'],
  [bytes('aig 3 2 0 1 1\n6\n\x02'), 'The binary AIGER file is damaged: it ends at gate 1 of 1.'],
  [
    bytes('aig 3 2 0 1 1\n6\n\x07\x00'),
    'The binary AIGER file is damaged: gate 1 reads a signal that cannot exist.',
  ],
  ['.i 1\n.o 1\n.type esop\n1 -', "Line 4: an ESOP has no don't-cares"],
])('refuses case %#', (text, message) => expect(refusal(() => readFunctions(text))).toContain(message));

test('a file may declare thousands of inputs', () => {
  const text = 'module m(input [4999:0] a, output y, all); assign y = a[4999] & ~a[7], all = &a; endmodule';
  expect(shown(readFunction(text))).toBe('a[7] a[4999]: 0010');
  expect(readFunctions(text).outputs[1].problem).toMatch(/^Output 1 \(all\) depends on 5000 inputs/);
});
