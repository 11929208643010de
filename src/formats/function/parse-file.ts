import { AtlasError } from '../../support/atlas-error.js';
import { refuseContainers, refuseLanguages } from '../foreign-formats.js';
import { rawLines } from '../text.js';
import { detectFormat, evidentFormat, type FunctionFormat } from './detect-format.js';
import { parseExpressions } from './expression/expressions.js';
import { parseAiger } from './netlist/aiger.js';
import { parseBench } from './netlist/bench.js';
import { parseBlif } from './netlist/blif.js';
import { parseEqn } from './netlist/eqn.js';
import { parseVerilog } from './netlist/verilog.js';
import type { ParsedFile } from './parsed-file.js';
import { parsePla } from './pla.js';
import { parseTruthTables } from './table/truth-tables.js';

const READERS: Record<
  FunctionFormat,
  { name: string; parse: (text: string, fileName?: string) => ParsedFile }
> = {
  pla: { name: 'a PLA', parse: parsePla },
  blif: { name: 'BLIF', parse: parseBlif },
  expression: { name: 'an expression', parse: parseExpressions },
  'truth-table': { name: 'a truth table', parse: parseTruthTables },
  aiger: { name: 'AIGER', parse: parseAiger },
  bench: { name: 'an ISCAS bench netlist', parse: parseBench },
  eqn: { name: 'EQN', parse: parseEqn },
  verilog: { name: 'Verilog', parse: parseVerilog },
};

function isBlank(text: string): boolean {
  for (const line of rawLines(text)) if (!/^\s*(?:#|$)/.test(line.text)) return false;
  return true;
}

function checkStatedFormat(text: string, stated: FunctionFormat): void {
  const evident = evidentFormat(text);
  if (evident && evident !== stated)
    throw new AtlasError(
      'PARSE_ERROR',
      `This is ${READERS[evident].name}, but it was given as ${READERS[stated].name}.`,
    );
}

/** Reads a text of any format as far as its circuits. */
export function parseFile(
  text: string,
  stated?: FunctionFormat,
  fileName?: string,
): ParsedFile & { readonly format: FunctionFormat } {
  refuseContainers(text);
  if (isBlank(text)) throw new AtlasError('PARSE_ERROR', 'There is no function to read: the text is empty.');
  try {
    const format = stated ?? detectFormat(text, fileName);
    // Nearly any words make an expression, so its reader cannot be left to find the fault.
    if (format === 'expression') refuseLanguages(text);
    if (stated === 'expression') checkStatedFormat(text, stated);
    return { ...READERS[format].parse(text, fileName), format };
  } catch (error) {
    if (!(error instanceof AtlasError) || error.code !== 'PARSE_ERROR') throw error;
    refuseLanguages(text);
    if (stated) checkStatedFormat(text, stated);
    throw error;
  }
}
