// Bars and subscripts, as they are pasted from a paper, turned into `!` and plain names.
import { TIMES } from './latex.js';
import { checkLimit, READ_LIMITS } from './limits.js';
import { type Line, parseError, quoted } from './text.js';

const MACRON = '\u0304';
/** Unlike macrons, overlines side by side join into one line. */
const OVERLINE = '\u0305';
const BARS = /[\u0304\u0305]/g;
const BARRED_RUN = /(?:(?![\u0304\u0305]).[\u0304\u0305]{1,200}){1,2000}/gu;
const SUBSCRIPT = /[₀-₉ₐ-ₜᵢ-ᵥⱼ][\u0304-\u0305₀-₉ₐ-ₜᵢ-ᵥⱼ]{0,200}/g;
const WORD = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]{0,2000}/gu;
/** A letter with its index and its bars. */
const FACTOR = /\p{L}[\p{M}\p{N}]*(?:_[\p{M}\p{N}]*\p{N}\p{M}*|_[\p{L}\p{M}\p{N}_]*)?/gu;

/** The factors of a word such as `ab` or `x1x2`, or null if it cannot be a product. */
export function factorsOf(word: string): string[] | null {
  const factors: string[] = word.match(/\p{L}(?:_?\d+)?/gu) ?? [];
  const hasOneCase = word === word.toLowerCase() || word === word.toUpperCase();
  const isProduct = factors.join('') === word && new Set(factors).size === factors.length;
  return factors.length > 1 && isProduct && (hasOneCase || factors.every(hasIndex)) ? factors : null;
}

function hasIndex(factor: string): boolean {
  return /\d/.test(factor);
}

/** Whether these are named as a paper names inputs: by indices, or by neighbours in the alphabet. */
export function areKindred(factors: readonly string[]): boolean {
  if (factors.every(hasIndex)) return true;
  const letters = factors.map((factor) => factor.charCodeAt(0)).sort((a, b) => a - b);
  return (
    letters[letters.length - 1] - letters[0] <= letters.length ||
    factors.every((factor) => /^[a-fw-z]/i.test(factor))
  );
}

function barredWord(word: string, line: number, warnings: string[]): string {
  const bare = word.replace(BARS, '');
  const parts: string[] = word.match(FACTOR) ?? [];
  const barsOn = (part: string): string =>
    '!'.repeat(Math.max(0, ...(part.match(/[\u0304\u0305]+/g) ?? []).map((bars) => bars.length)));
  if (parts.length <= 1 || parts.join('') !== word) return barsOn(word) + bare;
  const factors = parts.map((part) => part.replace(BARS, ''));
  const product = parts.map((part, at) => barsOn(part) + factors[at]);
  const isKindred = areKindred(factors);
  const isJoined = parts.some((part, at) => part.includes(OVERLINE) && parts[at + 1]?.includes(OVERLINE));
  const isAllBarred = parts.every(barsOn);
  const [asProduct, asName] = [product.join(' '), barsOn(word) + bare].map(quoted);
  if (!isKindred && (isAllBarred ? isJoined || parts.length > 3 : /^\p{Lu}\p{Ll}{2,}$/u.test(bare))) {
    if (parts.length === 2)
      throw parseError(line, `${quoted(word)} could be ${asName} or ${asProduct}. Write one of those.`);
    warnings.push(
      `Line ${line}: ${quoted(word)} is read as ${asName}. If it is a product, write ${asProduct}.`,
    );
    return barsOn(word) + bare;
  }
  if (isJoined || (!isKindred && bare !== bare.toUpperCase()))
    warnings.push(
      `Line ${line}: ${quoted(word)} is read as ${asProduct}. For one bar over several letters, write !(…).`,
    );
  return product.join(TIMES);
}

/** A bar that runs over an operator or a space negates all that it covers. */
function withoutLongBars(text: string, line: number, depth: number = 0): string {
  checkLimit(depth, READ_LIMITS.nesting, 'levels of nesting');
  return text.replace(BARRED_RUN, (run) => {
    const under = run.replace(/[\u0304\u0305](?![\u0304\u0305])/g, '');
    if (/^[\p{L}\p{M}\p{N}_]+$/u.test(under)) return run;
    if (/^\)\p{M}*$/u.test(under)) return `)${"'".repeat(under.length)}`;
    let open = 0;
    for (const mark of under) if (open >= 0) open += Number(mark === '(') - Number(mark === ')');
    if (open !== 0 || /^\s*\p{N}/u.test(under))
      throw parseError(line, `it is not clear what the bar in ${quoted(run)} covers. Write !(…).`);
    return `!(${withoutLongBars(under, line, depth + 1)})`;
  });
}

/** Copied from a PDF, a bar may stand beside its letter, on either side. */
function withoutLooseBars(text: string, line: number): string {
  const unclear = /[\p{L}\p{N}](?:[¯‾]| \u0304)\p{L}/u.exec(text);
  if (unclear)
    throw parseError(line, `the bar in ${quoted(unclear[0])} could be on either letter. Write ! before one.`);
  return text
    .replace(/ \u0304/g, ' ¯')
    .replace(/[¯‾](\p{L})/gu, `$1${MACRON}`)
    .replace(/([\p{L}\p{N})]) ?[¯‾]/gu, `$1${MACRON}`);
}

export function isTypeset(text: string): boolean {
  return /[\u0304\u0305¯‾₀-₉ₐ-ₜᵢ-ᵥⱼ\u2062]/.test(text.normalize('NFD'));
}

/** `x̄₁x₂` becomes `!x1`, then `TIMES`, then `x2`. Other accents are parts of names, and stay. */
export function plainMath({ number, text }: Line, warnings: string[]): string {
  if (/^[\t -~]*$/.test(text)) return text;
  const letters = text
    .replace(/[\u{1d400}-\u{1d7ff}\uff01-\uff5eℎ]/gu, (styled) => styled.normalize('NFKC'))
    .replace(/[\u00c0-\u04ff\u1e00-\u1fff]/g, (letter) => {
      const parts = letter.normalize('NFD');
      return parts.endsWith(MACRON) ? parts.slice(0, -1).normalize() + MACRON : letter;
    })
    .replace(/[\u02bc\u02b9ᶜ]/g, "'")
    .replace(/\u02c9/g, '¯')
    .replace(/\u033f/g, OVERLINE + OVERLINE)
    .replace(/ ?([^\p{L}\p{M}\p{N}\s()][\u0304\u0305]+) ?/gu, '$1');
  const indexed = withoutLooseBars(letters, number).replace(SUBSCRIPT, (index) => {
    const plain = index.normalize('NFKC');
    return `${/^\d/.test(plain) ? '' : '_'}${plain}${TIMES}`;
  });
  return withoutLongBars(indexed.replace(/(?<=\p{M})\u2062(?![\p{L}\p{N}])/gu, ''), number)
    .replace(WORD, (word) => (word.search(BARS) < 0 ? word : barredWord(word, number, warnings)))
    .replace(/\u2062+/g, TIMES)
    .replace(/(?<![\p{L}\p{N}])\u2062|\u2062(?![\p{L}\p{N}])/gu, '');
}
