// An ordered decision diagram that can be drawn without crossings. Each level is a row of functions, and
// only neighbours share a child, so a function may stand in a level more than once. Edges to 0 are left out.

import { evaluateCone } from './algebra.js';
import { type Cofactors, cofactorsOver } from './cofactors.js';
import { Diagrams } from './decision-diagrams.js';
import { type Cone, overColumns } from './gate-graph.js';
import { isEmpty, type TruthTable, tablesEqual } from './truth-table.js';

export interface DiagramEdge {
  /** Places in the level above and in the level below. */
  readonly from: number;
  readonly to: number;
  /** The value of the input that makes it live. Null when both do. */
  readonly value: boolean | null;
}

export interface DiagramLevel {
  readonly input: number;
  /** From left to right. */
  readonly edges: readonly DiagramEdge[];
}

/** Where a node leads: by one value of the input, or by both. Branches to 0 are left out. */
interface Branch<Node> {
  readonly value: boolean | null;
  readonly to: Node;
}

/** Part of a level: its edges so far, and the nodes that they lead to. */
interface Row<Node> {
  readonly edges: readonly DiagramEdge[];
  readonly nodes: readonly Node[];
}

/** Wider diagrams make larger lattices than covers do. */
const MAX_WIDTH: number = 24;
/** For a circuit's diagram. One that needs more is hardly narrow. */
const CONE_STEPS: number = 60_000;

/** Words of tables that may be read in trying further inputs as the first. */
const EFFORT: number = 100_000;
/** A function whose diagrams are too wide from this many first inputs hardly has a narrow one. */
const MAX_FAILURES: number = 2;

function narrower<Node>(a: Row<Node>, b: Row<Node>): Row<Node> {
  return (b.nodes.length - a.nodes.length || b.edges.length - a.edges.length) < 0 ? b : a;
}

/** Takes each node's branches, and turns them so that the most neighbours share a child. */
function rowBelow<Node>(forks: readonly Branch<Node>[][], isSame: (a: Node, b: Node) => boolean): Row<Node> {
  const extended = (row: Row<Node>, from: number, branches: readonly Branch<Node>[]): Row<Node> => {
    const [edges, nodes] = [[...row.edges], [...row.nodes]];
    for (const { value, to } of branches) {
      if (nodes.length === 0 || !isSame(to, nodes[nodes.length - 1])) nodes.push(to);
      edges.push({ from, to: nodes.length - 1, value });
    }
    return { edges, nodes };
  };
  let rows: Row<Node>[] = [{ edges: [], nodes: [] }];
  for (const [from, branches] of forks.entries())
    rows = [branches, branches.toReversed()].map((turned) =>
      rows.map((row) => extended(row, from, turned)).reduce(narrower),
    );
  return rows.reduce(narrower);
}

function branchesTo<Node>(distinct: readonly Node[], isZero: (node: Node) => boolean): Branch<Node>[] {
  return distinct
    .map((to, at) => ({ to, value: distinct.length === 1 ? null : at === 1 }))
    .filter(({ to }) => !isZero(to));
}

/** The diagram of a circuit's value, with its inputs in this order. Null when it is too wide. */
export function flatDiagramOf(circuit: Cone, order: readonly number[]): DiagramLevel[] | null {
  const diagrams = new Diagrams(CONE_STEPS);
  let nodes: readonly number[] = [
    evaluateCone(overColumns({ ...circuit, care: circuit.on }, order), diagrams).on,
  ];
  const levels: DiagramLevel[] = [];
  for (const [level, input] of order.entries()) {
    const forks = nodes.map((id) => {
      const { column, low, high } = diagrams.nodes[id];
      return branchesTo(column === level ? [low, high] : [id], diagrams.isZero);
    });
    const row = rowBelow(forks, Object.is);
    if (row.nodes.length === 0 || row.nodes.length > 2 * order.length) return null;
    levels.push({ input, edges: row.edges });
    nodes = row.nodes;
  }
  return levels;
}

/** For different first inputs, the diagram that takes at each level the input that keeps it narrowest. */
export function flatDiagrams(table: TruthTable, inputCount: number): DiagramLevel[][] {
  const diagrams: DiagramLevel[][] = [];
  for (
    let first = 0, effort = 0;
    first < inputCount && effort < EFFORT && first - diagrams.length < MAX_FAILURES;
    first++
  ) {
    const open = [...Array(inputCount).keys()];
    const levels: DiagramLevel[] = [];
    let nodes: readonly TruthTable[] = [table];
    while (open.length > 0 && nodes.length <= MAX_WIDTH) {
      const positions = levels.length === 0 ? [first] : [...open.keys()];
      const rows = positions.map((position) =>
        rowBelow(
          nodes.map((node) =>
            branchesTo((cofactorsOver(node, open.length, [position]) as Cofactors).distinct, isEmpty),
          ),
          tablesEqual,
        ),
      );
      effort += positions.length * nodes.length * (nodes[0].length + 100);
      const row = rows.reduce(narrower);
      const position = positions[rows.indexOf(row)];
      levels.push({ input: open[position], edges: row.edges });
      // The highest input takes the place of the one that is fixed.
      open[position] = open[open.length - 1];
      open.pop();
      nodes = row.nodes;
    }
    if (open.length === 0) diagrams.push(levels);
  }
  return diagrams;
}
