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

/** Words such as `and` make a line an expression, unless it also starts as a title does. */
function readsAsExpression({ tokens, body }: Statement): boolean {
  const operators = tokens.filter((token) => isWord(token) && (isBinary(token) || token.kind === 'not'));
  const hasWordsInARow = /(?:^|\s)(?!(?:and|or|xor|not)\s)\p{L}{2,}\s(?!(?:and|x?or|not)\s)\p{L}{2}/iu.test(
    body.text,
  );
  if (tokens[0]?.kind === 'open' || tokens[0]?.kind === 'not') return !hasWordsInARow;
  return !hasWordsInARow && operators.length > Number(/^\p{Lu}\p{Ll}/u.test(body.text));
}

function proseAmong(lines: readonly Statement[]): Set<Statement> {
  const wordy = new Set(lines.filter((line) => mayBeProse(line) && !readsAsExpression(line)));
  const longWordsOf = (line: Statement): Token[] => namesIn(line).filter(({ text }) => isLongWord(text));
  const formulas = lines.filter(
    (line) => !wordy.has(line) || (wordy.size === lines.length && longWordsOf(line).length === 0),
  );
  const used = new Set(
    formulas.flatMap((line) => [...namesIn(line).map(({ text }) => text), ...(line.inputs ?? [])]),
  );
  const hasHeads = formulas.some((line) => line.name !== null);
  const hasLongNames = [...used].some(isLongWord);
  const isProse = (line: Statement): boolean => {
    const { text, number } = line.body;
    const isAbove = number < formulas[0].body.number;
    const words = longWordsOf(line).filter((word) => !used.has(word.text));
    if (text.endsWith(':') && !text.includes('?')) return true;
    if (hasHeads)
      return (
        words.length > 0 ||
        (isAbove && !/^[01]$/.test(text) && !namesIn(line).some((name) => used.has(name.text)))
      );
    // Among unnamed lines, a word or two may well be a product.
    const startsAsTitle = /^\p{Lu}\p{Ll}+ \p{Ll}{3}/u.test(text);
    if (/^\p{Ll}\w*$/u.test(text)) return false;
    return words.length > Number(!isAbove) && (startsAsTitle || !hasLongNames);
  };
  return new Set([...wordy].filter((line) => formulas.length > 0 && isProse(line)));
}

/** No one writes a product with tabs, or one such as `ja ja`. */
function checkNotTable(lines: readonly Statement[]): void {
  const last = lines.at(-1);
  if (
    last?.name === null &&
    /^\w+(?:\t+\w+){2,}$|^\w+(?:[,;] ?\w*){2,}$/.test(last.body.text.slice(0, 2000)) &&
    lines.length < 4 &&
    lines.slice(0, -1).every((line) => mayBeProse(line) && namesIn(line).some(({ text }) => isLongWord(text)))
  )
    throw parseError(last.body.number, 'this looks like the header of a truth table, but no rows follow it.');
  const words = lines.filter(
    ({ name, tokens }) => name === null && tokens.every((token) => token.kind === 'name'),
  );
  const row = words.find(({ tokens }) => tokens.length > 1 && tokens[0].text === tokens[1].text);
  if (row && words.length > 3)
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
    statements.length > 1 &&
    mayBeProse(statements[0]) &&
    /^(?:\p{Lu}\S|\p{L}{4,}$)/u.test(statements[0].body.text);
  if (unnamed && (mayBeTitle || statements.some((statement) => statement.name !== null)))
    warnings.push(
      `Line ${unnamed.body.number} has no name, and is read as an output of its own. If it is a title, start it with #. If it carries on another line, end that one with an operator.`,
    );
  return statements;
}
