// Raises the lower bound by refuting the smallest open shapes, until it meets the best lattice. Shapes take
// turns, the smaller ones longer, so that one hard shape holds up the bound but not the other refutations.

import type { BoundFacts } from '../../lattice/bound-facts.js';
import { areaOf, type Shape } from '../../lattice/lattice.js';
import type { Limits } from '../../lattice/limits.js';
import type { Refutation } from '../../lattice/lower-bound.js';
import { boundFrom, shapeVerdict } from '../../lattice/structural-bound.js';
import { theorem4PathLimit } from '../../lattice/theorem4-bound.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { type Deadline, isOver, narrowed } from '../../support/deadline.js';
import type { Member } from '../../support/team.js';
import type { ProofTarget } from '../../view/proof-target.js';
import { viewOf } from '../../view/view.js';
import { DEFAULT_OPTIONS, type EngineOptions } from '../options.js';
import type { Finding } from '../run-types.js';
import { Board } from './board.js';
import { type Evidence, type ShapeOutcome, ShapeProof } from './shape-proof.js';

/** Plain data. */
export interface ProverTask {
  readonly fn: AnyFunction;
  readonly deadline: Deadline;
  /** With a shape, it decides only that. */
  readonly limits: Limits;
  readonly options?: EngineOptions;
  readonly refuted?: readonly Refutation[];
  /** How long to go on while optimality is out of reach. By default, to the deadline. */
  readonly patienceSeconds?: number;
  /** The least area found so far. */
  readonly bestArea?: number;
  /** Shared by provers that work together. */
  readonly board?: SharedArrayBuffer;
  /** A prover that joins another keeps to one shape at a time, since each costs a solver's memory. */
  readonly isHelper?: boolean;
  /** Where to trace the solvers, so that refutations come with their evidence. */
  readonly traceFolder?: string;
}

/** For all solvers of a thread together. */
const MEGABYTES: number = 390;

type Reporter = Pick<Member<Finding>, 'report'> & Partial<Member<Finding>>;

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
  private foundArea: number = Infinity;
  private bestArea: number;
  private boundArea: number = 0;
  private readonly options: EngineOptions['prove'];

  constructor(
    private readonly task: ProverTask,
    private readonly member: Reporter,
  ) {
    this.facts = viewOf(task.fn).boundFacts();
    this.options = (task.options ?? DEFAULT_OPTIONS).prove;
    this.bestArea = task.bestArea ?? Infinity;
    this.board = new Board(task.board);
    this.refuted = [...(task.refuted ?? [])];
  }

  async run(): Promise<void> {
    const { deadline, limits } = this.task;
    const { shape } = limits;
    this.raiseBound();
    if (shape && shapeVerdict(this.facts, [], shape, limits) === 'excluded') return this.refute(shape);
    try {
      while (!isOver(deadline) && this.patienceLeft() > 0) {
        for (const news of this.member.news?.() ?? [])
          if (news.kind === 'lattice') this.bestArea = Math.min(this.bestArea, areaOf(news.lattice));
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

  private patienceLeft(): number {
    const { limits, patienceSeconds = Infinity } = this.task;
    const inReach =
      this.bestArea <= Math.max(this.options.reachableArea, this.boundArea + this.options.provableGap);
    if (limits.shape || inReach) return Infinity;
    const least = this.bestArea <= this.options.hopefulArea ? this.options.hopefulSeconds : 0;
    return Math.max(least, patienceSeconds) - (performance.now() - this.startedAt) / 1000;
  }

  /** The smallest shapes that still matter, none of which holds another. */
  private openShapes(): Shape[] {
    const { limits } = this.task;
    const { shape: fixed, maxDelay } = limits;
    const isOpen = (shape: Shape): boolean =>
      shapeVerdict(this.facts, this.refuted, shape, limits) === 'open';
    const isFeasible = (shape: Shape): boolean => !this.tooLarge.some((other) => sameShape(other, shape));
    if (fixed)
      return [fixed].filter((shape) => this.foundArea > areaOf(shape) && isOpen(shape) && isFeasible(shape));
    const largest = Math.min(this.bestArea - 1, this.boundArea + this.options.provableGap);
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
      ((this.attemptAt(shape)?.seconds ?? 0) + this.options.firstTurnSeconds) *
      this.options.timePerSwitch ** (areaOf(shape) - areaOf(open[0]));
    const live = this.task.isHelper ? 1 : this.options.liveProofs;
    const eligible = this.attempts.length < live ? open : this.attempts.map(({ shape }) => shape);
    return eligible.reduce((due, shape) => (charge(shape) < charge(due) ? shape : due));
  }

  private async startAttempt(shape: Shape): Promise<Attempt | undefined> {
    this.target ??= viewOf(this.task.fn).proofTarget(this.task.limits);
    const maxMegabytes = MEGABYTES / (this.task.limits.shape ? 1 : this.options.liveProofs);
    const settings = { maxMegabytes, board: this.board, traceFolder: this.task.traceFolder };
    const proof = await ShapeProof.create(this.target, shape, settings);
    if (proof) this.attempts.push({ shape, proof, seconds: 0 });
    return this.attemptAt(shape);
  }

  private async takeTurn(shape: Shape): Promise<void> {
    const attempt = this.attemptAt(shape) ?? (await this.startAttempt(shape));
    if (!attempt) return this.settle(shape, { kind: 'too-large' });
    const seconds = Math.min(Math.max(this.options.firstTurnSeconds, attempt.seconds), this.patienceLeft());
    const before = performance.now();
    const outcome = attempt.proof.advance(narrowed(this.task.deadline, seconds, this.member.hasNews));
    attempt.seconds += (performance.now() - before) / 1000;
    this.settle(shape, outcome);
  }

  private settle(shape: Shape, outcome: ShapeOutcome): void {
    if (outcome.kind === 'refuted') this.refute(shape, outcome.evidence);
    if (outcome.kind === 'too-large') this.tooLarge.push(shape);
    if (outcome.kind === 'found') {
      this.foundArea = areaOf(shape);
      this.bestArea = Math.min(this.bestArea, this.foundArea);
      this.member.report({ kind: 'lattice', lattice: outcome.lattice, by: ['prover'] });
    }
  }

  private refutationOf({ rows, cols }: Shape): Refutation {
    const { maxDelay } = this.task.limits;
    // A limit that no path of the shape exceeds restricts nothing, so the proof is a general one.
    const general = maxDelay === undefined || theorem4PathLimit({ rows, cols }, 'conducting') <= maxDelay;
    return general ? { rows, cols } : { rows, cols, maxDelay };
  }

  private refute(shape: Shape, evidence?: Evidence): void {
    const refutation = this.refutationOf(shape);
    this.member.report({ kind: 'refutation', refutation, evidence });
    this.board.post(shape, { kind: 'refuted' });
    this.learn(refutation);
  }

  private learn(refutation: Refutation): void {
    this.refuted.push(refutation);
    this.raiseBound();
  }

  private raiseBound(): void {
    const bound = boundFrom(this.facts, this.refuted, this.task.limits);
    if (bound.area <= this.boundArea) return;
    this.boundArea = bound.area;
    this.member.report({ kind: 'bound', bound });
  }
}

/** Works on the calling thread until all is decided, nothing feasible is left, or time is up. */
export async function prove(task: ProverTask, member: Reporter): Promise<void> {
  await new Prover(task, member).run();
}
