// A file of expressions. Each is an output, and a later one may use an earlier one's name.
import type { Formula } from '../../../logic/formula.js';
import { AtlasError } from '../../../support/atlas-error.js';
import { naturalOrder } from '../../../support/natural-order.js';
import { looksLikeLatex } from '../../latex.js';
import { checkLimit, READ_LIMITS } from '../../limits.js';
import { parseError, quoted } from '../../text.js';
import { isTypeset } from '../../typeset.js';
import { Netlist } from '../netlist/netlist.js';
import type { ParsedFile } from '../parsed-file.js';
import { formulaCompiler } from './compile-formula.js';
import { speakOfDoubts } from './doubts.js';
import { parseFormula } from './parse-formula.js';
import { splitRunTogether } from './run-together.js';
import { namesIn, type Statement, statementsOf } from './statements.js';
import type { Token } from './tokens.js';
import { settleWordRoles } from './word-roles.js';

interface Extent {
  readonly size: number;
  readonly depth: number;
}

/** Of the formula written out, with each shared part repeated. */
function extentOf(formula: Formula, known: Map<Formula, Extent>): Extent {
  const parts = formula.kind === 'not' ? [formula.operand] : 'operands' in formula ? formula.operands : [];
  const extent =
    known.get(formula) ??
    parts
      .map((part) => extentOf(part, known))
      .reduce((all, { size, depth }) => ({ size: all.size + size, depth: Math.max(all.depth, depth + 1) }), {
        size: 1,
        depth: 1,
      });
  known.set(formula, extent);
  return extent;
}

function inputsOf(statements: readonly Statement[], listed: ReadonlySet<string>): string[] {
  const outputs = new Set(statements.map(({ name }) => name));
  const defined = new Set<string | null>();
  const used = new Set<string>();
  for (const statement of statements) {
    const allowed = statement.inputs && new Set(statement.inputs);
    for (const { text, line } of namesIn(statement)) {
      if (defined.has(text) && !listed.has(text)) continue;
      if (outputs.has(text) && statements.length > 1 && !listed.has(text))
        throw parseError(line, `${quoted(text)} is used before the line that defines it. Move that line up.`);
      if (allowed && !allowed.has(text))
        throw parseError(
          line,
          `${quoted(text)} is not among the listed inputs. Write a product as "a b" or "a*b".`,
        );
      used.add(text);
    }
    defined.add(statement.name);
  }
  checkLimit(used.size, READ_LIMITS.declaredInputs, 'inputs');
  return [...new Set([...listed, ...[...used].sort(naturalOrder)])];
}

export function parseExpressions(text: string): ParsedFile {
  const warnings: string[] = [];
  const statements = statementsOf(text, warnings);
  if (statements.length === 0) throw new AtlasError('PARSE_ERROR', 'The text has no expression.');
  for (const name of statements.flatMap(namesIn))
    checkLimit(name.text.length, READ_LIMITS.nameLength, 'characters in a name');
  const listed = new Set(statements.flatMap((statement) => statement.inputs ?? []));
  const code = text.replace(/#.*/g, '');
  settleWordRoles(statements, listed, warnings);
  speakOfDoubts(text, statements, listed, warnings);
  splitRunTogether(statements, listed, isTypeset(code) || looksLikeLatex(code), warnings);
  const inputs = inputsOf(statements, listed);
  const netlist = new Netlist();
  const nets = inputs.map((name) => netlist.wire(name, 1));
  for (const net of nets) netlist.addInput(net, 1);
  const compile = formulaCompiler(netlist, (column) => nets[column]);
  const meanings = new Map<string, { formula: Formula; output?: number }>(
    inputs.map((name, input) => [name, { formula: { kind: 'input', input } }]),
  );
  const reused = new Set<number | undefined>();
  const meaningOf = ({ text: name }: Token): Formula => {
    const { formula, output } = meanings.get(name) as { formula: Formula; output?: number };
    reused.add(output);
    return formula;
  };
  const extents = new Map<Formula, Extent>();
  const formulas = statements.map(({ name, tokens, lastLine }, output) => {
    const formula = parseFormula(tokens, lastLine, meaningOf);
    netlist.addOutput(name, compile(formula));
    if (name !== null && !listed.has(name)) meanings.set(name, { formula, output });
    // Lines that build on each other can stand for a formula far larger than their text.
    const { size, depth } = extentOf(formula, extents);
    return size <= 4 * tokens.length + 10_000 && depth <= 5 * READ_LIMITS.nesting ? { formula } : {};
  });
  return {
    description: statements.length === 1 ? 'an expression' : 'expressions',
    inputs,
    outputs: netlist.finish().outputs.map((output, index) => ({ ...output, ...formulas[index] })),
    mainOutput: statements.findIndex((_, output) => !reused.has(output)),
    warnings: [...new Set(warnings)],
  };
}
