// Binary AIGER (Biere 2007) leaves out its inputs, and packs each gate as two differences, seven bits to a byte.
import { AtlasError } from '../support/atlas-error.js';
import { checkLimit, READ_LIMITS } from './limits.js';

const HEADER = /^aig( \d+ (\d+) (\d+) (\d+) (\d+)(?: \d+){0,4}) *(\r?)\n/;
const NEWLINE = 10;

function damaged(cause: string): AtlasError {
  return new AtlasError('PARSE_ERROR', `The binary AIGER file is damaged: ${cause}.`);
}

/** The same circuit as ASCII AIGER, without its comments. Null for any other file. */
export function aigerAsText(bytes: Uint8Array): string | null {
  const textOf = (from: number, to?: number): string => new TextDecoder().decode(bytes.subarray(from, to));
  const header = bytes[0] === 'a'.charCodeAt(0) ? HEADER.exec(textOf(0, 200)) : null;
  if (!header) return null;
  if (header[6]) throw damaged('its line endings were changed, as if it were text');
  const [inputs, latches, outputs, gates] = header.slice(2, 6).map(Number);
  const lines = [`aag${header[1]}`];
  // The reader refuses these by the header alone.
  if (latches > 0 || header[1].split(' ').slice(6).some(Number)) return lines[0];
  checkLimit(inputs, READ_LIMITS.declaredInputs, 'inputs');
  checkLimit(outputs, READ_LIMITS.outputs, 'outputs');
  checkLimit(gates, READ_LIMITS.nodes, 'nets and gates');
  for (let input = 1; input <= inputs; input++) lines.push(String(2 * input));
  let at = header[0].length;
  for (let output = 0; output < outputs; output++) {
    const end = bytes.indexOf(NEWLINE, at);
    if (end < 0) throw damaged(`it ends at output ${output} of ${outputs}`);
    lines.push(textOf(at, end));
    at = end + 1;
  }
  const below = (literal: number, gate: number): number => {
    let rest = literal;
    for (let weight = 1; at < bytes.length; weight *= 128) {
      rest -= (bytes[at] & 127) * weight;
      if (!(rest >= 0)) throw damaged(`gate ${gate} reads a signal that cannot exist`);
      if (bytes[at++] < 128) return rest;
    }
    throw damaged(`it ends at gate ${gate} of ${gates}`);
  };
  for (let gate = 1; gate <= gates; gate++) {
    const literal = 2 * (inputs + gate);
    const first = below(literal, gate);
    lines.push(`${literal} ${first} ${below(first, gate)}`);
  }
  const symbols = textOf(at);
  return `${lines.join('\n')}\n${symbols.slice(0, /^c/m.exec(symbols)?.index)}`;
}
