// One expression, by recursive descent. Where conventions differ on how operators group, it asks for parentheses.
import type { Formula } from '../../../logic/formula.js';
import type { AtlasError } from '../../../support/atlas-error.js';
import { checkLimit, READ_LIMITS } from '../../limits.js';
import { parseError, quoted } from '../../text.js';
import { called, choice, implies, joined, not } from './operations.js';
import { endsOperand, startsOperand, type Token, type TokenKind } from './tokens.js';

const HINTS: readonly (readonly [RegExp, string])[] = [
  [/^\\[a-z]/i, 'That LaTeX command cannot be read.'],
  [/^\d+'/, "A sized constant must be 1'b0 or 1'b1."],
  [/^=$/, 'Only a name, or a head such as f(a, b), can stand before "=". For equivalence, write <->.'],
  [/^<=$/, 'For a definition write =, and for implication <- or ->.'],
  [/^[-−–/]$/, 'For NOT, write ! or ~.'],
];

function unclearGrouping(first: Token, second: Token): AtlasError {
  const [a, b] = [first, second].map((token) =>
    startsOperand(token) || endsOperand(token) ? 'the product' : quoted(token.text),
  );
  return parseError(second.line, `either ${a} or ${b} beside it could be applied first. Add parentheses.`);
}

class FormulaParser {
  private at: number = 0;
  private depth: number = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly lastLine: number,
    private readonly meaningOf: (name: Token) => Formula,
  ) {}

  whole(): Formula {
    const formula = this.conditional();
    if (this.next) throw this.unexpected('an operator');
    return formula;
  }

  private get next(): Token | undefined {
    return this.tokens[this.at];
  }

  private take(...kinds: TokenKind[]): Token | undefined {
    return this.next && kinds.includes(this.next.kind) ? this.tokens[this.at++] : undefined;
  }

  private expect(kind: TokenKind, wanted: string): void {
    if (!this.take(kind)) throw this.unexpected(wanted);
  }

  private unexpected(wanted: string): AtlasError {
    const { next } = this;
    const hint = HINTS.find(([pattern]) => next && pattern.test(next.text))?.[1];
    return parseError(
      next?.line ?? this.lastLine,
      `expected ${wanted}, but found ${next ? quoted(next.text) : 'the end'}.${hint ? ` ${hint}` : ''}`,
    );
  }

  private nested(parse: () => Formula): Formula {
    checkLimit(++this.depth, READ_LIMITS.nesting, 'levels of nesting');
    const formula = parse();
    this.depth--;
    return formula;
  }

  private conditional(): Formula {
    const branch = (): Formula => this.nested(() => this.conditional());
    const isSpelledOut = this.take('if');
    const first = this.equivalence();
    if (isSpelledOut) this.take('comma');
    if (this.take('consequence')) {
      const ifTrue = branch();
      if (isSpelledOut && this.next?.kind !== 'else') return implies(first, ifTrue);
      this.expect('else', '":"');
      return choice([first, ifTrue, branch()]);
    }
    if (isSpelledOut) throw this.unexpected('"then"');
    if (!this.take('if')) return first;
    const condition = this.equivalence();
    this.expect('else', '"else"');
    return choice([condition, first, branch()]);
  }

  private equivalence(): Formula {
    const operands = [this.implication()];
    const first = this.take('iff');
    if (!first) return operands[0];
    operands.push(this.implication());
    // A chain may mean that all are equal, or that an even number are false.
    if (this.next?.kind === 'iff') throw unclearGrouping(first, this.next);
    return not(joined('xor', operands));
  }

  private implication(): Formula {
    const left = this.sum();
    const arrow = this.take('implies', 'impliedBy');
    if (!arrow) return left;
    const right = this.sum();
    const second = this.take('implies', 'impliedBy');
    if (second) throw unclearGrouping(arrow, second);
    return arrow.kind === 'implies' ? implies(left, right) : implies(right, left);
  }

  private sum(): Formula {
    return this.series('or', 'nor', () => this.series('xor', 'xnor', () => this.product()));
  }

  private product(): Formula {
    return this.series('and', 'nand', () => this.comparison());
  }

  private series(kind: 'and' | 'or' | 'xor', negation: TokenKind, operand: () => Formula): Formula {
    const operands = [operand()];
    const operators: Token[] = [];
    const takeOperator = (): Token | undefined =>
      this.take(kind, negation) ?? (kind === 'and' && startsOperand(this.next) ? this.next : undefined);
    for (let operator = takeOperator(); operator; operator = takeOperator()) {
      operators.push(operator);
      operands.push(operand());
    }
    const negations = operators.filter((operator) => operator.kind === negation);
    if (kind !== 'xor' && negations.length > 0 && operators.length > 1)
      throw unclearGrouping(negations[0], operators[operators[0] === negations[0] ? 1 : 0]);
    return negations.length % 2 ? not(joined(kind, operands)) : joined(kind, operands);
  }

  private comparison(): Formula {
    const before = this.tokens[this.at - 1];
    const left = this.factor();
    const operator = this.take('equal', 'unequal', 'shift');
    if (!operator) return left;
    const right = this.factor();
    // Languages agree that these bind tighter than && and ||, and on little else.
    const isLooser = (token: Token): boolean => /^(?:&&|\|\||and|or|if|then|else|[?:,])$/i.test(token.text);
    if (before && before.kind !== 'open' && !isLooser(before)) throw unclearGrouping(operator, before);
    if (this.next && this.next.kind !== 'close' && !isLooser(this.next))
      throw unclearGrouping(operator, this.next);
    if (operator.kind === 'shift')
      return operator.text === '>>' ? implies(left, right) : implies(right, left);
    const differ = joined('xor', [left, right]);
    return operator.kind === 'equal' ? not(differ) : differ;
  }

  private factor(): Formula {
    if (this.take('not', 'minus')) return not(this.nested(() => this.factor()));
    const operand = this.atom();
    let negated = false;
    while (this.take('prime')) negated = !negated;
    return negated ? not(operand) : operand;
  }

  private atom(): Formula {
    const token = this.take('zero', 'one', 'name', 'call');
    if (token?.kind === 'name') return this.meaningOf(token);
    if (token && token.kind !== 'call') return { kind: 'constant', value: token.kind === 'one' };
    const opener = this.next?.text ?? '';
    this.expect('open', 'a name, 0, 1 or "("');
    const operands: Formula[] = [];
    do operands.push(this.nested(() => this.conditional()));
    while (token && this.take('comma'));
    const closer = ')]}'['([{'.indexOf(opener)];
    if (this.next?.text !== closer) throw this.unexpected(`an operator or "${closer}"`);
    this.at++;
    return token ? called(token, operands) : operands[0];
  }
}

export function parseFormula(
  tokens: readonly Token[],
  lastLine: number,
  meaningOf: (name: Token) => Formula,
): Formula {
  return new FormulaParser(tokens, lastLine, meaningOf).whole();
}
