// Decides one shape. The formula starts with no minterms; each lattice that the solver proposes is checked on
// all of them, and the most sensitive one that it gets wrong is added. A few dozen usually settle it.
import type { Lattice, Shape } from '../../lattice/lattice.js';
import { functionOfLattice } from '../../lattice/verify.js';
import { and, mintermsOf, popCount, xor } from '../../logic/truth-table.js';
import { SatSolver } from '../../sat/solver.js';
import type { Deadline } from '../../support/deadline.js';
import { type Random, seededRandom } from '../../support/random.js';
import { LatticeFormula, shapePaths } from './lattice-formula.js';
import type { ProofTarget } from './proof-target.js';

export type ShapeOutcome =
  | { readonly kind: 'refuted' | 'unfinished' | 'too-large' }
  | { readonly kind: 'found'; readonly lattice: Lattice };

export class ShapeProof {
  private readonly random: Random = seededRandom(1);

  private constructor(
    private readonly target: ProofTarget,
    private readonly solver: SatSolver,
    private readonly formula: LatticeFormula,
  ) {}

  /** Null when the shape is too large for a formula. */
  static async create(target: ProofTarget, shape: Shape, maxMegabytes?: number): Promise<ShapeProof | null> {
    const paths = shapePaths(shape, target.maxDelay);
    if (!paths) return null;
    const solver = await SatSolver.create({ maxMegabytes });
    return new ShapeProof(target, solver, new LatticeFormula(solver, target, shape, paths));
  }

  /** Those in the formula so far. */
  get minterms(): readonly number[] {
    return this.formula.minterms;
  }

  /** Works until the deadline. After `unfinished`, another call goes on from there. */
  advance(deadline: Deadline): ShapeOutcome {
    for (;;) {
      const answer = this.solver.solve({ deadline });
      if (answer === 'unsat') return { kind: 'refuted' };
      if (answer === 'unknown') return { kind: this.solver.exhausted ? 'too-large' : 'unfinished' };
      const lattice = this.formula.lattice((variable) => this.solver.value(variable));
      const wrong = this.counterexample(lattice);
      if (wrong === null) return { kind: 'found', lattice };
      this.formula.addMinterm(wrong);
    }
  }

  dispose(): void {
    this.solver.dispose();
  }

  private counterexample(lattice: Lattice): number | null {
    const { fn, sensitive } = this.target;
    const { on } = functionOfLattice(lattice, fn.inputs);
    let [best, bestScore]: [number | null, number] = [null, -1];
    for (const minterm of mintermsOf(and(xor(fn.on, on), fn.care))) {
      const score = popCount(sensitive[minterm]) + this.random();
      if (score > bestScore) [best, bestScore] = [minterm, score];
    }
    return best;
  }
}
