// Arithmetic on buses, as gates. A bus lists its lowest bit first.

import { inverted, type Signal } from '../../../logic/gate-graph.js';
import { HIGH, LOW, type Netlist } from './netlist.js';

export type Bus = readonly Signal[];

export function resized(bus: Bus, width: number, signed: boolean): Bus {
  if (bus.length >= width) return bus.slice(0, width);
  return bus.concat(Array(width - bus.length).fill(signed ? bus[bus.length - 1] : LOW));
}

export function constantBus(value: bigint, width: number): Bus {
  const digits = BigInt.asUintN(width, value).toString(2);
  return Array.from({ length: width }, (_, bit) => (digits[digits.length - 1 - bit] === '1' ? HIGH : LOW));
}

/** Null unless every bit is constant. */
export function constantOf(bus: Bus, signed: boolean): bigint | null {
  if (bus.some((bit) => bit !== LOW && bit !== HIGH)) return null;
  const value = BigInt(
    `0b${bus
      .map((bit) => Number(bit === HIGH))
      .reverse()
      .join('')}`,
  );
  return signed ? BigInt.asIntN(bus.length, value) : value;
}

export function added(netlist: Netlist, a: Bus, b: Bus, carryIn: Signal = LOW): Bus {
  let carry = carryIn;
  return a.map((bit, at) => {
    const differ = netlist.xor([bit, b[at]]);
    const sum = netlist.xor([differ, carry]);
    carry = netlist.choose(differ, carry, bit);
    return sum;
  });
}

export function subtracted(netlist: Netlist, a: Bus, b: Bus): Bus {
  return added(netlist, a, b.map(inverted), HIGH);
}

export function multiplied(netlist: Netlist, a: Bus, b: Bus): Bus {
  const row = (bit: Signal, shift: number): Bus => a.map((_, at) => netlist.and([bit, a[at - shift] ?? LOW]));
  return b.reduce(
    (sum: Bus, bit, shift) => (bit === LOW ? sum : added(netlist, sum, row(bit, shift))),
    a.map(() => LOW),
  );
}

export function isLess(netlist: Netlist, a: Bus, b: Bus, signed: boolean): Signal {
  const [wideA, wideB] = [a, b].map((bus) => resized(bus, bus.length + 1, signed));
  return subtracted(netlist, wideA, wideB)[a.length];
}

/** Towards the low end, with `fill` coming in at the top. */
export function shiftedDown(netlist: Netlist, bus: Bus, amount: Bus, fill: Signal): Bus {
  return amount.reduce(
    (bits: Bus, select, stage) =>
      select === LOW
        ? bits
        : bits.map((bit, at) => netlist.choose(select, bits[at + 2 ** stage] ?? fill, bit)),
    bus,
  );
}
