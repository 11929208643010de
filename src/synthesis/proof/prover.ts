// Raises the lower bound by refuting the smallest open shapes, until it meets the best lattice. Shapes take
// turns, the smaller ones longer, so that one hard shape holds up the bound but not the other refutations.
import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import type { LowerBound, Refutation } from '../../lattice/lower-bound.js';
import { type BoundFacts, boundFacts, boundFrom, shapeVerdict } from '../../lattice/structural-bound.js';
import { theorem4PathLimit } from '../../lattice/theorem4-bound.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { type Deadline, isOver, narrowed, type StopFlag } from '../../support/deadline.js';
import { Board } from './board.js';
import { type ProofTarget, proofTarget } from './proof-target.js';
import { type Evidence, type ShapeOutcome, ShapeProof } from './shape-proof.js';

/** Plain data. */
export interface ProverTask {
  readonly fn: AnyFunction;
  readonly deadline: Deadline;
  readonly maxDelay?: number;
  /** Decide only this shape. */
  readonly shape?: Shape;
  readonly refuted?: readonly Refutation[];
  /** How long to go on while optimality is out of reach. By default, to the deadline. */
  readonly patienceSeconds?: number;
  /** Shared memory that holds the least area found elsewhere, or 0. */
  readonly bestArea?: Int32Array;
  /** Raised when `bestArea` changes. The prover lowers it. */
  readonly interrupt?: StopFlag;
  /** Shared by provers that work together. */
  readonly board?: SharedArrayBuffer;
  /** A prover that joins another keeps to one shape at a time, since each costs a solver's memory. */
  readonly isHelper?: boolean;
  /** Where to trace the solvers, so that refutations come with their evidence. */
  readonly traceFolder?: string;
}

export type ProverEvent =
  | { readonly kind: 'lattice'; readonly lattice: Lattice }
  | { readonly kind: 'bound'; readonly bound: LowerBound }
  | { readonly kind: 'refutation'; readonly refutation: Refutation; readonly evidence?: Evidence };

const OPTIONS = {
  /** For all solvers of a thread together. */
  megabytes: 390,
  /** Solvers alive at once. */
  liveProofs: 3,
  /** A turn lasts as long as the shape's earlier turns together, and at least this, since resuming costs. */
  firstTurnSeconds: 0.5,
  /** A shape with one more switch gets this many times less time. */
  timePerSwitch: 2,
  /** Optimality is out of reach when the best lattice is larger than this, and than the bound by `reachableGap`. */
  reachableArea: 25,
  reachableGap: 4,
  /** A lattice of up to this area may yet shrink into reach, so it is waited for at least this long. */
  hopefulArea: 40,
  hopefulSeconds: 5,
} as const;

interface Attempt {
  readonly shape: Shape;
  readonly proof: ShapeProof;
  seconds: number;
}

const sameShape = (a: Shape, b: Shape): boolean => a.rows === b.rows && a.cols === b.cols;

class Prover {
  private readonly facts: BoundFacts;
  private readonly board: Board;
  private readonly refuted: Refutation[];
  private readonly tooLarge: Shape[] = [];
  private readonly startedAt: number = performance.now();
  private target: ProofTarget | undefined;
  private attempts: Attempt[] = [];
  private foundArea: number = Number.POSITIVE_INFINITY;
  private boundArea: number = 0;

  constructor(
    private readonly task: ProverTask,
    private readonly report: (event: ProverEvent) => void,
  ) {
    this.facts = boundFacts(task.fn);
    this.board = new Board(task.board);
    this.refuted = [...(task.refuted ?? [])];
  }

  async run(): Promise<void> {
    const { deadline, interrupt, shape, maxDelay } = this.task;
    this.raiseBound();
    if (shape && shapeVerdict(this.facts, [], shape, maxDelay) === 'excluded') return this.refute(shape);
    try {
      while (!isOver(deadline) && this.patienceLeft() > 0) {
        if (interrupt) Atomics.store(interrupt, 0, 0);
        const open = this.openShapes();
        this.keepAttempts(open);
        if (open.length === 0) return;
        const settled = open.find((each) => this.board.about(each).some(({ kind }) => kind === 'refuted'));
        if (settled) this.learn(this.refutationOf(settled));
        else await this.takeTurn(this.mostDue(open));
      }
    } finally {
      this.keepAttempts([]);
    }
  }

  private get bestArea(): number {
    const elsewhere = this.task.bestArea && Atomics.load(this.task.bestArea, 0);
    return Math.min(this.foundArea, elsewhere || Number.POSITIVE_INFINITY);
  }

  private patienceLeft(): number {
    const { shape, patienceSeconds = Number.POSITIVE_INFINITY } = this.task;
    const inReach = this.bestArea <= Math.max(OPTIONS.reachableArea, this.boundArea + OPTIONS.reachableGap);
    if (shape || inReach) return Number.POSITIVE_INFINITY;
    const least = this.bestArea <= OPTIONS.hopefulArea ? OPTIONS.hopefulSeconds : 0;
    return Math.max(least, patienceSeconds) - (performance.now() - this.startedAt) / 1000;
  }

  /** The smallest shapes that still matter, none of which holds another. */
  private openShapes(): Shape[] {
    const { shape: fixed, maxDelay } = this.task;
    const isOpen = (shape: Shape): boolean =>
      shapeVerdict(this.facts, this.refuted, shape, maxDelay) === 'open';
    const isFeasible = (shape: Shape): boolean => !this.tooLarge.some((other) => sameShape(other, shape));
    if (fixed)
      return [fixed].filter((shape) => this.foundArea > areaOf(shape) && isOpen(shape) && isFeasible(shape));
    const largest = Math.min(this.bestArea - 1, this.boundArea + OPTIONS.reachableGap);
    const open: Shape[] = [];
    for (let rows = 1, widest = largest; rows <= largest; rows++) {
      for (let cols = 1; cols <= widest && rows * cols <= largest; cols++) {
        if (!isOpen({ rows, cols })) continue;
        open.push({ rows, cols });
        if (maxDelay === undefined) widest = cols - 1;
        break;
      }
    }
    return open.filter(isFeasible).sort((a, b) => areaOf(a) - areaOf(b));
  }

  private attemptAt(shape: Shape): Attempt | undefined {
    return this.attempts.find((attempt) => sameShape(attempt.shape, shape));
  }

  private keepAttempts(open: readonly Shape[]): void {
    const kept = open.map((shape) => this.attemptAt(shape)).filter((attempt) => attempt !== undefined);
    for (const attempt of this.attempts) if (!kept.includes(attempt)) attempt.proof.dispose();
    this.attempts = kept;
  }

  private mostDue(open: readonly Shape[]): Shape {
    const charge = (shape: Shape): number =>
      ((this.attemptAt(shape)?.seconds ?? 0) + OPTIONS.firstTurnSeconds) *
      OPTIONS.timePerSwitch ** (areaOf(shape) - areaOf(open[0]));
    const live = this.task.isHelper ? 1 : OPTIONS.liveProofs;
    const eligible = this.attempts.length < live ? open : this.attempts.map(({ shape }) => shape);
    return eligible.reduce((due, shape) => (charge(shape) < charge(due) ? shape : due));
  }

  private async startAttempt(shape: Shape): Promise<Attempt | undefined> {
    this.target ??= proofTarget(this.task.fn, this.task.maxDelay);
    const maxMegabytes = OPTIONS.megabytes / (this.task.shape ? 1 : OPTIONS.liveProofs);
    const settings = { maxMegabytes, board: this.board, traceFolder: this.task.traceFolder };
    const proof = await ShapeProof.create(this.target, shape, settings);
    if (proof) this.attempts.push({ shape, proof, seconds: 0 });
    return this.attemptAt(shape);
  }

  private async takeTurn(shape: Shape): Promise<void> {
    const attempt = this.attemptAt(shape) ?? (await this.startAttempt(shape));
    if (!attempt) return this.settle(shape, { kind: 'too-large' });
    const seconds = Math.min(Math.max(OPTIONS.firstTurnSeconds, attempt.seconds), this.patienceLeft());
    const before = performance.now();
    const outcome = attempt.proof.advance(narrowed(this.task.deadline, seconds, this.task.interrupt));
    attempt.seconds += (performance.now() - before) / 1000;
    this.settle(shape, outcome);
  }

  private settle(shape: Shape, outcome: ShapeOutcome): void {
    if (outcome.kind === 'refuted') this.refute(shape, outcome.evidence);
    if (outcome.kind === 'too-large') this.tooLarge.push(shape);
    if (outcome.kind === 'found') {
      this.foundArea = areaOf(shape);
      this.report({ kind: 'lattice', lattice: outcome.lattice });
    }
  }

  private refutationOf({ rows, cols }: Shape): Refutation {
    const { maxDelay } = this.task;
    // A limit that no path of the shape exceeds restricts nothing, so the proof is a general one.
    const general = maxDelay === undefined || theorem4PathLimit({ rows, cols }, 'conducting') <= maxDelay;
    return general ? { rows, cols } : { rows, cols, maxDelay };
  }

  private refute(shape: Shape, evidence?: Evidence): void {
    const refutation = this.refutationOf(shape);
    this.report({ kind: 'refutation', refutation, evidence });
    this.board.post(shape, { kind: 'refuted' });
    this.learn(refutation);
  }

  private learn(refutation: Refutation): void {
    this.refuted.push(refutation);
    this.raiseBound();
  }

  private raiseBound(): void {
    const bound = boundFrom(this.facts, this.refuted, this.task.maxDelay);
    if (bound.area <= this.boundArea) return;
    this.boundArea = bound.area;
    this.report({ kind: 'bound', bound });
  }
}

/** Works on the calling thread until all is decided, nothing feasible is left, or time is up. */
export async function prove(task: ProverTask, report: (event: ProverEvent) => void): Promise<void> {
  await new Prover(task, report).run();
}
