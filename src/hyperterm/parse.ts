import { AtlasError, badInput } from '../support/atlas-error.js';
import { checkDepth, checkedTree, checkGateCount, checkLength } from './check-tree.js';
import {
  type Hyperterm,
  type HypertermNode,
  isOperation,
  joinAll,
  negate,
  relabel,
  sortedNames,
} from './hyperterm.js';

/** A name that needs no quotes, such as x1, a[3] or bus<0>. */
export const BARE_NAME: RegExp = /[\p{L}_][\p{L}\p{N}_.]*(?:\[\d+\]|<\d+>){0,4}/u;
export const QUOTED_NAME: RegExp = /"(?:[^"\\\n]|\\.){1,1000}"/u;

const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...['&&', '∧', '*', '·'].map((sign): [string, string] => [sign, '&']),
  ...['||', '∨', '+'].map((sign): [string, string] => [sign, '|']),
  ...['~', '¬'].map((sign): [string, string] => [sign, '!']),
]);

export function unquoted(name: string): string {
  try {
    return name.startsWith('"') ? JSON.parse(name) : name;
  } catch {
    throw new AtlasError('PARSE_ERROR', `The name ${name} is not a valid JSON string.`);
  }
}

class Parser {
  readonly names: Map<string, number> = new Map();
  private readonly tokens: RegExp = new RegExp(
    `(${BARE_NAME.source}|${QUOTED_NAME.source})|&&|\\|\\||\\S`,
    'gu',
  );
  private token: string = '';
  private isName: boolean = false;
  private at: number = 0;
  private leaves: number = 0;

  constructor(private readonly text: string) {}

  parse(): HypertermNode {
    this.advance();
    const tree = this.sum(0);
    if (this.token !== '') this.expected('"&", "|" or the end');
    return tree;
  }

  private advance(): void {
    const match = this.tokens.exec(this.text);
    this.token = match ? (SPELLINGS.get(match[0]) ?? match[0]) : '';
    this.isName = match?.[1] !== undefined;
    this.at = match?.index ?? this.text.trimEnd().length;
  }

  private fail(message: string): never {
    const lines = this.text.slice(0, this.at).split('\n');
    const [line, column] = [lines.length, lines[lines.length - 1].length + 1];
    throw new AtlasError('PARSE_ERROR', `Line ${line}, column ${column}: ${message}.`, { line, column });
  }

  private expected(what: string): never {
    this.fail(`expected ${what} but found ${this.token ? `"${this.token.slice(0, 40)}"` : 'the end'}`);
  }

  private take(sign: string): boolean {
    if (this.token !== sign) return false;
    this.advance();
    return true;
  }

  private expect(sign: string): void {
    if (!this.take(sign)) this.expected(`"${sign}"`);
  }

  private sum(depth: number): HypertermNode {
    checkDepth(depth);
    const products: HypertermNode[] = [];
    do {
      const factors: HypertermNode[] = [];
      do factors.push(this.factor(depth));
      while (this.take('&'));
      products.push(joinAll(factors, (left, right) => ({ op: 'and', left, right })));
    } while (this.take('|'));
    return joinAll(products, (left, right) => ({ op: 'or', left, right }));
  }

  private factor(depth: number): HypertermNode {
    let negated = false;
    while (this.take('!')) negated = !negated;
    const operand = this.operand(depth);
    return negated ? negate(operand) : operand;
  }

  private operand(depth: number): HypertermNode {
    if (this.take('(')) {
      const inner = this.sum(depth + 1);
      this.expect(')');
      return inner;
    }
    if (!this.isName) this.expected('a name, "!" or "("');
    const name = unquoted(this.token);
    this.advance();
    if (this.take('(')) return this.application(name, depth + 1);
    checkGateCount(this.leaves++);
    const input = this.names.get(name) ?? this.names.size;
    this.names.set(name, input);
    return input;
  }

  private application(name: string, depth: number): HypertermNode {
    const lowerCase = name.toLowerCase();
    const left = this.sum(depth);
    this.expect(',');
    const right = this.sum(depth);
    this.expect(')');
    return { op: isOperation(lowerCase) ? lowerCase : name, left, right };
  }
}

/** Reads text such as `F(x, !y) | x & z`. Without `inputs`, they are the names used, in natural order. */
export function parseHyperterm(text: string, inputs?: readonly string[]): Omit<Hyperterm, 'modes'> {
  checkLength(text);
  const parser = new Parser(text);
  const parsed = parser.parse();
  const used = [...parser.names.keys()];
  const names = inputs ?? sortedNames(used);
  const indexOf = new Map(names.map((name, index) => [name, index]));
  const indices = used.map((name) => {
    const index = indexOf.get(name);
    if (index !== undefined) return index;
    throw badInput(`"${name}" is not one of the inputs: ${names.join(', ')}.`);
  });
  const tree = relabel(checkedTree(parsed, used.length), { input: (input) => indices[input] });
  return { inputs: names, tree };
}
