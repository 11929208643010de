import type { Formula } from '../../logic/formula.js';
import { type Algebra, negate, type Product } from './algebra.js';

function literalOf(formula: Formula): number | null {
  if (formula.kind === 'input') return 2 * formula.input;
  return formula.kind === 'not' && formula.operand.kind === 'input' ? 2 * formula.operand.input + 1 : null;
}

/** Null unless the formula is a product of literals on distinct inputs. */
function productOf(formula: Formula): Product | null {
  if (formula.kind !== 'and') return null;
  const literals = formula.operands.flatMap((operand) => literalOf(operand) ?? []);
  const inputs = new Set(literals.map((literal) => literal >> 1));
  return inputs.size === formula.operands.length ? literals.sort((a, b) => a - b) : null;
}

export function evaluateFormula<Value>(formula: Formula, algebra: Algebra<Value>): Value {
  if (formula.kind === 'constant') return formula.value ? algebra.one : algebra.zero;
  if (formula.kind === 'input') return algebra.input(formula.input);
  if (formula.kind === 'not') return negate(algebra, evaluateFormula(formula.operand, algebra));
  // A sum of products is far quicker to add up cube by cube.
  const products = (formula.kind === 'or' ? formula.operands : [formula]).map(productOf);
  if (products.every((product) => product !== null)) return algebra.sum(products);
  const [first, ...rest] = formula.operands;
  return rest.reduce(
    (value, operand) => algebra[formula.kind](value, evaluateFormula(operand, algebra)),
    evaluateFormula(first, algebra),
  );
}
