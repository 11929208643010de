// LaTeX's mathematics, as the characters that it prints.

const SYMBOLS: Readonly<Record<string, string>> = {
  '¬': 'neg lnot sim textasciitilde',
  '∧': 'land wedge cap',
  '∨': 'lor vee cup',
  '·': 'cdot cdotp times ast bullet',
  '⊕': 'oplus veebar xor',
  '⊙': 'odot',
  '↑': 'uparrow barwedge',
  '↓': 'downarrow',
  '→': 'to rightarrow Rightarrow longrightarrow Longrightarrow implies supset',
  '←': 'leftarrow Leftarrow longleftarrow Longleftarrow impliedby',
  '↔': 'leftrightarrow Leftrightarrow longleftrightarrow Longleftrightarrow iff equiv',
  '≠': 'neq ne',
  '⊤': 'top',
  '⊥': 'bot',
  '|': 'mid vert',
  "'": 'prime',
  '=': 'coloneqq triangleq',
  Σ: 'sum Sigma',
  Π: 'prod Pi',
  ' ': 'quad qquad left right big Big bigl bigr Bigl Bigr bigg Bigg displaystyle limits nonumber notag centering bf it rm',
};
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega';
const COMMANDS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(SYMBOLS).flatMap(([symbol, names]) =>
    names.split(' ').map((name): [string, string] => [name, symbol]),
  ),
  ...GREEK.split(' ').map((name, at): [string, string] => [name, String.fromCharCode(0x3b1 + at)]),
  ['varphi', 'φ'],
]);

const BAR = String.raw`\\(?:overline|bar|widebar|overbar|textoverline)(?![a-zA-Z])\s*`;
const BARRED_LETTER = new RegExp(String.raw`${BAR}(?:(\p{L})|\{\s*(\p{L})\s*\})`, 'gu');
const BARRED_GROUP = new RegExp(String.raw`${BAR}\{`, 'g');
const FONT =
  /\\(?:math(?:rm|it|bf|sf|tt|cal|bin|rel|op)|text(?:rm|it|bf|sf|tt|sc)?|mbox|emph|operatorname|boldsymbol|bm|ensuremath|boxed)\s*(?=\{)/g;
/** Braces that are no command's argument, and hold no operator. */
const BRACED_WORDS = /\{(?<!(?:[_^¬\\]|\\[a-zA-Z]{1,30})\{)([\p{L}\p{N}\s]{0,300})\}(?=(_)?)/gu;
const SUBSCRIPT = /(?<!\\)_(?:\{([-+,\p{L}\p{N}\s]{1,80})\}|(\d+|\p{L}(?=\p{L}_)|\p{L}+))/gu;
const UNPRINTED =
  /\\(?:begin|end|label|tag|hspace|vspace|phantom|cellcolor|rowcolor|color|textcolor|documentclass|usepackage)\*?(?:\[[^\]]{0,80}\])?\{[^{}]{0,200}\}/g;

/** U+2062, which stands between the factors of a product and is not printed. */
export const TIMES = '\u2062';

export function looksLikeLatex(text: string): boolean {
  return /(?<!\/)\\(?:[a-zA-Z]{2}|[([])|[_^]\{|\$[^$]*\$/.test(text);
}

function subscript(index: string): string {
  if (/^\d+$/.test(index)) return index.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
  const signs: Readonly<Record<string, string>> = { '+': 'p', '-': 'm', ',': '_' };
  return `_${index.replace(/[-+,]/g, (sign) => signs[sign])}${TIMES}`;
}

/** Braces become parentheses. A command that we do not know is left as it is, for the reader to refuse. */
export function fromLatex(text: string): string {
  return text
    .replace(/(?<!\\)%.*/, '')
    .replace(UNPRINTED, ' ')
    .replace(/\\([a-zA-Z]+)/g, (command, name) => COMMANDS.get(name) ?? command)
    .replace(FONT, '')
    .replace(/\{\{([\p{L}\p{N}]{1,300})\}\}/gu, '{$1}')
    .replace(/\{(\\&|[+|∧∨·⊕'])\}(?<!\^\{'\})/g, '$1')
    .replace(/\^\s?(?:'|\{\s?('+)\s?\})/g, (_, primes = "'") => primes)
    .replace(BARRED_LETTER, (_, bare, braced) => `${TIMES}${bare ?? braced}\u0304`)
    .replace(BARRED_GROUP, '¬{')
    .replace(BRACED_WORDS, (_, words, hasIndex) => `${TIMES}${words}${hasIndex ? '' : TIMES}`)
    .replace(SUBSCRIPT, (_, braced, bare) => subscript((braced ?? bare).replace(/\s/g, '')))
    .replace(/\\[,;: ()[\]]/g, ' ')
    .replace(/\\!|\$/g, TIMES)
    .replace(/\\([&|_])/g, '$1')
    .replace(/\\?\{/g, '(')
    .replace(/\\?\}/g, ')');
}
