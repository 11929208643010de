// AIGER's text form (Biere 2007): AND gates on numbered literals, then names for the inputs and outputs.
import type { Signal } from '../../../logic/gate-graph.js';
import { checkLimit, READ_LIMITS } from '../../limits.js';
import { checkDecoded, counted, type Line, parseError, quoted, rawLines } from '../../text.js';
import type { ParsedFile } from '../parsed-file.js';
import { Netlist } from './netlist.js';
import { REFUSALS } from './refusals.js';

/** A name may hold a `#`, so only whole lines and lines of numbers take comments. */
function* aigerLines(text: string): Generator<Line, undefined> {
  for (const { number, text: raw } of rawLines(text)) {
    const content = (/^\s*[io]\d/.test(raw) ? raw : raw.split('#', 1)[0]).trim();
    if (content !== '') yield { number, text: content };
  }
}

function readHeader({ number, text }: Line): number[] {
  if (/^aig\s/.test(text))
    throw parseError(
      number,
      'binary AIGER does not survive being handled as text. Give the file itself, or its bytes.',
    );
  if (!/^aag(?:\s+\d+){5,9}$/i.test(text))
    throw parseError(number, `AIGER starts with "aag M I L O A", five counts, not ${quoted(text)}.`);
  const [largest, inputs, latches, outputs, gates, ...properties] = text.split(/\s+/).slice(1).map(Number);
  if (latches > 0) throw parseError(number, `the header counts ${latches} under L. Each ${REFUSALS.latch}.`);
  if (properties.some((count) => count > 0))
    throw parseError(
      number,
      'the header counts properties for a model checker, and only outputs can be read.',
    );
  checkLimit(inputs, READ_LIMITS.declaredInputs, 'inputs');
  checkLimit(outputs, READ_LIMITS.outputs, 'outputs');
  checkLimit(gates, READ_LIMITS.nodes, 'nets and gates');
  return [largest, inputs, outputs, gates];
}

export function parseAiger(text: string): ParsedFile {
  const lines = aigerLines(text);
  let line = lines.next().value ?? { number: 1, text: '' };
  const [largest, inputCount, outputCount, gateCount] = readHeader(line);
  const netlist = new Netlist();
  const literalsOf = (what: string, count: number): number[] => {
    const next = lines.next().value;
    if (!next) throw parseError(line.number, `the file ends here, but its header promises another ${what}.`);
    line = next;
    const words = line.text.split(/\s+/, count + 1);
    if (words.length !== count || !words.every((word) => /^\d+$/.test(word)))
      throw parseError(line.number, `an ${what} is ${counted(count, 'number')}, not ${quoted(line.text)}.`);
    const large = words.find((word) => Number(word) > Math.min(2 * largest + 1, Number.MAX_SAFE_INTEGER));
    if (large) throw parseError(line.number, `${quoted(large)} is past the header's largest variable.`);
    return words.map(Number);
  };
  const signalOf = (literal: number): Signal =>
    literal < 2 ? literal : netlist.net(String(literal - (literal % 2)), line.number) ^ (literal % 2);
  const defined = (literal: number): Signal => {
    if (literal >= 2 && literal % 2 === 0) return signalOf(literal);
    throw parseError(line.number, `an input or a gate needs an even number from 2 up, not ${literal}.`);
  };
  for (let input = 0; input < inputCount; input++)
    netlist.addInput(defined(literalsOf('input', 1)[0]), line.number);
  for (let output = 0; output < outputCount; output++)
    netlist.addOutput(null, signalOf(literalsOf('output', 1)[0]));
  for (let gate = 0; gate < gateCount; gate++) {
    const [literal, ...fanins] = literalsOf('AND gate', 3);
    netlist.drive(defined(literal), netlist.and(fanins.map(signalOf)), line.number);
  }
  const names = new Map<string, string>();
  for (const symbol of lines) {
    if (/^c(?!\d)/.test(symbol.text)) break;
    checkDecoded(symbol);
    const [, side, index, name] = /^([io])(\d+)\s+(\S.*)/.exec(symbol.text) ?? [];
    if (!name || Number(index) >= (side === 'i' ? inputCount : outputCount))
      throw parseError(
        symbol.number,
        `${quoted(symbol.text)} comes after all that the header counts, and names no input or output.`,
      );
    names.set(side + Number(index), name);
  }
  const { inputs, outputs } = netlist.finish();
  return {
    description: 'AIGER',
    inputs: inputs.map((_, column) => names.get(`i${column}`) ?? `x${column}`),
    outputs: outputs.map((output, index) => ({ ...output, name: names.get(`o${index}`) ?? null })),
    warnings: [],
  };
}
