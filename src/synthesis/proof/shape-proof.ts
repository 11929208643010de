// Decides one shape. The formula starts with one minterm; each lattice that the solver proposes is checked on
// all of them, and one that it gets wrong is added. A dozen usually settle it. The first minterm's paths split
// the work into cases, which threads share over a board. Only the solver's own "unsatisfiable" refutes the shape.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { Lattice, Shape } from '../../lattice/lattice.js';
import type { FileRange } from '../../sat/number-lines.js';
import { SatSolver } from '../../sat/solver.js';
import { type Deadline, isOver } from '../../support/deadline.js';
import type { MintermText, ProofTarget } from '../../view/proof-target.js';
import { Board, type Notice } from './board.js';
import { fitsFormula, LatticeFormula, shapePaths } from './lattice-formula.js';
import { MintermChoice } from './minterm-choice.js';

/** What a certificate is made from. */
export interface Evidence {
  readonly minterms: readonly MintermText[];
  readonly traces: readonly FileRange[];
}

export type ShapeOutcome =
  | { readonly kind: 'unfinished' | 'too-large' }
  | { readonly kind: 'refuted'; readonly evidence?: Evidence }
  | { readonly kind: 'found'; readonly lattice: Lattice };

export interface ShapeProofSettings {
  readonly maxMegabytes?: number;
  readonly board?: Board;
  /** Where to trace the solver, so that a refutation comes with its evidence. */
  readonly traceFolder?: string;
}

/** Stable mode alone halves the time on these formulas. */
const SOLVER_OPTIONS = { stabilizeonly: true, lucky: false } as const;

export class ShapeProof {
  private noticesRead: number = 0;
  private readonly takers: Map<number, number> = new Map();
  private readonly refutedCases: Set<number> = new Set();
  private readonly traces: FileRange[] = [];
  private currentCase: number | undefined;
  private boardFull: boolean = false;

  private constructor(
    private readonly shape: Shape,
    private readonly solver: SatSolver,
    private readonly formula: LatticeFormula,
    private readonly choice: MintermChoice,
    private readonly board: Board,
  ) {}

  /** Null when the shape is too large for a formula. */
  static async create(
    target: ProofTarget,
    shape: Shape,
    { maxMegabytes, board = new Board(), traceFolder }: ShapeProofSettings = {},
  ): Promise<ShapeProof | null> {
    const paths = shapePaths(shape, target.maxDelay);
    if (!paths || !fitsFormula(shape, target.inputCount)) return null;
    const tracePath = traceFolder && join(traceFolder, randomUUID());
    const solver = new SatSolver({ maxMegabytes, options: SOLVER_OPTIONS, tracePath });
    const formula = new LatticeFormula(solver, target, shape, paths);
    const proof = new ShapeProof(shape, solver, formula, new MintermChoice(target, paths), board);
    const [minterm] = proof.choice.opening();
    if (minterm !== undefined) proof.post({ kind: 'minterm', minterm });
    return proof;
  }

  /** Works until the deadline, or until another thread refutes the shape. After `unfinished`, a call goes on. */
  advance(deadline: Deadline): ShapeOutcome {
    const hasNews = (): boolean => this.board.about(this.shape).length > this.noticesRead;
    for (;;) {
      const variable = this.chooseCase();
      if (this.boardFull) return { kind: 'too-large' };
      if (this.board.about(this.shape).some(({ kind }) => kind === 'refuted')) return { kind: 'unfinished' };
      const assumptions = variable === undefined ? [] : [variable];
      const answer = this.solver.solve({ deadline, assumptions, until: hasNews });
      if (answer === 'unknown') {
        if (this.solver.exhausted) return { kind: 'too-large' };
        if (isOver(deadline)) return { kind: 'unfinished' };
      } else if (answer === 'sat') {
        const lattice = this.formula.lattice((each) => this.solver.value(each));
        const minterm = this.choice.against(lattice);
        if (minterm === undefined) return { kind: 'found', lattice };
        this.post({ kind: 'minterm', minterm });
      } else {
        const trace = this.solver.traceSoFar();
        if (variable === undefined || !this.solver.failed(variable)) {
          const evidence = trace && { minterms: this.formula.minterms, traces: [...this.traces, trace] };
          return { kind: 'refuted', evidence };
        }
        this.post({ kind: 'case-refuted', variable, trace });
      }
    }
  }

  dispose(): void {
    this.solver.dispose();
  }

  /** Stays with a case until it is refuted, and then takes the first that the fewest threads have. */
  private chooseCase(): number | undefined {
    this.readNotices();
    if (this.currentCase !== undefined && !this.refutedCases.has(this.currentCase)) return this.currentCase;
    const takers = (variable: number): number => this.takers.get(variable) ?? 0;
    const open = this.formula.cases.filter((variable) => !this.refutedCases.has(variable));
    [this.currentCase] = open.sort((a, b) => takers(a) - takers(b));
    if (this.currentCase !== undefined) this.post({ kind: 'case-taken', variable: this.currentCase });
    return this.currentCase;
  }

  private post(notice: Notice): void {
    if (!this.board.post(this.shape, notice)) this.boardFull = true;
    this.readNotices();
  }

  private readNotices(): void {
    const notices = this.board.about(this.shape);
    for (const notice of notices.slice(this.noticesRead)) {
      if (notice.kind === 'minterm' && !this.formula.minterms.includes(notice.minterm))
        this.formula.addMinterm(notice.minterm);
      if (notice.kind === 'case-taken')
        this.takers.set(notice.variable, 1 + (this.takers.get(notice.variable) ?? 0));
      if (notice.kind === 'case-refuted') {
        this.refutedCases.add(notice.variable);
        this.solver.addClause([-notice.variable]);
        if (notice.trace) this.traces.push(notice.trace);
      }
    }
    this.noticesRead = notices.length;
  }
}
