// `ab` is one name to a programmer, and a product in a textbook. The rest of the file tells which, and a
// warning says how it was taken.
import { quoted } from '../../text.js';
import { areKindred, factorsOf } from '../../typeset.js';
import { namesIn, type Statement } from './statements.js';
import { endsOperand, startsOperand, type Token } from './tokens.js';

/** The known names that spell a word, if there is just one way. */
function spelling(word: string, known: ReadonlySet<string>): string[] | null {
  const ways: string[][][] = [[[]]];
  for (let end = 1; end <= word.length; end++) {
    ways[end] = ways
      .flatMap((starts, from) => {
        const name = word.slice(from, end);
        return known.has(name) ? starts.map((start) => [...start, name]) : [];
      })
      .slice(0, 2);
  }
  return ways[word.length].length === 1 ? ways[word.length][0] : null;
}

function split(
  statement: Statement,
  factorsFor: (word: string) => readonly string[] | null | undefined,
): void {
  const pieces = statement.tokens.splice(0).flatMap((token): Token | Token[] => {
    const factors = token.kind === 'name' && factorsFor(token.text);
    return factors
      ? factors.map((text, at) => ({ ...token, text, spaced: at === 0 && token.spaced }))
      : token;
  });
  for (const token of pieces) statement.tokens.push(token);
}

/** How the writer of these lines sets factors apart. */
function styleOf(statements: readonly Statement[]): 'program' | 'spaced' | 'tight' {
  const some = (test: (token: Token, before?: Token) => boolean): boolean =>
    statements.some(({ tokens }) => tokens.some((token, at) => test(token, tokens[at - 1])));
  if (some(({ kind, text }) => kind === 'call' || /^(?:&&?|and)$/i.test(text))) return 'program';
  const isApart = (token: Token, before?: Token): boolean =>
    token.kind === 'and' || (before?.kind === 'name' && token.kind === 'name' && token.spaced === true);
  if (some(isApart)) return 'spaced';
  const hasProducts = some((token, before) => endsOperand(before) && startsOperand(token));
  return hasProducts || some(({ text }) => /^[+∨⊕'’′v]$/.test(text)) ? 'tight' : 'program';
}

/** Changes the statements' tokens in place. `isTypeset` says that the text had bars, subscripts or LaTeX. */
export function splitRunTogether(
  statements: readonly Statement[],
  listed: ReadonlySet<string>,
  isTypeset: boolean,
  warnings: string[],
): void {
  const outputs = new Set(statements.flatMap(({ name }) => name ?? []));
  const declared = new Set([...listed, ...outputs]);
  for (const statement of statements.filter(({ inputs }) => inputs))
    split(statement, (word) => (declared.has(word) || word.length > 64 ? null : spelling(word, declared)));
  const names = new Set(statements.flatMap(namesIn).map(({ text }) => text));
  const words = new Map<string, string[]>();
  const uses = new Map<string, number>();
  for (const name of names) {
    const factors = declared.has(name) ? null : factorsOf(name);
    if (factors) words.set(name, factors);
    for (const factor of factors ?? [name]) uses.set(factor, (uses.get(factor) ?? 0) + 1);
  }
  const isAlone = (factor: string): boolean => names.has(factor) || declared.has(factor);
  const isShared = (factor: string): boolean => isAlone(factor) || (uses.get(factor) as number) > 1;
  const isLikely = (factors: string[]): boolean =>
    areKindred(factors) || factors.every(isShared) || (factors.length === 2 && factors.some(isAlone));
  const style = styleOf(statements);
  const all = [...words.values()];
  const hasPrimes = statements.some(({ tokens }) => tokens.some(({ kind }) => kind === 'prime'));
  const isEvident =
    (style === 'tight' && all.some((factors) => factors.some(isShared))) ||
    ((isTypeset
      ? style !== 'program' || all.length === names.size
      : style === 'tight' && hasPrimes && (uses.size > 2 || /^(?:ab|xy)$/i.test([...words.keys()].join()))) &&
      areKindred([...uses.keys()]));
  const hasLongNames = [...names].some(
    (name) => /^\p{L}{2}/u.test(name) && !words.has(name) && !declared.has(name),
  );
  if (all.length > 0 && isEvident && !hasLongNames && all.every(isLikely)) {
    for (const statement of statements) split(statement, (word) => words.get(word));
    const [[word, factors]] = words;
    warnings.push(
      `${quoted(word)} is read as the product ${quoted(factors.join(' '))}, and so are other letters side by side. If it is one input, list the inputs, as in f(${word}, …) = ….`,
    );
    return;
  }
  const isAlphabetical = (word: string): boolean => [...word].sort().join('') === word;
  const isSuspect = (name: string): boolean => {
    const factors = words.get(name);
    if (factors && (isLikely(factors) || (style !== 'program' && isAlphabetical(name)))) return true;
    if (style === 'program' || declared.has(name)) return false;
    if (factors && style === 'tight' && (factors.length === 2 || factors.some(isAlone))) return true;
    return (
      style === 'tight' &&
      /^\p{L}{2,3}$|^\p{Lu}{2}\p{L}*\p{Ll}/u.test(name) &&
      !/^\p{Lu}?\p{Ll}{2,}$/u.test(name)
    );
  };
  const suspect = [...names].find(isSuspect);
  if (suspect)
    warnings.push(
      `${quoted(suspect)} is read as one input. If it is a product, put spaces or * between its inputs.`,
    );
}
