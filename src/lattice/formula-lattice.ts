// Gange, Søndergaard and Stuckey (2014), section 2: push the negations down to the inputs and compose
// bottom-up. An XOR is first written as ANDs and ORs of its two halves.
import type { Formula } from '../logic/formula.js';
import { type Cell, literalCell, ONE, ZERO } from './cell.js';
import { andLattices, orLattices } from './compose.js';
import { areaOf, filledLattice, type Lattice } from './lattice.js';

type Gate = 'and' | 'or';

/** Single switches among the parts join as whole lines, in place of separators. */
export function joinLattices(gate: Gate, parts: readonly Lattice[]): Lattice {
  const blocks = parts.filter((part) => areaOf(part) > 1);
  const lines: Cell[] = parts.filter((part) => areaOf(part) === 1).map((part) => part.cells[0]);
  return (gate === 'and' ? andLattices : orLattices)(blocks, lines);
}

/** Composes the formula's ANDs and ORs, without any search. */
export function formulaLattice(formula: Formula): Lattice {
  // An XOR needs each operand both ways, so nested ones would otherwise build them again and again.
  const built = [new Map<Formula, Lattice>(), new Map<Formula, Lattice>()];

  const operandsOf = (gate: Gate, node: Formula, negated: boolean): Lattice[] => {
    if (node.kind === 'not') return operandsOf(gate, node.operand, !negated);
    const same = (node.kind === 'and' || node.kind === 'or') && (node.kind === gate) !== negated;
    if (!same) return [latticeOf(node, negated)];
    return node.operands.flatMap((operand) => operandsOf(gate, operand, negated));
  };

  /** The XOR of the operands, and its complement. */
  const xorPair = (operands: readonly Formula[]): [Lattice, Lattice] => {
    if (operands.length === 0) return [filledLattice(1, 1, ZERO), filledLattice(1, 1, ONE)];
    if (operands.length === 1) return [latticeOf(operands[0], false), latticeOf(operands[0], true)];
    const [a, notA] = xorPair(operands.slice(0, operands.length >> 1));
    const [b, notB] = xorPair(operands.slice(operands.length >> 1));
    const select = (ifA: Lattice, otherwise: Lattice): Lattice =>
      orLattices([joinLattices('and', [a, ifA]), joinLattices('and', [notA, otherwise])]);
    return [select(notB, b), select(b, notB)];
  };

  const build = (node: Formula, negated: boolean): Lattice => {
    if (node.kind === 'constant') return filledLattice(1, 1, node.value === negated ? ZERO : ONE);
    if (node.kind === 'input') return filledLattice(1, 1, literalCell(node.input, negated));
    if (node.kind === 'not') return latticeOf(node.operand, !negated);
    if (node.kind === 'xor') {
      const pair = xorPair(node.operands);
      built[Number(!negated)].set(node, pair[Number(!negated)]);
      return pair[Number(negated)];
    }
    const gate = (node.kind === 'and') === negated ? 'or' : 'and';
    return joinLattices(gate, operandsOf(gate, node, negated));
  };

  const latticeOf = (node: Formula, negated: boolean): Lattice => {
    const lattice = built[Number(negated)].get(node) ?? build(node, negated);
    built[Number(negated)].set(node, lattice);
    return lattice;
  };
  return latticeOf(formula, false);
}
