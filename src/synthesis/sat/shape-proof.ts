// Decides one shape. The formula starts with no minterms; each lattice that the solver proposes is checked on
// all of them, and the most sensitive one that it gets wrong is added. A few dozen usually settle it.
import type { Lattice, Shape } from '../../lattice/lattice.js';
import { functionOfLattice } from '../../lattice/verify.js';
import { offSet } from '../../logic/boolean-function.js';
import { and, andNot, mintermsOf, popCount } from '../../logic/truth-table.js';
import type { Deadline } from '../../support/deadline.js';
import { type Random, seededRandom } from '../../support/random.js';
import { LatticeFormula, shapePaths, X } from './lattice-formula.js';
import type { ProofTarget } from './proof-target.js';
import { SatSolver } from './solver.js';

export type ShapeOutcome =
  | { readonly kind: 'refuted' | 'unfinished' | 'too-large' }
  | { readonly kind: 'found'; readonly lattice: Lattice };

export class ShapeProof {
  private readonly random: Random = seededRandom(X('SEED', 1));

  private constructor(
    private readonly target: ProofTarget,
    private readonly solver: SatSolver,
    private readonly formula: LatticeFormula,
  ) {}

  /** Null when the shape is too large for a formula. */
  static async create(target: ProofTarget, shape: Shape, maxMegabytes?: number): Promise<ShapeProof | null> {
    const paths = shapePaths(shape, target.maxDelay);
    if (!paths) return null;
    const solver = await SatSolver.create({ maxMegabytes, options: JSON.parse(process.env.OPT ?? '{}') });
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
      const wrong = this.counterexamples(lattice);
      if (wrong.length === 0) return { kind: 'found', lattice };
      for (const minterm of wrong) this.formula.addMinterm(minterm);
    }
  }

  dispose(): void {
    this.solver.dispose();
  }

  private counterexamples(lattice: Lattice): number[] {
    const { fn, sensitive } = this.target;
    const { on } = functionOfLattice(lattice, fn.inputs);
    const sides = [andNot(fn.on, on), and(offSet(fn), on)].map(mintermsOf);
    return (X('TWO', 0) ? sides : [sides.flat()])
      .filter((wrong) => wrong.length > 0)
      .map((wrong) => {
        let [best, bestScore] = [0, -1];
        for (const minterm of wrong) {
          const score = popCount(sensitive[minterm]) + this.random();
          if (score > bestScore) [best, bestScore] = [minterm, score];
        }
        return best;
      });
  }
}
