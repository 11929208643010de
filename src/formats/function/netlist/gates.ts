// The gates that ISCAS bench files and Verilog both call by name.
import { inverted, type Signal } from '../../../logic/gate-graph.js';
import type { Netlist } from './netlist.js';

export const NAMED_GATE = /^(?:n?and|n?or|xn?or|not|buf)$/;

/** `name` matches `NAMED_GATE`. */
export function namedGate(netlist: Netlist, name: string, fanins: readonly Signal[]): Signal {
  const operation = name.startsWith('x') ? 'xor' : name.endsWith('or') ? 'or' : 'and';
  const value = netlist[operation](fanins);
  return /^x?n/.test(name) ? inverted(value) : value;
}
