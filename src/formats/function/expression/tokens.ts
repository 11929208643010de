import { TIMES } from '../../latex.js';
import type { Line } from '../../text.js';

export const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*(?:<\d+>|\[\d+\])*`;

const SPELLINGS = {
  iff: '<-> <=> <--> <==> ↔ ⇔ ⟷ ⟺ ≡ iff equiv equivalent equivalence equals eqv biimplies',
  implies: '-> => --> ==> → ⇒ ⟶ ⟹ ⊃ implies imply implication imp impl',
  impliedBy: '<- <-- <== ← ⇐ ⟵ ⟸',
  or: '+ | || ∨ ⋁ ∪ \\/ or',
  nor: '↓ ⊽ ~| nor',
  xor: '^ ⊕ ⨁ ⊻ ≢ ↮ xor exor eor',
  xnor: '⊙ ~^ xnor nxor exnor',
  and: '* & && · ⋅ ∙ • ∗ × . ∧ ⋀ ∩ /\\ and',
  nand: '↑ ⊼ ~& nand',
  equal: '== ===',
  unequal: '!= !== ≠ <> /=',
  /** SymPy's implication. */
  shift: '>> <<',
  not: '! ~ ¬ ∼ ˜ not',
  minus: '- − – /',
  prime: "' ’ ‘ ′ ´ `",
  zero: "0 false ⊥ '0'",
  one: "1 true ⊤ '1'",
  open: '( [ {',
  close: ') ] }',
  comma: ',',
  if: 'if',
  consequence: '? then',
  else: ': else',
} as const;

export type TokenKind = keyof typeof SPELLINGS | 'name' | 'call' | 'other';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly line: number;
  /** Whether a space stands before it. */
  readonly spaced?: boolean;
}

const KINDS = new Map(
  Object.entries(SPELLINGS).flatMap(([kind, all]) =>
    all.split(' ').map((each): [string, TokenKind] => [each, kind as TokenKind]),
  ),
);
const LONG_SYMBOLS = [...KINDS.keys()]
  .filter((spelling) => spelling.length > 1 && /^[^a-z']/.test(spelling))
  .sort((a, b) => b.length - a.length)
  .map((spelling) => spelling.replace(/[\\|^/]/g, '\\$&'));
const TOKEN = new RegExp(
  String.raw`(${NAME})|\d+['’′][sS]?[bBhHdDoO](?: (?=\d))?\w+|(?:0[bx]|1b)[01]+\b|\d+\.\d+|(?<![\p{L}\p{N})\]'])'[01]'|\d+|\\[a-zA-Z]+|${LONG_SYMBOLS.join('|')}|<=|[^\s${TIMES}]`,
  'gu',
);
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\b(?:if\s+and\s+only\s+if|(?:is\s+)?equivalent\s+to)\b/gi, ' iff '],
  [/\bonly\s+if\b/gi, ' implies '],
  [/\b(?:is\s+)?implied\s+by\b/gi, ' ← '],
  [/\b(?:exclusive[- ]|ex-|x-)(n?or)\b/gi, ' x$1 '],
  [/\b(?:np|numpy|sp|sympy|z3|torch)\.(?=\w+\()/g, ''],
  [/\b(?:logical|bitwise)_(?=(?:and|or|xor|not)\()/g, ''],
  [/″/g, "''"],
  // VHDL's index. As a product with a constant it would be pointless.
  [/\((?<=[\p{L}\p{N}_]\()(?<!\b(?:not|and|or|xor|nand|nor|xnor)\()(\d+)\)/giu, '[$1]'],
];

export function symbolKind(text: string): TokenKind {
  const sized = /^(?:1['’′]s?[bhdo] ?|0[bx])0*([01])$/i.exec(text)?.[1];
  return KINDS.get(sized ?? text.toLowerCase()) ?? 'other';
}

export function tokensOf({ number, text }: Line): Token[] {
  const plain = PHRASES.reduce((line, [phrase, meaning]) => line.replace(phrase, meaning), text);
  return Array.from(plain.matchAll(TOKEN), ({ 0: word, 1: name, index }) => {
    const kind = symbolKind(word);
    const spaced = index === 0 || /\s/.test(plain[index - 1]);
    return { kind: name && kind === 'other' ? 'name' : kind, text: word, line: number, spaced };
  });
}

function among(...kinds: TokenKind[]): (token?: Token) => boolean {
  return (token?: Token): boolean => token !== undefined && kinds.includes(token.kind);
}

export const startsOperand = among('name', 'call', 'not', 'open', 'zero', 'one');
export const endsOperand = among('name', 'prime', 'close', 'zero', 'one');
export const isBinary = among(
  'iff',
  'implies',
  'impliedBy',
  'or',
  'nor',
  'xor',
  'xnor',
  'and',
  'nand',
  'equal',
  'unequal',
  'shift',
  'consequence',
  'else',
);

export function isWord({ text }: Token): boolean {
  return /^[\p{L}_]/u.test(text);
}

export function isInfix(tokens: readonly Token[], at: number): boolean {
  return endsOperand(tokens[at - 1]) && (startsOperand(tokens[at + 1]) || tokens[at + 1]?.kind === 'minus');
}
