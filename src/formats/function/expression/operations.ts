// Every operator and function of an expression, in terms of NOT, AND, OR and XOR.
import type { Formula } from '../../../logic/formula.js';
import { counted, parseError, quoted } from '../../text.js';
import { symbolKind, type Token } from './tokens.js';

export function not(operand: Formula): Formula {
  return { kind: 'not', operand };
}

export function joined(kind: 'and' | 'or' | 'xor', operands: readonly Formula[]): Formula {
  return operands.length === 1 ? operands[0] : { kind, operands };
}

export function implies(premise: Formula, conclusion: Formula): Formula {
  return joined('or', [not(premise), conclusion]);
}

export function choice([condition, ifTrue, ifFalse]: readonly Formula[]): Formula {
  return joined('or', [joined('and', [condition, ifTrue]), joined('and', [not(condition), ifFalse])]);
}

interface Operation {
  /** When it is fixed. */
  readonly arity?: number;
  readonly of: (operands: readonly Formula[]) => Formula;
}

const OPERATIONS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ...(['and', 'or', 'xor'] as const).flatMap((kind): [string, Operation][] => [
    [kind, { of: (all) => joined(kind, all) }],
    [kind === 'xor' ? 'xnor' : `n${kind}`, { of: (all) => not(joined(kind, all)) }],
  ]),
  ['iff', { of: (all) => joined('or', [joined('and', all), joined('and', all.map(not))]) }],
  ['implies', { arity: 2, of: ([a, b]) => implies(a, b) }],
  ['not', { arity: 1, of: ([a]) => not(a) }],
  ['buf', { arity: 1, of: ([a]) => a }],
  ['if', { arity: 3, of: choice }],
  [
    'maj',
    {
      arity: 3,
      of: (all) =>
        joined(
          'or',
          all.map((a, at) => joined('and', [a, all[(at + 1) % 3]])),
        ),
    },
  ],
]);

const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    not: 'inv invert neg negate negation complement',
    buf: 'buffer',
    if: 'ite',
    iff: 'equal eq',
    maj: 'majority maj3',
  }).flatMap(([name, all]) => all.split(' ').map((alias): [string, string] => [alias, name])),
);

export function operationNamed(word: string): Operation | undefined {
  const name = word.toLowerCase();
  return OPERATIONS.get(ALIASES.get(name) ?? name) ?? OPERATIONS.get(symbolKind(name));
}

export function called({ text, line }: Token, operands: readonly Formula[]): Formula {
  const operation = operationNamed(text);
  if (!operation)
    throw parseError(
      line,
      `${quoted(text)} is not a function that can be read. Use And, Or, Not, Xor, Nand, Nor, Xnor, Implies, Equivalent, ITE or Maj.`,
    );
  const { arity = operands.length, of } = operation;
  if (arity !== operands.length)
    throw parseError(line, `${text} takes ${counted(arity, 'argument')}, not ${operands.length}.`);
  return of(operands);
}
