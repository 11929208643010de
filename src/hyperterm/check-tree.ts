import { badInput, checkAtMost } from '../support/atlas-error.js';
import { HYPERTERM_LIMITS, type HypertermNode, negate } from './hyperterm.js';

export function checkDepth(depth: number): void {
  checkAtMost(
    depth,
    HYPERTERM_LIMITS.depth,
    `A hyperterm may be nested at most ${HYPERTERM_LIMITS.depth} deep.`,
  );
}

export function checkGateCount(gates: number): void {
  checkAtMost(gates, HYPERTERM_LIMITS.gates, `A hyperterm may have at most ${HYPERTERM_LIMITS.gates} gates.`);
}

export function checkLength(text: string): void {
  const { characters } = HYPERTERM_LIMITS;
  checkAtMost(text.length, characters, `A hyperterm may be at most ${characters} characters long.`);
}

/** A copy of an untrusted value as a tree, without foreign fields and within the limits. */
export function checkedTree(root: unknown, inputCount: number): HypertermNode {
  let gates = 0;
  const path = ['tree'];
  const fail = (what: string): never => {
    throw badInput(`${path.join('.')} ${what}.`);
  };
  const index = (value: unknown): number =>
    typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < inputCount
      ? value
      : fail(`must name an input by an index from 0 to ${inputCount - 1}`);
  const child = (value: unknown, side: string): HypertermNode => {
    checkDepth(path.length);
    path.push(side);
    const node = copy(value);
    path.pop();
    return node;
  };
  const copy = (value: unknown): HypertermNode => {
    if (typeof value === 'number') return index(value);
    if (typeof value !== 'object' || value === null || !('op' in value || 'not' in value))
      return fail('must be an input\'s index, {"not": index or gate} or {"op", "left", "right"}');
    checkGateCount(++gates);
    const { op, left, right, not } = value as Record<string, unknown>;
    if (!('op' in value)) {
      if (typeof not !== 'object' || not === null) return { not: index(not) };
      return 'op' in not ? negate(copy(not)) : fail('may negate only an input or a gate');
    }
    if (typeof op !== 'string' || !/^[A-Za-z]\w{0,63}$/.test(op))
      return fail('needs an "op" that is "and", "or" or a name such as F1, of at most 64 characters');
    return { op, left: child(left, 'left'), right: child(right, 'right') };
  };
  return copy(root);
}
