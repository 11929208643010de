// A lattice's truth table, from its series-parallel pieces. Literals in series narrow the inputs that the rest
// must be tried on, and a piece that does not split is flooded once for each setting of the inputs it reads.
import { emptyTable, inputWord, popCount, type TruthTable, wordCount } from '../logic/truth-table.js';
import { type Cell, inputOf, isConstant, isNegated, negateCell, ONE } from './cell.js';
import type { Lattice } from './lattice.js';
import { type Region, type SeriesParallel, seriesParallel } from './series-parallel.js';
import { wordFlood } from './word-flood.js';

/** The minterms at the bits of `pattern`, in each word whose index is `base` plus a subset of `free`. */
interface Scope {
  readonly pattern: number;
  readonly base: number;
  readonly free: number;
}

/** The part of the scope in which the cell is on. */
function narrow({ pattern, base, free }: Scope, cell: Cell): Scope {
  if (isConstant(cell)) return { pattern: cell === ONE ? pattern : 0, base, free };
  const input = inputOf(cell);
  if (input < 5) return { pattern: pattern & (inputWord(input, 0) ^ -(cell & 1)), base, free };
  const bit = 1 << (input - 5);
  const wanted = isNegated(cell) ? 0 : bit;
  if (free & bit) return { pattern, base: base | wanted, free: free & ~bit };
  return { pattern: (base & bit) === wanted ? pattern : 0, base, free };
}

function nextSubset(subset: number, of: number): number {
  return subset === of ? -1 : (subset - of) & of;
}

export class LatticeEvaluator {
  /** The cost of `table()`, counted by a dry run. */
  work: number = 0;
  private readonly tree: SeriesParallel;
  private readonly everything: Scope;
  private readonly scratch: TruthTable[] = [];

  constructor(
    private readonly lattice: Lattice,
    private readonly inputCount: number,
  ) {
    this.tree = seriesParallel(lattice);
    this.everything = { pattern: -1, base: 0, free: wordCount(inputCount) - 1 };
    this.mark(this.tree, true, this.everything, null, 0);
  }

  /** Below five inputs the unused bits are not cleared. */
  table(): TruthTable {
    const table = emptyTable(this.inputCount);
    this.mark(this.tree, true, this.everything, table, 0);
    return table;
  }

  /** Sets the minterms of the scope at which the tree has the value. Without a target it only counts work. */
  private mark(
    tree: SeriesParallel,
    value: boolean,
    scope: Scope,
    target: TruthTable | null,
    depth: number,
  ): void {
    if (scope.pattern === 0) return;
    if (tree.kind === 'grid') {
      this.flood(tree.region, value, scope, target);
      return;
    }
    const cells = value ? tree.cells : tree.cells.map(negateCell);
    if ((tree.kind === 'or') === value) {
      for (const cell of cells) this.fill(narrow(scope, cell), target);
      for (const part of tree.parts) this.mark(part, value, scope, target, depth);
    } else this.markAll(tree.parts, value, cells.reduce(narrow, scope), target, depth);
  }

  /** As `mark`, where every part has the value. */
  private markAll(
    parts: SeriesParallel[],
    value: boolean,
    scope: Scope,
    target: TruthTable | null,
    depth: number,
  ): void {
    if (parts.length === 0) this.fill(scope, target);
    else if (parts.length === 1) this.mark(parts[0], value, scope, target, depth);
    else {
      this.scratch[depth] ??= emptyTable(this.inputCount);
      const spoiled = this.scratch[depth];
      for (const part of parts) this.mark(part, !value, scope, target && spoiled, depth + 1);
      this.fill(scope, target, spoiled);
    }
  }

  /** Sets the scope's minterms, but for those in `except`, which it leaves cleared for its next use. */
  private fill({ pattern, base, free }: Scope, target: TruthTable | null, except?: TruthTable): void {
    if (pattern === 0) return;
    if (!target) {
      // Writing a word takes a fraction of the time of flooding a switch.
      this.work += Math.ceil(2 ** popCount(free) / 4);
      return;
    }
    for (let subset = 0; subset >= 0; subset = nextSubset(subset, free)) {
      target[base | subset] |= except ? pattern & ~except[base | subset] : pattern;
      if (except) except[base | subset] = 0;
    }
  }

  private flood(region: Region, value: boolean, scope: Scope, target: TruthTable | null): void {
    const { top, bottom, left, right } = region;
    const { cols, cells } = this.lattice;
    let inputs = 0;
    for (let row = top; row < bottom; row++) {
      for (let site = row * cols + left; site < row * cols + right; site++) {
        if (!isConstant(cells[site])) inputs |= 1 << inputOf(cells[site]);
      }
    }
    const read = scope.free & (inputs >>> 5);
    if (!target) {
      this.work += (bottom - top) * (right - left) * 2 ** popCount(read);
      if (read !== scope.free) this.fill(scope, null);
      return;
    }
    const evaluate = wordFlood(this.lattice, region, this.inputCount);
    for (let subset = 0; subset >= 0; subset = nextSubset(subset, read)) {
      const base = scope.base | subset;
      const pattern = scope.pattern & (value ? evaluate(base) : ~evaluate(base));
      this.fill({ pattern, base, free: scope.free & ~read }, target);
    }
  }
}
