// The ISCAS bench format, with the look-up tables and constants that ABC adds to it.

import type { Signal } from '../../../logic/gate-graph.js';
import { checkLimit, READ_LIMITS } from '../../limits.js';
import { contentLines, counted, parseError, quoted, wordsOf } from '../../text.js';
import type { ParsedFile } from '../parsed-file.js';
import { NAMED_GATE, namedGate } from './gates.js';
import { HIGH, LOW, Netlist } from './netlist.js';
import { REFUSALS } from './refusals.js';

const PORT = /^(input|output)\s*\((.*)\)$/i;
const GATE = /^([^\s=]+)\s*=\s*(\w+)\s*(?:0x([\da-f]+)\s*)?(?:\((.*)\))?$/i;
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['buff', 'buf'],
  ['inv', 'not'],
  ['nxor', 'xnor'],
]);

function namesIn(list: string = ''): string[] {
  return wordsOf(list.replaceAll(',', ' ')).filter(Boolean);
}

/** The first fanin is the lowest bit of a minterm, and the last digit holds minterm 0. */
function lookUpTable(netlist: Netlist, digits: string, fanins: readonly Signal[], line: number): Signal {
  checkLimit(fanins.length, READ_LIMITS.tableInputs, 'inputs in a truth table');
  const products: Signal[][] = [];
  for (let minterm = 0; minterm < 4 * digits.length; minterm++) {
    if (!((Number.parseInt(digits[digits.length - 1 - (minterm >> 2)], 16) >> (minterm & 3)) & 1)) continue;
    if (minterm >= 2 ** fanins.length)
      throw parseError(line, `this table is too long for ${counted(fanins.length, 'input')}.`);
    checkLimit((products.length + 1) * fanins.length, READ_LIMITS.terms, 'literals');
    products.push(fanins.map((fanin, bit) => fanin ^ (~(minterm >> bit) & 1)));
  }
  return netlist.sum(products);
}

function gateOf(netlist: Netlist, [, , word, digits, list]: RegExpExecArray, line: number): Signal {
  const name = ALIASES.get(word.toLowerCase()) ?? word.toLowerCase();
  const fanins = namesIn(list).map((net) => netlist.net(net, line));
  if (/^(?:dff|latch)/.test(name)) throw parseError(line, `${quoted(word)} ${REFUSALS.latch}.`);
  if (name === 'lut' && digits) return lookUpTable(netlist, digits, fanins, line);
  if (name === 'mux')
    throw parseError(line, 'tools differ on the order of the inputs of MUX. Write it with AND, OR and NOT.');
  const isConstant = name === 'vdd' || name === 'gnd';
  if (digits || !(isConstant || NAMED_GATE.test(name)))
    throw parseError(line, `${quoted(word)} is not a gate of the bench format.`);
  const count = isConstant ? 0 : name === 'not' || name === 'buf' ? 1 : Math.max(1, fanins.length);
  if (fanins.length !== count)
    throw parseError(line, `${word} cannot take ${counted(fanins.length, 'input')}.`);
  if (isConstant) return name === 'vdd' ? HIGH : LOW;
  return namedGate(netlist, name, fanins);
}

export function parseBench(text: string): ParsedFile {
  const netlist = new Netlist();
  for (const { number, text: content } of contentLines(text)) {
    const statement = content.replace(/;$/, '').trim();
    const [port, gate] = [PORT.exec(statement), GATE.exec(statement)];
    if (gate) netlist.drive(netlist.net(gate[1], number), gateOf(netlist, gate, number), number);
    else if (!port)
      throw parseError(number, `expected INPUT(a), OUTPUT(y) or y = AND(a, b), not ${quoted(content)}.`);
    else
      for (const name of namesIn(port[2])) {
        if (port[1].toLowerCase() === 'input') netlist.addInput(netlist.net(name, number), number);
        else netlist.addOutput(name, netlist.net(name, number));
      }
  }
  return { description: 'an ISCAS bench netlist', ...netlist.finish(), warnings: [] };
}
