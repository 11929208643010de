// One combinational Verilog module, made of gates and continuous assignments.

import { AtlasError } from '../../../support/atlas-error.js';
import { checkLimit, READ_LIMITS } from '../../limits.js';
import { parseError, quoted } from '../../text.js';
import type { ParsedFile } from '../parsed-file.js';
import type { Bus } from './buses.js';
import { NAMED_GATE, namedGate } from './gates.js';
import { HIGH, LOW, Netlist } from './netlist.js';
import { REFUSALS } from './refusals.js';
import { type Declared, type Range, VerilogExpressions } from './verilog-expression.js';
import { assignedBits, ownBits } from './verilog-operators.js';
import { type VerilogToken, VerilogTokens } from './verilog-tokens.js';

const DIRECTION = /^(?:input|output|inout)$/;
const NET_TYPE = /^(?:wire|logic|reg|bit|tri|var|supply[01])$/;
const PARAMETER = /^(?:parameter|localparam)$/;
const BEHAVIOUR =
  /^(?:always\w*|initial|function|task|generate|genvar|for|if|case[xz]?|integer|defparam|typedef|primitive|w(?:and|or)|(?:buf|not)if[01]|[npc]mos|`.*)$/;

interface NetType {
  readonly direction: string | null;
  readonly kind: string;
  readonly signed: boolean;
  readonly range: Range | null;
}

/** As Yosys names them, lowest bit first. */
function bitNames(name: string, { left, right }: Range): string[] {
  if (left === right) return [name];
  const step = left < right ? -1 : 1;
  return Array.from({ length: Math.abs(left - right) + 1 }, (_, at) => `${name}[${right + step * at}]`);
}

class ModuleReader {
  private readonly netlist: Netlist = new Netlist();
  private readonly values: VerilogExpressions;
  private readonly ports: VerilogToken[] = [];
  private readonly directions: Map<string, { direction: string; line: number }> = new Map();

  constructor(private readonly tokens: VerilogTokens) {
    this.values = new VerilogExpressions(tokens, this.netlist);
  }

  /** From after the module's name. False for a module without ports, which is a test bench. */
  readHeader(): boolean {
    const { tokens } = this;
    if (tokens.take('#')) {
      tokens.expect('(');
      this.parameters();
      tokens.expect(')');
    }
    if (tokens.take('(') && !tokens.take(')')) {
      let type: NetType | null = null;
      tokens.list(() => {
        if (tokens.word === ')') return;
        if (DIRECTION.test(tokens.word)) type = this.netType();
        checkLimit(this.ports.push(type ? this.declare(type) : tokens.name()), READ_LIMITS.nodes, 'ports');
      });
      tokens.expect(')');
    }
    tokens.expect(';');
    return this.ports.length > 0;
  }

  readBody(warnings: string[]): Pick<ParsedFile, 'inputs' | 'outputs'> {
    const { tokens, netlist, values } = this;
    while (!tokens.take('endmodule')) this.statement();
    for (const port of this.ports) {
      const { direction, line } = this.directions.get(port.text) ?? {};
      if (!line) throw parseError(port.line, `the port ${quoted(port.text)} needs one input or output line.`);
      this.directions.delete(port.text);
      const net = values.declared.get(port.text) as Declared;
      for (const [at, name] of bitNames(port.text, net).entries()) {
        if (direction === 'input') netlist.addInput(net.bits[at], line);
        else netlist.addOutput(name, net.bits[at]);
      }
    }
    for (const [name, { line }] of this.directions)
      throw parseError(line, `${quoted(name)} is not in the module's list of ports.`);
    if (values.unknownLine) warnings.push(`Line ${values.unknownLine}: an unknown value, x, is taken as 0.`);
    return netlist.finish();
  }

  private statement(): void {
    const { tokens } = this;
    const { word, next } = tokens;
    if (tokens.take(';')) return;
    if (tokens.take('specify')) {
      tokens.skipPast('endspecify');
      return;
    }
    if (DIRECTION.test(word) || NET_TYPE.test(word)) {
      const type = this.netType();
      tokens.list(() => this.declare(type));
    } else if (PARAMETER.test(word)) {
      this.parameters();
    } else if (tokens.take('assign')) {
      this.skipDelay();
      tokens.list(() => this.assign(this.values.target()));
    } else if (NAMED_GATE.test(word)) {
      tokens.advance();
      this.skipDelay();
      tokens.list(() => this.gate(word));
    } else {
      throw this.refusal(next);
    }
    tokens.expect(';');
  }

  private refusal({ text, line }: VerilogToken): AtlasError {
    const { tokens } = this;
    if (BEHAVIOUR.test(tokens.word)) return parseError(line, `${quoted(text)} ${REFUSALS.behaviour}.`);
    if (tokens.next.kind === 'end' || text === 'module') return tokens.unexpected('"endmodule"');
    if (!tokens.atName) return tokens.unexpected('a declaration, a gate or "assign"');
    tokens.advance();
    return tokens.atName || tokens.word === '#' || tokens.word === '('
      ? parseError(line, `the instance of ${quoted(text)} ${REFUSALS.hierarchy}.`)
      : parseError(line, `${quoted(text)} starts no statement. An assignment starts with "assign".`);
  }

  private skipDelay(): void {
    const { tokens } = this;
    if (!tokens.take('#')) return;
    if (tokens.advance().text === '(') tokens.skipPast(')');
    else if (/^[munpf]s$/.test(tokens.word)) tokens.advance();
  }

  private netType(): NetType {
    const { tokens, values } = this;
    if (tokens.word === 'inout')
      throw parseError(
        tokens.next.line,
        'an inout port is neither an input nor an output. Make it one of them.',
      );
    const direction = DIRECTION.test(tokens.word) ? tokens.advance().text : null;
    let kind = '';
    while (NET_TYPE.test(tokens.word)) kind = tokens.advance().text;
    const signed = !tokens.take('unsigned') && tokens.take('signed');
    let range: Range | null = null;
    if (tokens.take('[')) {
      const left = values.integer();
      tokens.expect(':');
      range = { left, right: values.integer() };
      tokens.expect(']');
      checkLimit(Math.abs(left - range.right) + 1, READ_LIMITS.busWidth, 'bits in a bus');
    }
    this.skipDelay();
    return { direction, kind, signed, range };
  }

  /** A port is often declared twice, once for its direction and once as a wire. */
  private declare({ direction, kind, signed, range }: NetType): VerilogToken {
    const { tokens, netlist, values } = this;
    const token = tokens.name();
    const { text, line } = token;
    if (tokens.word === '[') throw parseError(line, `the array ${quoted(text)} ${REFUSALS.behaviour}.`);
    const earlier = values.declared.get(text);
    const { left, right } = range ?? { left: 0, right: 0 };
    const isConstant = earlier && !netlist.isWire(earlier.bits[0]);
    if (earlier && (earlier.left !== left || earlier.right !== right || isConstant))
      throw parseError(line, `${quoted(text)} was declared or used earlier, with other bits.`);
    if (direction && this.directions.has(text))
      throw parseError(line, `the port ${quoted(text)} needs one input or output line.`);
    const bits = earlier?.bits ?? bitNames(text, { left, right }).map((name) => netlist.wire(name, line));
    values.declared.set(text, { left, right, bits, signed: signed || Boolean(earlier?.signed) });
    if (direction) this.directions.set(text, { direction, line });
    if (kind.startsWith('supply'))
      for (const bit of bits) netlist.drive(bit, kind === 'supply1' ? HIGH : LOW, line);
    if (tokens.word !== '=') return token;
    if (/^(?:reg|logic|bit|var)$/.test(kind))
      throw parseError(line, `the starting value of ${quoted(text)} ${REFUSALS.behaviour}.`);
    this.assign(bits);
    return token;
  }

  private parameters(): void {
    const { tokens, values } = this;
    let type: Pick<NetType, 'signed' | 'range'> = { signed: false, range: null };
    tokens.list(() => {
      if (PARAMETER.test(tokens.word)) {
        tokens.advance();
        const isInteger = tokens.take('integer') || tokens.take('int');
        type = isInteger ? { signed: true, range: { left: 31, right: 0 } } : this.netType();
      }
      const { text, line } = tokens.name();
      if (values.declared.has(text)) throw parseError(line, `${quoted(text)} was declared or used earlier.`);
      tokens.expect('=');
      const value = values.expression();
      const { left, right } = type.range ?? { left: value.width - 1, right: 0 };
      const bits = assignedBits(value, Math.abs(left - right) + 1);
      if (bits.some((bit) => bit !== LOW && bit !== HIGH))
        throw parseError(line, `the parameter ${quoted(text)} must be constant.`);
      values.declared.set(text, { left, right, bits, signed: type.signed || (!type.range && value.signed) });
    });
  }

  private assign(target: Bus): void {
    const { line } = this.tokens.next;
    this.tokens.expect('=');
    const bits = assignedBits(this.values.expression(), target.length);
    for (const [at, net] of target.entries()) this.netlist.drive(net, bits[at], line);
  }

  /** `not` and `buf` may have several outputs, and the others have several inputs. */
  private gate(name: string): void {
    const { tokens, netlist, values } = this;
    const { line } = tokens.next;
    if (tokens.atName) tokens.advance();
    if (tokens.word === '[') throw parseError(line, `an array of gates ${REFUSALS.behaviour}.`);
    tokens.expect('(');
    const terminals = tokens.list(() => {
      const { kind } = tokens.next;
      const bits = ownBits(values.expression());
      if (bits.length > 1 && kind !== 'number')
        throw parseError(line, `"${name}" takes single bits, but is given a bus of ${bits.length}.`);
      return bits[0];
    });
    tokens.expect(')');
    const outputs = terminals.splice(0, name === 'not' || name === 'buf' ? terminals.length - 1 : 1);
    if (terminals.length === 0 || outputs.length === 0 || outputs.some((bit) => !netlist.isWire(bit)))
      throw parseError(line, `"${name}" needs the net that it drives, then its inputs.`);
    const value = namedGate(netlist, name, terminals);
    for (const bit of outputs) netlist.drive(bit, value, line);
  }
}

export function parseVerilog(text: string): ParsedFile {
  const tokens = new VerilogTokens(text);
  const warnings: string[] = [];
  let file: ParsedFile | undefined;
  while (tokens.next.kind !== 'end') {
    if (BEHAVIOUR.test(tokens.word))
      throw parseError(tokens.next.line, `${quoted(tokens.word)} ${REFUSALS.behaviour}.`);
    tokens.expect('module');
    const name = tokens.name();
    const reader = new ModuleReader(tokens);
    if (!reader.readHeader()) {
      tokens.skipPast('endmodule');
      warnings.push(`Line ${name.line}: the module ${quoted(name.text)} has no ports, and is passed over.`);
    } else if (file) {
      throw parseError(name.line, `the second module, ${quoted(name.text)}, ${REFUSALS.hierarchy}.`);
    } else {
      file = { description: 'Verilog', ...reader.readBody(warnings), warnings };
    }
    if (tokens.take(':')) tokens.name();
  }
  if (file) return file;
  throw new AtlasError('PARSE_ERROR', 'The Verilog has no module with ports.');
}
