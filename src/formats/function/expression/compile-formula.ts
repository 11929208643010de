import type { Formula } from '../../../logic/formula.js';
import { inverted, type Signal } from '../../../logic/gate-graph.js';
import { HIGH, LOW, type Netlist } from '../netlist/netlist.js';

/** Adds formulas to a netlist. A part that they share becomes gates once. */
export function formulaCompiler(
  netlist: Netlist,
  signalOf: (input: number) => Signal,
): (formula: Formula) => Signal {
  const known = new Map<Formula, Signal>();
  // A sum of products stays one gate, which is far quicker to evaluate.
  const termOf = (formula: Formula): Signal[] =>
    formula.kind === 'and' && !known.has(formula) ? formula.operands.map(compile) : [compile(formula)];
  const compile = (formula: Formula): Signal => {
    if (formula.kind === 'constant') return formula.value ? HIGH : LOW;
    if (formula.kind === 'input') return signalOf(formula.input);
    const signal =
      known.get(formula) ??
      (formula.kind === 'not'
        ? inverted(compile(formula.operand))
        : formula.kind === 'and'
          ? netlist.and(formula.operands.map(compile))
          : netlist.sum(formula.operands.map(termOf), formula.kind));
    known.set(formula, signal);
    return signal;
  };
  return compile;
}
