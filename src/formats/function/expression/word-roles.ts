// A word may be an input, an operator or a function. Its neighbours tell which.
import { operationNamed } from './operations.js';
import type { Statement } from './statements.js';
import { endsOperand, isBinary, isInfix, isWord, startsOperand, type Token } from './tokens.js';

/** The places of the opening brackets that hold a list. */
function listsIn(tokens: readonly Token[]): Set<number> {
  const open: number[] = [];
  const lists = new Set<number>();
  for (const [at, { kind }] of tokens.entries()) {
    if (kind === 'open') open.push(at);
    else if (kind === 'close') open.pop();
    else if (kind === 'comma' && open.length > 0) lists.add(open[open.length - 1]);
  }
  return lists;
}

function markCallsAndNames({ tokens }: Statement, listed: ReadonlySet<string>): void {
  const lists = listsIn(tokens);
  for (const [at, token] of tokens.entries()) {
    if (!isWord(token) || /^(?:true|false)$/i.test(token.text)) continue;
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    const isAlone = !endsOperand(before) && !startsOperand(after) && after?.kind !== 'minus';
    const isApplied =
      after?.kind === 'open' &&
      (token.kind === 'name'
        ? !after.spaced && operationNamed(token.text)
        : isBinary(token) && !endsOperand(before));
    if ((listed.has(token.text) || isAlone) && !/^(?:and|or|xor|not)$/i.test(token.text))
      tokens[at] = { ...token, kind: 'name' };
    else if (lists.has(at + 1) || isApplied) tokens[at] = { ...token, kind: 'call' };
  }
}

/** Typed logic often has `v` for ∨, and then `^` for ∧. */
function markLetterOperators(
  statements: readonly Statement[],
  listed: ReadonlySet<string>,
  warnings: string[],
): void {
  const all = statements.flatMap((statement) => statement.tokens);
  const retag = (text: string, kind: Token['kind']): void => {
    for (const { tokens } of statements)
      for (const [at, token] of tokens.entries()) if (token.text === text) tokens[at] = { ...token, kind };
  };
  const has = (test: (token: Token) => boolean): boolean => all.some(test);
  const isOnlyInfix = (letter: string): boolean =>
    !listed.has(letter) &&
    has(({ text }) => text === letter) &&
    statements.every(
      ({ name, tokens }) =>
        name !== letter && tokens.every(({ text }, at) => text !== letter || isInfix(tokens, at)),
    );
  const hasAnd = has(({ kind }) => kind === 'and');
  const hasCaret = has(({ text }) => text === '^');
  if (!hasAnd && isOnlyInfix('Λ')) retag('Λ', 'and');
  const vee = ['v', 'V'].find(isOnlyInfix);
  const isAmongInputs = has(({ text }) => /^[uw]$/i.test(text)) && !hasAnd && !hasCaret;
  const isOr = vee !== undefined && !isAmongInputs && !has(({ kind }) => kind === 'or');
  if (isOr) {
    retag(vee, 'or');
    warnings.push(`"${vee}" is read as OR. If it is an input, write * on both sides of it.`);
  } else if (vee && !(isAmongInputs && has(({ kind }) => kind === 'or'))) {
    warnings.push(`"${vee}" is read as an input. If it means OR, write +.`);
  }
  if (!hasCaret || hasAnd) return;
  if (isOr) {
    retag('^', 'and');
    warnings.push(`Beside "${vee}", "^" is read as AND. For exclusive or, write xor.`);
  } else if (has(({ kind, text }) => kind === 'implies' || kind === 'iff' || /^(?:∨|\\\/)$/.test(text))) {
    warnings.push('"^" is read as exclusive or. If it means AND, write &.');
  }
}

/** `f(a, b)` on a later line, with the inputs that `f` lists, is `f`. */
function dropOwnArguments(statements: readonly Statement[]): void {
  const heads = new Map(statements.map(({ name, inputs }) => [name, inputs?.join(',')]));
  for (const { tokens } of statements) {
    let kept = 0;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const inputs = tokens[at + 1]?.kind === 'open' ? heads.get(token.text) : undefined;
      const end = at + 2 + 2 * (inputs?.split(',').length ?? 0);
      if (
        inputs &&
        tokens
          .slice(at + 1, end)
          .map(({ text }) => text)
          .join('') === `(${inputs})`
      )
        at = end - 1;
      tokens[kept++] = token;
    }
    tokens.length = kept;
  }
}

/** Changes the statements' tokens in place. `listed` has the inputs that heads list. */
export function settleWordRoles(
  statements: readonly Statement[],
  listed: ReadonlySet<string>,
  warnings: string[],
): void {
  dropOwnArguments(statements);
  for (const statement of statements) markCallsAndNames(statement, listed);
  markLetterOperators(statements, listed, warnings);
}
