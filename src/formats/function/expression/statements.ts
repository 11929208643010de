// Joins the lines of each expression, and tells titles and notes from expressions.
import { checkLimit, READ_LIMITS } from '../../limits.js';
import { type Line, parseError, passOver, quoted } from '../../text.js';
import { areKindred, factorsOf } from '../../typeset.js';
import { type Definition, definitionsOf } from './definitions.js';
import { isBinary, isWord, type Token, tokensOf } from './tokens.js';

export interface Statement extends Definition {
  readonly tokens: Token[];
  lastLine: number;
}

export function namesIn({ tokens }: Statement): Token[] {
  return tokens.filter((token) => token.kind === 'name');
}

function isLongWord(word: string): boolean {
  const factors = factorsOf(word);
  return /^\p{L}{3}/u.test(word) && !(factors && areKindred(factors));
}

/** No head, and no operator but those that are also words or punctuation. */
export function mayBeProse({ name, body }: Definition): boolean {
  return name === null && !/[+*&|^~¬·∧∨⊕→↔]|!\S|[-=]>|\w\(|'(?!s\b|t\b)/.test(body.text);
}

function proseAmong(lines: readonly Statement[]): Set<Statement> {
  const others = lines.filter((line) => !mayBeProse(line));
  const short = lines.filter(
    (line) => mayBeProse(line) && !namesIn(line).some(({ text }) => isLongWord(text)),
  );
  const formulas = others.length > 0 ? others : short;
  const used = new Set(
    formulas.flatMap((line) => [...namesIn(line).map(({ text }) => text), ...(line.inputs ?? [])]),
  );
  const hasHeads = formulas.some((line) => line.name !== null);
  const hasLongNames = [...used].some(isLongWord);
  const isProse = (line: Statement, at: number): boolean => {
    const unused = namesIn(line).filter(({ text }) => !used.has(text));
    if (line.body.text.endsWith(':') && at < lines.length - 1 && !line.body.text.includes('?')) return true;
    if (at === 0 && hasHeads && unused.length === namesIn(line).length) return !/^[01]$/.test(line.body.text);
    const words = unused.filter(({ text }) => isLongWord(text));
    return (
      words.length > 0 && (hasHeads || !hasLongNames || /^\p{Lu}\p{Ll}+ \p{Ll}{3}/u.test(line.body.text))
    );
  };
  return new Set(lines.filter((line, at) => formulas.length > 0 && mayBeProse(line) && isProse(line, at)));
}

/** No one writes a product such as `ja ja`. */
function checkNotTable(lines: readonly Statement[]): void {
  const words = lines.filter(
    ({ name, tokens }) => name === null && tokens.every((token) => token.kind === 'name'),
  );
  const row = words.find(({ tokens }) => tokens.length > 1 && tokens[0].text === tokens[1].text);
  if (row && words.length > 2)
    throw parseError(
      row.body.number,
      `this looks like a row of a truth table, but ${quoted(row.tokens[0].text)} is not a value. Write 0 and 1.`,
    );
}

/** A line carries on the last one when an operator or an open parenthesis joins them. */
export function statementsOf(text: string, warnings: string[]): Statement[] {
  const lines: Statement[] = [];
  let length = 0;
  for (const definition of definitionsOf(text, warnings)) {
    length += definition.body.text.length || 1;
    checkLimit(length, READ_LIMITS.expressionCharacters, 'characters in expressions');
    lines.push({ ...definition, tokens: tokensOf(definition.body), lastLine: definition.body.number });
  }
  checkNotTable(lines);
  const prose = proseAmong(lines);
  const statements: Statement[] = [];
  const notes: Line[] = [];
  let depth = 0;
  for (const line of lines) {
    const last = statements.at(-1);
    const { tokens } = line;
    const end = last?.tokens.at(-1);
    const joinsLast =
      isBinary(tokens[0]) && !(isWord(tokens[0]) && tokens[1]?.kind === 'open' && !tokens[1].spaced);
    if (
      last &&
      line.name === null &&
      (depth > 0 || !end || isBinary(end) || end.kind === 'not' || joinsLast)
    ) {
      for (const token of tokens) last.tokens.push(token);
      last.lastLine = line.lastLine;
    } else if (prose.has(line)) {
      notes.push(line.body);
      continue;
    } else {
      checkLimit(statements.push(line), READ_LIMITS.outputs, 'outputs');
    }
    for (const { kind } of tokens) depth += Number(kind === 'open') - Number(kind === 'close');
  }
  passOver(notes, 'a title or a note', warnings);
  const unnamed = statements.find((statement) => statement.name === null);
  const mayBeTitle =
    statements.length > 1 && mayBeProse(statements[0]) && /^\p{Lu}\S/u.test(statements[0].body.text);
  if (unnamed && (mayBeTitle || statements.some((statement) => statement.name !== null)))
    warnings.push(
      `Line ${unnamed.body.number} has no name, and is read as an output of its own. If it is a title, start it with #. If it carries on another line, end that one with an operator.`,
    );
  return statements;
}
