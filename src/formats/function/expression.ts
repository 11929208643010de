// Expressions, one to a line, by recursive descent. NOT binds tightest, then AND, XOR and OR.
import type { Formula } from '../../logic/formula.js';
import type { AtlasError } from '../../support/atlas-error.js';
import { naturalOrder } from '../../support/natural-order.js';
import { checkLimit, READ_LIMITS } from '../limits.js';
import { continuedLines, type Line, parseError, quoted } from '../text.js';
import type { ParsedFile, ParsedOutput } from './algebra.js';
import { evaluateFormula } from './evaluate-formula.js';

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*(?:<\d+>|\[\d+\])*`;
const TOKEN = new RegExp(String.raw`(${NAME})|\d+|&&|\|\||\S`, 'gu');
const DEFINITION = new RegExp(String.raw`^(${NAME})\s*(?:\(([^()]*)\)\s*)?=`, 'u');
const SPELLINGS: Readonly<Record<string, string>> = {
  or: '+ | || ∨ or',
  xor: '^ ⊕ xor',
  and: '* & && · ⋅ ∧ and',
  not: '! ~ ¬ not',
  prime: "' ’ ′",
  zero: '0 false',
  one: '1 true',
  open: '(',
  close: ')',
};
const KINDS = new Map(
  Object.entries(SPELLINGS).flatMap(([kind, all]) =>
    all.split(' ').map((each): [string, string] => [each, kind]),
  ),
);
const STARTS_OPERAND: readonly string[] = ['name', 'not', 'open', 'zero', 'one'];

interface Token {
  readonly kind: string;
  readonly text: string;
  readonly line: number;
}

/** `f = …` or `f(a, b) = …`, or a body alone. */
export interface Definition {
  readonly name: string | null;
  readonly inputs?: string[];
  readonly body: Line;
}

export function splitDefinition({ number, text }: Line): Definition {
  const head = DEFINITION.exec(text.slice(0, READ_LIMITS.expressionCharacters));
  const body = text
    .slice(head?.[0].length ?? 0)
    .replace(/;$/, '')
    .trim();
  const inputs = head?.[2]?.split(/[\s,]+/).filter(Boolean);
  return { name: head?.[1] ?? null, inputs, body: { number, text: body } };
}

function tokensOf({ number, text }: Line): Token[] {
  return Array.from(text.matchAll(TOKEN), ([word, name]) => ({
    kind: KINDS.get(word.toLowerCase()) ?? (name ? 'name' : 'other'),
    text: word,
    line: number,
  }));
}

function parseFormula(
  tokens: readonly Token[],
  lastLine: number,
  columns: ReadonlyMap<string, number>,
): Formula {
  let at = 0;
  const take = (kind: string): boolean => tokens[at]?.kind === kind && ++at > 0;
  const unexpected = (wanted: string): AtlasError =>
    parseError(
      tokens[at]?.line ?? lastLine,
      `expected ${wanted}, but found ${tokens[at] ? quoted(tokens[at].text) : 'the end'}.`,
    );
  const atom = (depth: number): Formula => {
    if (take('zero') || take('one')) return { kind: 'constant', value: tokens[at - 1].kind === 'one' };
    if (take('name')) return { kind: 'input', input: columns.get(tokens[at - 1].text) as number };
    if (!take('open')) throw unexpected('a name, 0, 1 or "("');
    const inner = sum(depth + 1);
    if (!take('close')) throw unexpected('an operator or ")"');
    return inner;
  };
  const factor = (depth: number): Formula => {
    checkLimit(depth, READ_LIMITS.nesting, 'levels of nesting');
    if (take('not')) return { kind: 'not', operand: factor(depth + 1) };
    const operand = atom(depth);
    let negated = false;
    while (take('prime')) negated = !negated;
    return negated ? { kind: 'not', operand } : operand;
  };
  const series = (kind: 'and' | 'or' | 'xor', operand: () => Formula): Formula => {
    const operands = [operand()];
    while (take(kind) || (kind === 'and' && STARTS_OPERAND.includes(tokens[at]?.kind)))
      operands.push(operand());
    return operands.length === 1 ? operands[0] : { kind, operands };
  };
  const sum = (depth: number): Formula =>
    series('or', () => series('xor', () => series('and', () => factor(depth))));
  const formula = sum(0);
  if (at < tokens.length) throw unexpected('an operator');
  return formula;
}

interface Statement extends Definition {
  readonly tokens: Token[];
  lastLine: number;
}

/** A line carries on the last one when an operator or an open parenthesis joins them. */
function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  const isBinary = (token?: Token): boolean => ['and', 'or', 'xor'].includes(token?.kind ?? '');
  let [depth, length] = [0, 0];
  for (const line of continuedLines(text)) {
    length += line.text.length;
    checkLimit(length, READ_LIMITS.expressionCharacters, 'characters in expressions');
    const definition = splitDefinition(line);
    const tokens = tokensOf(definition.body);
    const last = statements.at(-1);
    if (
      last &&
      definition.name === null &&
      (depth > 0 || last.tokens.length === 0 || isBinary(last.tokens.at(-1)) || isBinary(tokens[0]))
    ) {
      for (const token of tokens) last.tokens.push(token);
      last.lastLine = line.number;
    } else {
      checkLimit(
        statements.push({ ...definition, tokens, lastLine: line.number }),
        READ_LIMITS.outputs,
        'outputs',
      );
    }
    for (const { kind } of tokens) depth += Number(kind === 'open') - Number(kind === 'close');
  }
  return statements;
}

/** `x1x2` and `abc` are single names, though a paper would mean products. */
function runTogetherWarnings(names: readonly string[]): string[] {
  const isAlphabetical = (name: string): boolean =>
    /^[a-z]{2,}$/i.test(name) && [...new Set(name)].sort().join('') === name;
  const suspect = names.find((name) => /^(?:[a-z]_?\d+){2,}$/i.test(name) || isAlphabetical(name));
  return suspect
    ? [`${quoted(suspect)} is read as one input. If it is a product, put spaces or * between its inputs.`]
    : [];
}

export function parseExpressions(text: string): ParsedFile {
  const statements = statementsOf(text);
  const namesIn = ({ tokens }: Statement): Token[] => tokens.filter((token) => token.kind === 'name');
  const used = statements.flatMap(namesIn);
  const listed = new Set(statements.flatMap((statement) => statement.inputs ?? []));
  const inputs = [
    ...new Set([...listed, ...[...new Set(used.map((token) => token.text))].sort(naturalOrder)]),
  ];
  for (const name of inputs) checkLimit(name.length, READ_LIMITS.nameLength, 'characters in a name');
  checkLimit(inputs.length, READ_LIMITS.declaredInputs, 'inputs');
  const outputNames = new Set(statements.map((statement) => statement.name));
  const reused = used.find(
    (token) => outputNames.has(token.text) && statements.length > 1 && !listed.has(token.text),
  );
  if (reused)
    throw parseError(
      reused.line,
      `${quoted(reused.text)} names an output, so it cannot be an input. Write it out, or use BLIF.`,
    );
  const columns = new Map(inputs.map((name, column) => [name, column]));
  const outputs = statements.map((statement): ParsedOutput => {
    const allowed = statement.inputs && new Set(statement.inputs);
    const unlisted = allowed && namesIn(statement).find((token) => !allowed.has(token.text));
    if (unlisted)
      throw parseError(
        unlisted.line,
        `${quoted(unlisted.text)} is not among the listed inputs. Write a product as "a b" or "a*b".`,
      );
    const formula = parseFormula(statement.tokens, statement.lastLine, columns);
    return {
      name: statement.name,
      formula,
      mentioned: () => namesIn(statement).map((token) => columns.get(token.text) as number),
      evaluate: (algebra) => ({ on: evaluateFormula(formula, algebra), care: algebra.one }),
    };
  });
  return { inputs, outputs, warnings: runTogetherWarnings(inputs.filter((name) => !listed.has(name))) };
}
