// Can a tree of one shape give every target? The unknowns are each leaf's literal and each gate's
// operation in each mode. The rows of the truth tables are added only as they prove necessary.
import { getBit } from '../logic/truth-table.js';
import { addExactlyOne, newVariables } from '../sat/clause-sink.js';
import type { SatSolver } from '../sat/solver.js';
import type { Draft } from './draft.js';
import type { ModeTables } from './mode-tables.js';
import type { TreeShape } from './tree-shapes.js';

export interface Row {
  readonly mode: number;
  readonly minterm: number;
}

export interface GateLimits {
  readonly notGates: number;
  readonly hypergates: number;
}

type Conditions = readonly (readonly number[])[];

interface Leaf {
  /** By literal. */
  readonly holds: readonly number[];
  /** By minterm, and shared by the modes. */
  readonly values: Map<number, number>;
}

interface Gate {
  /** By mode. */
  readonly isOr: readonly number[];
  readonly left: Leaf | Gate;
  readonly right: Leaf | Gate;
}

export class ShapeFormula {
  private readonly leaves: Leaf[] = [];
  private readonly gates: Gate[] = [];
  private readonly root: Leaf | Gate;

  constructor(
    private readonly solver: SatSolver,
    private readonly targets: ModeTables,
    shape: TreeShape,
    limits: GateLimits,
  ) {
    this.root = this.addNode(shape);
    for (const literal of targets.neededLiterals)
      solver.addClause(this.leaves.map(({ holds }) => holds[literal]));
    for (const [first, second] of targets.twins) this.addUsedBefore(first, second);
    this.addAtMost(limits.notGates, this.notGates(this.root));
    const changes = this.gates.map(({ isOr }) =>
      isOr.slice(1).flatMap((other) => [
        [other, -isOr[0]],
        [-other, isOr[0]],
      ]),
    );
    this.addAtMost(limits.hypergates, changes);
  }

  addRow({ mode, minterm }: Row): void {
    const { solver } = this;
    const wanted = getBit(this.targets.tables[mode], minterm) ? 1 : -1;
    // Gates are monotone, so it is enough to say what it takes for a node to have the wanted value.
    const hasWanted = (node: Leaf | Gate): number => {
      if ('holds' in node) return wanted * this.leafValue(node, minterm);
      const [left, right, own] = [hasWanted(node.left), hasWanted(node.right), solver.newVariable()];
      const oneIsEnough = wanted * node.isOr[mode];
      solver.addClause([-own, left, right]);
      solver.addClause([-own, oneIsEnough, left]);
      solver.addClause([-own, oneIsEnough, right]);
      return own;
    };
    solver.addClause([hasWanted(this.root)]);
  }

  /** The tree in the solver's model. */
  draft(node: Leaf | Gate = this.root): Draft {
    if ('holds' in node) {
      const literal = node.holds.findIndex((variable) => this.solver.value(variable));
      return literal % 2 === 0 ? literal >> 1 : { not: literal >> 1 };
    }
    const column = node.isOr.map((variable) => (this.solver.value(variable) ? '|' : '&')).join('');
    return { column, left: this.draft(node.left), right: this.draft(node.right) };
  }

  private addNode({ operands }: TreeShape): Leaf | Gate {
    if (!operands) {
      const leaf: Leaf = { holds: newVariables(this.solver, 2 * this.targets.inputCount), values: new Map() };
      addExactlyOne(this.solver, leaf.holds);
      this.leaves.push(leaf);
      return leaf;
    }
    const first = this.leaves.length;
    const [left, right] = operands.map((operand) => this.addNode(operand));
    if (operands[0] === operands[1]) {
      // Operands of one shape can be swapped, and a gate over one literal twice can be dropped.
      const [early, late] = [this.leaves[first].holds, this.leaves[first + operands[0].leaves].holds];
      const gap = 'holds' in left ? 1 : 0;
      for (const [literal, held] of early.entries())
        this.solver.addClause([-held, ...late.slice(literal + gap)]);
    }
    const gate = { isOr: newVariables(this.solver, this.targets.tables.length), left, right };
    // A model must give these a value even while no row mentions them.
    for (const variable of gate.isOr) this.solver.freeze(variable);
    this.gates.push(gate);
    return gate;
  }

  /**
   * The tree negates inputs only, and stands for every tree that De Morgan's laws turn into it. In those a node may
   * give its complement instead, and a NOT stands wherever it differs in that from the node above.
   */
  private notGates(node: Leaf | Gate, above?: number): Conditions[] {
    const inverted = this.solver.newVariable();
    const differs = above
      ? [
          [inverted, -above],
          [-inverted, above],
        ]
      : [[inverted]];
    if ('isOr' in node)
      return [differs, ...this.notGates(node.left, inverted), ...this.notGates(node.right, inverted)];
    for (const [literal, held] of node.holds.entries())
      this.solver.addClause([-held, literal % 2 === 1 ? inverted : -inverted]);
    return [differs];
  }

  private addUsedBefore(first: number, second: number): void {
    const earlier: number[] = [];
    for (const { holds } of this.leaves) {
      for (const sign of [0, 1]) this.solver.addClause([-holds[2 * second + sign], ...earlier]);
      earlier.push(holds[2 * first], holds[2 * first + 1]);
    }
  }

  /** A sequential counter. An item counts when all the literals of any one of its conditions are true. */
  private addAtMost(limit: number, items: readonly Conditions[]): void {
    if (limit >= items.length) return;
    const { solver } = this;
    let exceeds = newVariables(solver, limit + 1);
    for (const conditions of items) {
      const [counts, ...next] = newVariables(solver, limit + 2);
      for (const literals of conditions) solver.addClause([counts, ...literals.map((literal) => -literal)]);
      for (const [count, variable] of next.entries()) {
        solver.addClause([variable, -exceeds[count]]);
        solver.addClause(count === 0 ? [variable, -counts] : [variable, -counts, -exceeds[count - 1]]);
      }
      exceeds = next;
    }
    solver.addClause([-exceeds[limit]]);
  }

  private leafValue({ holds, values }: Leaf, minterm: number): number {
    const known = values.get(minterm);
    if (known) return known;
    const value = this.solver.newVariable();
    values.set(minterm, value);
    const isOn = (literal: number): boolean => ((minterm >> (literal >> 1)) & 1) !== literal % 2;
    this.solver.addClause([-value, ...holds.filter((_, literal) => isOn(literal))]);
    this.solver.addClause([value, ...holds.filter((_, literal) => !isOn(literal))]);
    for (const [literal, held] of holds.entries())
      this.solver.addClause([-held, isOn(literal) ? value : -value]);
    return value;
  }
}
