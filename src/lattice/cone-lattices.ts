// Lattices that follow a cone, for functions whose covers are too long.

import { flatDiagramOf } from '../logic/flat-diagram.js';
import type { Formula } from '../logic/formula.js';
import type { Cone, Signal } from '../logic/gate-graph.js';
import { withinLimits } from '../support/atlas-error.js';
import { type Deadline, isOver } from '../support/deadline.js';
import { bestOf } from '../support/front.js';
import { sum } from '../support/sum.js';
import { layOutDiagram } from './diagram-lattice.js';
import { formulaLattice } from './formula-lattice.js';
import { areaOf, type Lattice, MAX_CELLS } from './lattice.js';

/** Formulas are walked recursively. */
const MAX_DEPTH = 400;

/** Composes the gates. One that is read twice is built twice. Null when the cone is too deep. */
export function gateLattice({ inputCount, gates, on }: Cone): Lattice | null {
  const nodes: Formula[] = Array.from({ length: inputCount }, (_, input) => ({ kind: 'input', input }));
  const depths = nodes.map(() => 0);
  const leaves = nodes.map(() => 1);
  const formulaOf = (signal: Signal): Formula =>
    signal & 1 ? { kind: 'not', operand: nodes[signal >> 1] } : nodes[signal >> 1];
  const joined = (kind: 'and' | 'or' | 'xor', operands: Formula[]): Formula =>
    operands.length === 1 ? operands[0] : { kind, operands };
  for (const { kind, products } of gates) {
    const read = products.flat().map((signal) => signal >> 1);
    nodes.push(
      joined(
        kind,
        products.map((product) => joined('and', product.map(formulaOf))),
      ),
    );
    depths.push(1 + read.reduce((most, node) => Math.max(most, depths[node]), 0));
    leaves.push(sum(read.map((node) => leaves[node])));
  }
  return depths[on >> 1] > MAX_DEPTH || leaves[on >> 1] > MAX_CELLS / 8
    ? null
    : formulaLattice(formulaOf(on));
}

/** The inputs as a walk from the output first meets them, which keeps those of one gate together. */
function walkOrder({ inputCount, gates, on }: Cone): number[] {
  const seen = new Set<number>();
  for (const waiting = [on >> 1]; waiting.length > 0; ) {
    const node = waiting.pop() as number;
    if (seen.has(node)) continue;
    seen.add(node);
    for (const signal of gates[node - inputCount]?.products.flat().reverse() ?? []) waiting.push(signal >> 1);
  }
  return [...seen].filter((node) => node < inputCount);
}

/** The smallest flat decision diagram in a few orders of the inputs, if any is narrow. */
export function coneDiagramLattice(cone: Cone, deadline: Deadline): Lattice | null {
  const walked = walkOrder(cone);
  const orders = [walked, walked.toSorted((a, b) => a - b)].flatMap((order) => [order, order.toReversed()]);
  const diagrams = orders.map((order, at) =>
    at > 0 && isOver(deadline) ? null : withinLimits(() => flatDiagramOf(cone, order)),
  );
  const lattices = diagrams.flatMap((levels) => (levels?.length ? layOutDiagram(levels) : []));
  return bestOf(lattices, [areaOf]) ?? null;
}
