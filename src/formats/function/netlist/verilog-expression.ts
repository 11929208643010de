// Verilog expressions over the declared nets, by precedence climbing.

import type { Signal } from '../../../logic/gate-graph.js';
import { checkLimit, READ_LIMITS } from '../../limits.js';
import { parseError, quoted } from '../../text.js';
import { added, type Bus, constantBus, constantOf, resized, shiftedDown, subtracted } from './buses.js';
import { HIGH, LOW, type Netlist } from './netlist.js';
import { REFUSALS } from './refusals.js';
import {
  BINARY_LEVELS,
  binary,
  busValue,
  commonType,
  ownBits,
  type Step,
  UNARY,
  unary,
  type Value,
} from './verilog-operators.js';
import type { VerilogToken, VerilogTokens } from './verilog-tokens.js';

/** `[left:right]`, where `right` is the index of the lowest bit. */
export interface Range {
  readonly left: number;
  readonly right: number;
}

export interface Declared extends Range {
  readonly bits: Bus;
  readonly signed: boolean;
}

const LEVELS: ReadonlyMap<string, number> = new Map(
  BINARY_LEVELS.flatMap((operators, level) => operators.map((each): [string, number] => [each, level])),
);
const BASES: Readonly<Record<string, string>> = { b: '0b', o: '0o', d: '', h: '0x' };

export class VerilogExpressions {
  readonly declared: Map<string, Declared> = new Map();
  /** The first line with an `x` in a number. */
  unknownLine: number = 0;
  private depth: number = 0;

  constructor(
    private readonly tokens: VerilogTokens,
    private readonly netlist: Netlist,
  ) {}

  expression(): Value {
    const choices: { condition: Signal; value: Value }[] = [];
    let last = this.operators(0);
    while (this.tokens.take('?')) {
      const condition = this.netlist.or(ownBits(last));
      choices.push({ condition, value: this.nested(() => this.expression()) });
      this.tokens.expect(':');
      last = this.operators(0);
    }
    if (choices.length === 0) return last;
    const bits = (width: number, signed: boolean): Bus =>
      choices.reduceRight(
        (rest, { condition, value }) =>
          value.bits(width, signed).map((bit, at) => this.netlist.choose(condition, bit, rest[at])),
        last.bits(width, signed),
      );
    return { ...commonType([last, ...choices.map(({ value }) => value)]), bits };
  }

  integer(value: Value = this.expression()): number {
    const constant = constantOf(ownBits(value), value.signed);
    if (constant === null) throw parseError(this.tokens.next.line, 'a range or a count must be constant.');
    checkLimit(Math.abs(Number(constant)), 2 ** 31, 'bits in a bus');
    return Number(constant);
  }

  /** The nets on the left of an assignment. */
  target(): Bus {
    const { tokens } = this;
    if (tokens.take('{')) {
      const parts = this.nested(() => tokens.list(() => this.target()));
      tokens.expect('}');
      return this.joined(parts);
    }
    const name = tokens.name();
    const bits = ownBits(this.reference(name, true));
    if (!this.netlist.isWire(bits[0]))
      throw parseError(name.line, `${quoted(name.text)} is a constant, so nothing may drive it.`);
    return bits;
  }

  private nested<Result>(parse: () => Result): Result {
    checkLimit(++this.depth, READ_LIMITS.nesting, 'levels of nesting');
    const result = parse();
    this.depth--;
    return result;
  }

  private operators(loosest: number): Value {
    const { tokens } = this;
    const levelOfNext = (): number => LEVELS.get(tokens.word) ?? -1;
    let value = this.operand();
    for (let level = levelOfNext(); level >= loosest; level = levelOfNext()) {
      const steps: Step[] = [];
      while (levelOfNext() === level) {
        this.netlist.charge(4);
        steps.push({ operator: tokens.advance(), operand: this.nested(() => this.operators(level + 1)) });
      }
      value = binary(this.netlist, value, steps);
    }
    return value;
  }

  private operand(): Value {
    const { tokens, netlist } = this;
    const { word } = tokens;
    if (tokens.next.kind === 'number') return this.number(tokens.advance());
    if (tokens.atName && word !== '$signed' && word !== '$unsigned') return this.reference(tokens.advance());
    if (!/^[({$]/.test(word) && !UNARY.test(word)) throw tokens.unexpected('a net, a number or "("');
    tokens.advance();
    return this.nested(() => {
      if (word === '{') return busValue(netlist, this.concatenation());
      if (word.startsWith('$')) return busValue(netlist, ownBits(this.operand()), word === '$signed');
      if (word !== '(') return unary(netlist, word, this.operand());
      const inner = this.expression();
      tokens.expect(')');
      return inner;
    });
  }

  /** The highest part comes first. */
  private joined(parts: readonly Bus[]): Bus {
    checkLimit(
      parts.reduce((width, part) => width + part.length, 0),
      READ_LIMITS.busWidth,
      'bits in a bus',
    );
    return parts.toReversed().flat();
  }

  private concatenation(): Bus {
    const { tokens } = this;
    const values = tokens.list(() => this.expression());
    let parts: Bus[];
    if (values.length === 1 && tokens.take('{')) {
      const count = this.integer(values[0]);
      if (count < 1) throw parseError(tokens.next.line, 'a repeat count must be 1 or more.');
      checkLimit(count, READ_LIMITS.busWidth, 'bits in a bus');
      parts = Array(count).fill(this.nested(() => this.concatenation()));
    } else {
      parts = values.map(ownBits);
    }
    tokens.expect('}');
    return this.joined(parts);
  }

  private number({ text, line }: VerilogToken): Value {
    const plain = text.replace(/[\s_]/g, '').toLowerCase();
    if (/^'[01]$/.test(plain))
      return { width: 1, signed: false, bits: (width) => Array(width).fill(plain === "'1" ? HIGH : LOW) };
    const [, size, sign, base, digits] = /^(?:(\d*)'(s?)(.))?(.*)$/.exec(plain) as string[];
    if (/[z?]/.test(digits))
      throw parseError(line, `${quoted(text)} leaves a net floating, and only 0 and 1 can be read.`);
    if (digits.includes('x')) this.unknownLine ||= line;
    checkLimit(Math.max(Number(size ?? 0), digits.length), READ_LIMITS.busWidth, 'bits in a bus');
    const isWellFormed = { b: /^[01x]+$/, o: /^[0-7x]+$/, h: /^[\da-fx]+$/ }[base] ?? /^(?:\d+|x)$/;
    if (!isWellFormed.test(digits) || /^0+$/.test(size))
      throw parseError(line, `${quoted(text)} is not a whole number.`);
    const value = BigInt(BASES[base ?? 'd'] + digits.replaceAll('x', '0'));
    const width = size ? Number(size) : Math.max(32, value.toString(2).length + Number(!base));
    this.netlist.charge(width >> 3);
    return busValue(this.netlist, constantBus(value, width), !base || sign === 's');
  }

  /** A name that nothing declares is a net of one bit. */
  private reference({ text, line }: VerilogToken, isTarget: boolean = false): Value {
    const { tokens, netlist } = this;
    if (tokens.word === '(' || text.startsWith('`'))
      throw parseError(line, `${quoted(text)} ${REFUSALS.behaviour}.`);
    if (!this.declared.has(text) && tokens.word === '[')
      throw parseError(line, `the bus ${quoted(text)} is used before it is declared.`);
    const net = this.declared.get(text) ?? {
      left: 0,
      right: 0,
      bits: [netlist.wire(text, line)],
      signed: false,
    };
    this.declared.set(text, net);
    if (!tokens.take('[')) return busValue(netlist, net.bits, net.signed);
    const bits = this.nested(() => this.selection(net, quoted(text), isTarget));
    tokens.expect(']');
    return busValue(netlist, bits);
  }

  private selection({ left, right, bits }: Declared, name: string, isTarget: boolean): Bus {
    const { tokens, netlist } = this;
    const { line } = tokens.next;
    const index = this.expression();
    const start = ownBits(index);
    const form = /^[-+]?:$/.test(tokens.word) ? tokens.advance().text : '';
    const second = form ? this.integer() : 1;
    const isRising = left < right;
    const isFixed = isTarget || form === ':' || constantOf(start, false) !== null;
    const first = isFixed ? this.integer(busValue(netlist, start, index.signed)) : 0;
    const width = form !== ':' ? second : 1 + (isRising ? second - first : first - second);
    // The place of the lowest chosen bit, less or plus the index.
    const base = (isRising ? right : -right) - (form === (isRising ? '-:' : '+:') ? 0 : width - 1);
    const lowest = base + (isRising ? -first : first);
    if (width < 1 || width > bits.length || (isFixed && (lowest < 0 || lowest + width > bits.length)))
      throw parseError(line, `${name} is declared [${left}:${right}], so it has no such bits.`);
    if (isFixed) return bits.slice(lowest, lowest + width);
    const indexCount = 2 ** (start.findLastIndex((bit) => bit !== LOW) + 1);
    const mayBeNegative = index.signed && start.at(-1) !== LOW;
    const ends = [base, base + (isRising ? 1 - indexCount : indexCount - 1)];
    if (mayBeNegative || ends.some((end) => end < 0 || end + width > bits.length)) this.unknownLine ||= line;
    const wide = resized(start, Math.max(start.length, 33) + 2, index.signed);
    const shift = (isRising ? subtracted : added)(
      netlist,
      constantBus(BigInt(base + width), wide.length),
      wide,
    );
    netlist.charge(bits.length * wide.length);
    return shiftedDown(netlist, [...constantBus(0n, width), ...bits], shift, LOW).slice(0, width);
  }
}
