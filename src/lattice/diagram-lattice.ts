// A decision diagram is a switching network with no sneak path, since on any input each node has one live
// edge out. So one that lies flat is a lattice: each level is a row of edges over a row of nodes, and a node
// is a run of 1s that reaches all its edges.
import { type DiagramLevel, flatDiagrams } from '../logic/flat-diagram.js';
import type { TruthTable } from '../logic/truth-table.js';
import { literalCell, ONE } from './cell.js';
import { areaOf, filledLattice, type Lattice } from './lattice.js';

interface Placed {
  col: number;
}

export function layOutDiagram(levels: readonly DiagramLevel[]): Lattice {
  const placed = levels.map(({ edges }) => edges.map((edge) => ({ ...edge, col: 0 })));
  // Between each two levels, for each node, the edges that touch it.
  const nodeRows = placed.slice(1).map((below, level) => {
    const nodes: Placed[][] = Array.from({ length: below[below.length - 1].from + 1 }, () => []);
    for (const edge of placed[level]) nodes[edge.to].push(edge);
    for (const edge of below) nodes[edge.from].push(edge);
    return nodes;
  });
  const rightOf = (edges: readonly Placed[]): number => Math.max(...edges.map(({ col }) => col));
  // Everything moves right until a column of 0 parts it from its left neighbour.
  const sequences = [...placed.map((edges) => edges.map((edge) => [edge])), ...nodeRows];
  for (let moved = true; moved; ) {
    moved = false;
    for (const sequence of sequences) {
      for (let at = 1; at < sequence.length; at++) {
        const least = rightOf(sequence[at - 1]) + 2;
        for (const edge of sequence[at]) if (edge.col < least) [edge.col, moved] = [least, true];
      }
    }
  }
  const lattice = filledLattice(2 * levels.length - 1, rightOf(placed.flat()) + 1);
  for (const [level, { input }] of levels.entries()) {
    const first = 2 * level * lattice.cols;
    for (const { col, value } of placed[level])
      lattice.cells[first + col] = value === null ? ONE : literalCell(input, !value);
    for (const edges of nodeRows[level] ?? []) {
      const below = first + lattice.cols;
      lattice.cells.fill(ONE, below + Math.min(...edges.map(({ col }) => col)), below + rightOf(edges) + 1);
    }
  }
  return lattice;
}

/** Null when no narrow diagram is found. The table must not be constant. */
export function diagramLattice(table: TruthTable, inputCount: number): Lattice | null {
  const lattices = flatDiagrams(table, inputCount).map(layOutDiagram);
  return lattices.sort((a, b) => areaOf(a) - areaOf(b))[0] ?? null;
}
