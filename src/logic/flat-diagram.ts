// An ordered decision diagram that can be drawn without crossings. Each level is a row of functions, and
// only neighbours share a child, so a function may stand in a level more than once. Edges to 0 are left out.
import { type Cofactors, cofactorsOver } from './cofactors.js';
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

interface Branch {
  readonly value: boolean | null;
  readonly table: TruthTable;
}

/** Part of a level: its edges so far, and the nodes that they lead to. */
interface Row {
  readonly edges: readonly DiagramEdge[];
  readonly nodes: readonly TruthTable[];
}

/** Wider diagrams make larger lattices than covers do. */
const MAX_WIDTH: number = 24;
/** Words of tables that may be read in trying further inputs as the first. */
const EFFORT: number = 100_000;
/** A function whose diagrams are too wide from this many first inputs hardly has a narrow one. */
const MAX_FAILURES: number = 2;

function extended(row: Row, from: number, branches: readonly Branch[]): Row {
  const [edges, nodes] = [[...row.edges], [...row.nodes]];
  for (const { value, table } of branches) {
    if (nodes.length === 0 || !tablesEqual(table, nodes[nodes.length - 1])) nodes.push(table);
    edges.push({ from, to: nodes.length - 1, value });
  }
  return { edges, nodes };
}

function narrower(a: Row, b: Row): Row {
  return (b.nodes.length - a.nodes.length || b.edges.length - a.edges.length) < 0 ? b : a;
}

/** Branches every node on one input, each turned so that the most neighbours share a child. */
function rowBelow(nodes: readonly TruthTable[], inputCount: number, position: number): Row {
  let rows: Row[] = [{ edges: [], nodes: [] }];
  for (const [from, node] of nodes.entries()) {
    const { distinct } = cofactorsOver(node, inputCount, [position]) as Cofactors;
    const branches = distinct
      .map((table, at) => ({ table, value: distinct.length === 1 ? null : at === 1 }))
      .filter(({ table }) => !isEmpty(table));
    rows = [branches, branches.toReversed()].map((turned) =>
      rows.map((row) => extended(row, from, turned)).reduce(narrower),
    );
  }
  return rows.reduce(narrower);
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
      const rows = positions.map((position) => rowBelow(nodes, open.length, position));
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
