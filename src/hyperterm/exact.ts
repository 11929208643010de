// The least hyperterm, by asking a SAT solver about every shape of tree from the smallest up. Gates are
// minimised first, and then hypergates among the trees of fewest gates. A NOT may stand above any node.
import { inputWord, lowestBit, wordMask } from '../logic/truth-table.js';
import { withSolver } from '../sat/solver.js';
import { type Deadline, isOver } from '../support/deadline.js';
import { type Draft, draftHypergates, isDraftGate } from './draft.js';
import { inputOf } from './hyperterm.js';
import { type ModeTables, modeTables } from './mode-tables.js';
import { placedGates } from './negations.js';
import type { ResolvedProblem } from './problem.js';
import { type GateLimits, type Row, ShapeFormula } from './shape-formula.js';
import { simplify } from './simplify.js';
import { type TreeShape, treeShapes } from './tree-shapes.js';

/** Trees of 14 leaves have 2,179 shapes, and each further leaf more than doubles that. */
export const MAX_SEARCHED_LEAVES = 14;
/** Every shape gets this many conflicts before any gets more, so that hard proofs do not hide a good tree. */
const FIRST_CONFLICTS = 1000;
const CONFLICT_GROWTH = 8;

export interface LeastTree {
  readonly draft: Draft;
  /** No tree has fewer gates. */
  readonly optimal: boolean;
  readonly timedOut: boolean;
}

function wordOf(draft: Draft, mode: number, word: number): number {
  if (!isDraftGate(draft)) return inputWord(inputOf(draft), word) ^ (typeof draft === 'number' ? 0 : -1);
  const [left, right] = [wordOf(draft.left, mode, word), wordOf(draft.right, mode, word)];
  return draft.column[mode] === '&' ? left & right : left | right;
}

/** One for each wrong mode. */
function wrongRows(draft: Draft, { tables, inputCount }: ModeTables): Row[] {
  return tables.flatMap((table, mode) => {
    for (let word = 0; word < table.length; word++) {
      const wrong = (wordOf(draft, mode, word) ^ table[word]) & wordMask(inputCount);
      if (wrong !== 0) return [{ mode, minterm: 32 * word + lowestBit(wrong) }];
    }
    return [];
  });
}

class ShapeSearch {
  /** The rows that earlier shapes needed: the next is likely to need the same. */
  private readonly rows: Row[] = [];

  constructor(
    public best: Draft,
    private readonly targets: ModeTables,
    private readonly deadline: Deadline,
  ) {}

  /** Improves `best` until no shape has a tree within the limits, or says that time ran out first. */
  async exhaust(limitsOf: (leaves: number) => GateLimits): Promise<boolean> {
    const { neededLiterals, neededNots } = this.targets;
    const hasRoom = (leaves: number): boolean =>
      limitsOf(leaves).notGates >= neededNots && limitsOf(leaves).hypergates >= 0;
    let open: TreeShape[] = [];
    for (let leaves = Math.max(1, neededLiterals.length); leaves <= MAX_SEARCHED_LEAVES; leaves++) {
      if (hasRoom(leaves)) open.push(...treeShapes(leaves));
    }
    for (let conflicts = FIRST_CONFLICTS; open.length > 0; conflicts *= CONFLICT_GROWTH) {
      const undecided: TreeShape[] = [];
      for (const shape of open) {
        while (hasRoom(shape.leaves)) {
          if (isOver(this.deadline)) return false;
          const answer = await this.fit(shape, limitsOf(shape.leaves), Math.min(conflicts, 2 ** 30));
          if (answer === 'unknown') undecided.push(shape);
          if (typeof answer === 'string') break;
          this.best = simplify(answer.draft, this.targets.tables.length);
        }
      }
      open = undecided;
    }
    return true;
  }

  private async fit(
    shape: TreeShape,
    limits: GateLimits,
    conflicts: number,
  ): Promise<{ draft: Draft } | 'unsat' | 'unknown'> {
    return withSolver((solver) => {
      const formula = new ShapeFormula(solver, this.targets, shape, limits);
      for (let rows = this.rows; ; this.rows.push(...rows)) {
        for (const row of rows) formula.addRow(row);
        const answer = solver.solve({ deadline: this.deadline, conflicts });
        if (answer !== 'sat') return answer;
        const draft = formula.draft();
        rows = wrongRows(draft, this.targets);
        if (rows.length === 0) return { draft };
      }
    });
  }
}

/** `start` is a tree that already gives every target. The result is never larger. */
export async function leastTree(
  problem: ResolvedProblem,
  start: Draft,
  deadline: Deadline,
): Promise<LeastTree> {
  if (problem.inputs.length > MAX_SEARCHED_LEAVES) return { draft: start, optimal: false, timedOut: false };
  const targets = modeTables(problem);
  const search = new ShapeSearch(start, targets, deadline);
  const gates = (): number => placedGates(search.best);
  // A tree of L leaves has L - 1 binary gates, and the rest of its gates are NOT.
  const exhausted = await search.exhaust((leaves) => ({ notGates: gates() - leaves, hypergates: leaves }));
  const leastUnsearched =
    Math.max(MAX_SEARCHED_LEAVES, targets.neededLiterals.length - 1) + targets.neededNots;
  const optimal = exhausted && gates() <= leastUnsearched;
  if (!optimal) return { draft: search.best, optimal, timedOut: !exhausted };
  const finished = await search.exhaust((leaves) => ({
    notGates: gates() + 1 - leaves,
    hypergates: draftHypergates(search.best) - 1,
  }));
  return { draft: search.best, optimal, timedOut: !finished };
}
