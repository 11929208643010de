import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readFunctions } from '../../../src/formats/function/read-functions.js';
import { refusal } from '../support.js';

test.each([
  ['library ieee;\nentity f is port (a : in bit); end;', 'VHDL'],
  ['c example\np cnf 3 2\n1 -3 0\n2 -3 0\n', 'DIMACS CNF'],
  ['(declare-const a Bool)\n(assert a)', 'SMT-LIB'],
  ['{\n "creator": "Yosys",\n "modules": {}}', "Yosys's JSON"],
  ['autoidx 1\nmodule \\top\n  wire input 1 \\a\nend', "Yosys's RTLIL"],
  ['{"cells": [["a"]]}', 'a lattice in JSON'],
  ['<?xml version="1.0"?>\n<project source="2.7.1">', 'a Logisim or Digital circuit'],
  ['.i 1\n.o 1\n.s 2\n0 s0 s1 1', 'a KISS2 state machine'],
  ['.version 1.0\n.numvars 2\n.inputs a b\n.begin\nt2 a b\n.end', "RevLib's REAL"],
  ['def f(a, b):\n    return a and b', "a program's source"],
  [Buffer.from('PK\x03\x04\x14\0\xff', 'latin1'), 'an Excel or OpenDocument file'],
  [Buffer.from('d0cf11e0a1b11ae10000', 'hex'), 'an old Excel or Word file'],
  [gzipSync('a b'), 'a compressed file'],
  ['%PDF-1.7', 'a PDF'],
])('a format that is not read is called by its name, case %#', (source, name) =>
  expect(refusal(() => readFunctions(source))).toContain(`This is ${name}`),
);

const ROWS = 'a b y\n0 0 0\n0 1 0\n1 0 0\n1 1 1';

test.each([
  [ROWS, 'f.expr', 'truth-table'],
  [ROWS, 'f.pla', 'truth-table'],
  ['1 1 1\n1 - 0', 'f.pla', 'pla'],
  ['.inputs a\n.outputs a', 'f.pla', 'blif'],
  ['assign y = a & b;', 'f.v', 'expression'],
  ['y = a * b;', 'f.eqn', 'expression'],
  ['x0 | x1\nx1 | x10', '', 'expression'],
  ['x y\ny t', '', 'expression'],
  ['e8', 'f.tt', 'truth-table'],
  ['1110 1000\n1001 0110', 'f.tt', 'truth-table'],
  ['module + input(1 + output)', '', 'expression'],
])('%j in %j is read as %s', (text, fileName, format) =>
  expect(readFunctions(text, { fileName }).format).toBe(format),
);

test.each([
  [ROWS, 'expression', 'This is a truth table, but it was given as an expression.'],
  ['INORDER = a;\nOUTORDER = y;\ny = a;', 'expression', 'This is EQN, but it was given as an expression.'],
  ['INPUT(a)\nOUTPUT(a)', 'blif', 'This is an ISCAS bench netlist, but it was given as BLIF.'],
])('%j is not taken for the stated %s', (text, format, message) =>
  expect(refusal(() => readFunctions(text, { format }))).toBe(message),
);
