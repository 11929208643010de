// Verilog's operators, with its rules for width and sign: an operand is widened to its context before it is used.

import { inverted, type Signal } from '../../../logic/gate-graph.js';
import { parseError } from '../../text.js';
import {
  added,
  type Bus,
  constantBus,
  constantOf,
  isLess,
  multiplied,
  resized,
  shiftedDown,
  subtracted,
} from './buses.js';
import { LOW, type Netlist } from './netlist.js';
import { REFUSALS } from './refusals.js';
import type { VerilogToken } from './verilog-tokens.js';

export interface Value {
  readonly width: number;
  readonly signed: boolean;
  /** Builds its gates, in a context at least as wide as itself. */
  readonly bits: (width: number, signed: boolean) => Bus;
}

export interface Step {
  readonly operator: VerilogToken;
  readonly operand: Value;
}

/** Loosest first. */
export const BINARY_LEVELS: readonly (readonly string[])[] = [
  '||',
  '&&',
  '|',
  '^ ~^ ^~',
  '&',
  '== != === !==',
  '< <= > >=',
  '<< >> <<< >>>',
  '+ -',
  '* / %',
  '**',
].map((level) => level.split(' '));

export const UNARY = /^(?:[-+!~&|^]|~[&|^]|\^~)$/;

export function busValue(netlist: Netlist, bus: Bus, signed: boolean = false): Value {
  const bits = (width: number, inSigned: boolean): Bus => {
    netlist.charge(width);
    return resized(bus, width, inSigned);
  };
  return { width: bus.length, signed, bits };
}

export function ownBits({ width, signed, bits }: Value): Bus {
  return bits(width, signed);
}

export function assignedBits(value: Value, width: number): Bus {
  return value.bits(Math.max(width, value.width), value.signed).slice(0, width);
}

export function commonType(values: readonly Value[]): Omit<Value, 'bits'> {
  return {
    width: values.reduce((width, value) => Math.max(width, value.width), 0),
    signed: values.every((value) => value.signed),
  };
}

export function unary(netlist: Netlist, operator: string, operand: Value): Value {
  if (operator === '+') return operand;
  if (operator === '~' || operator === '-') {
    const bits = (width: number, signed: boolean): Bus => {
      const bus = operand.bits(width, signed);
      netlist.charge(width);
      return operator === '~' ? bus.map(inverted) : subtracted(netlist, constantBus(0n, width), bus);
    };
    return { ...operand, bits };
  }
  const bit = netlist[operator.includes('&') ? 'and' : operator.includes('^') ? 'xor' : 'or'](
    ownBits(operand),
  );
  return busValue(netlist, [/[!~]/.test(operator) ? inverted(bit) : bit]);
}

function compared(netlist: Netlist, left: Value, { operator: { text }, operand }: Step): Value {
  const { width, signed } = commonType([left, operand]);
  const [a, b] = [left, operand].map((value) => value.bits(width, signed));
  const holds = /^[=!]/.test(text)
    ? netlist.or(a.map((bit, at) => netlist.xor([bit, b[at]])))
    : text === '<' || text === '>='
      ? isLess(netlist, a, b, signed)
      : isLess(netlist, b, a, signed);
  return busValue(netlist, [/^(?:=|[<>]=)/.test(text) ? inverted(holds) : holds]);
}

/** Division and powers are for the constants that size a bus. */
function onConstants({ text, line }: VerilogToken, a: bigint | null, b: bigint | null): bigint {
  const isPower = text === '**';
  if (a === null || b === null || (isPower ? b < 0 || b > 64 || a !== BigInt.asIntN(65, a) : b === 0n))
    throw parseError(line, `this use of "${text}" ${REFUSALS.behaviour}.`);
  return isPower ? a ** b : text === '/' ? a / b : a % b;
}

function applied(netlist: Netlist, a: Bus, { operator, operand }: Step, signed: boolean): Bus {
  const { text } = operator;
  if (text.startsWith('<')) return shiftedDown(netlist, a.toReversed(), ownBits(operand), LOW).toReversed();
  if (text.startsWith('>'))
    return shiftedDown(netlist, a, ownBits(operand), text === '>>>' && signed ? a[a.length - 1] : LOW);
  const b = text === '**' ? ownBits(operand) : operand.bits(a.length, signed);
  if (text === '+') return added(netlist, a, b);
  if (text === '-') return subtracted(netlist, a, b);
  if (text === '*') return multiplied(netlist, a, b);
  const second = constantOf(b, text === '**' ? operand.signed : signed);
  return constantBus(onConstants(operator, constantOf(a, signed), second), a.length);
}

/** A run of operators of one level is one value, since a run may be too long to nest. */
export function binary(netlist: Netlist, first: Value, steps: readonly Step[]): Value {
  const { text } = steps[0].operator;
  const operands = [first, ...steps.map((step) => step.operand)];
  if (text === '||' || text === '&&') {
    const truths = operands.map((operand) => netlist.or(ownBits(operand)));
    return busValue(netlist, [text === '||' ? netlist.or(truths) : netlist.and(truths)]);
  }
  if (/^(?:[=!]|[<>]=?$)/.test(text))
    return steps.reduce((left, step) => compared(netlist, left, step), first);
  const bitwise = (width: number, signed: boolean): Bus => {
    const buses = operands.map((operand) => operand.bits(width, signed));
    const flips = steps.filter((step) => step.operator.text.includes('~')).length;
    const gate = text === '&' ? 'and' : text === '|' ? 'or' : 'xor';
    return buses[0].map((_, at): Signal => netlist[gate](buses.map((bus) => bus[at])) ^ (flips & 1));
  };
  const arithmetic = (width: number, signed: boolean): Bus =>
    steps.reduce(
      (bus, step) => {
        netlist.charge(width);
        return applied(netlist, bus, step, signed);
      },
      first.bits(width, signed),
    );
  const type = commonType(/^(?:[<>]|\*\*)/.test(text) ? [first] : operands);
  return { ...type, bits: /[&|^]/.test(text) ? bitwise : arithmetic };
}
