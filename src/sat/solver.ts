// CaDiCaL in WebAssembly. Each solver has a heap to itself, so its memory can be measured and capped,
// and running out of it harms no other solver.
import type { SolverOptions } from 'cadical-wasm';
import { type Deadline, isOver } from '../support/deadline.js';
import { Cadical } from './cadical.js';
import type { ClauseSink } from './clause-sink.js';
import { type FileRange, LineWriter } from './number-lines.js';

export type SatAnswer = 'sat' | 'unsat' | 'unknown';

export interface SolveLimits {
  readonly deadline?: Deadline;
  /** Literals that hold for this call only. */
  readonly assumptions?: readonly number[];
  readonly conflicts?: number;
  /** Asked often. Once it is true, the answer is `unknown`. */
  readonly until?: () => boolean;
}

export interface SolverSettings {
  readonly options?: SolverOptions;
  /** Once its heap has grown past this, the solver is `exhausted`. */
  readonly maxMegabytes?: number;
  /** A file for the solver's every step, from which `traceToLrat` makes a proof. */
  readonly tracePath?: string;
}

const DEFAULT_MAX_MEGABYTES = 400;
/** A heap never shrinks, so only small ones are worth keeping for the next solver. */
const SPARE_MEGABYTES = 24;
const MAX_SPARES = 2;
const CLAUSES_PER_MEMORY_CHECK = 1024;

const ANSWERS: Readonly<Record<number, SatAnswer>> = { 10: 'sat', 20: 'unsat' };

const spares: Cadical[] = [];

/** A 0 would end the clause early, and a shorter clause can refute what is true. */
function checked(literal: number): number {
  if (!literal) throw new Error(`${literal} is no literal.`);
  return literal;
}

export class SatSolver implements ClauseSink {
  variables: number = 0;
  clauses: number = 0;
  /** Out of memory: clauses are dropped from then on, and every answer is `unknown`. */
  exhausted: boolean = false;
  private limits: SolveLimits = {};
  private tracedBytes: number = 0;
  private readonly cadical: Cadical;
  private readonly maxMegabytes: number;
  private readonly trace?: LineWriter;
  /** 0 once it is disposed of. */
  private address: number;

  constructor({ maxMegabytes = DEFAULT_MAX_MEGABYTES, options = {}, tracePath }: SolverSettings = {}) {
    this.maxMegabytes = maxMegabytes;
    this.trace = tracePath === undefined ? undefined : new LineWriter(tracePath);
    this.cadical = this.trace ? new Cadical(this.trace) : (spares.pop() ?? new Cadical());
    const { calls, terminator } = this.cadical;
    this.address = calls.init();
    for (const [name, value] of Object.entries({ quiet: true, ...options }))
      calls.setOption(this.address, this.cadical.name(name), Number(value));
    this.cadical.mustStop = (): boolean => this.mustStop();
    calls.setTerminate(this.address, 0, terminator);
  }

  get megabytes(): number {
    return this.cadical.heap.length / 2 ** 20;
  }

  newVariable(): number {
    return ++this.variables;
  }

  addClause(literals: readonly number[]): void {
    if (this.exhausted) return;
    try {
      const { add } = this.cadical.calls;
      for (const literal of literals) add(this.address, checked(literal));
      add(this.address, 0);
    } catch (error) {
      this.survive(error);
    }
    if (++this.clauses % CLAUSES_PER_MEMORY_CHECK === 0) this.checkMemory();
  }

  solve(limits: SolveLimits = {}): SatAnswer {
    const { assumptions, conflicts } = limits;
    this.limits = limits;
    if (this.mustStop()) return 'unknown';
    try {
      const { calls } = this.cadical;
      calls.limit(this.address, this.cadical.name('conflicts'), conflicts ?? -1);
      for (const literal of assumptions ?? []) calls.assume(this.address, checked(literal));
      return ANSWERS[calls.solve(this.address)] ?? 'unknown';
    } catch (error) {
      this.survive(error);
    }
    return 'unknown';
  }

  /** After `sat`, and before the next clause: is the literal true? */
  value(literal: number): boolean {
    return this.cadical.calls.value(this.address, Math.abs(literal)) > 0 === literal > 0;
  }

  /** After `unsat`: did the proof use this assumption? */
  failed(assumption: number): boolean {
    return this.cadical.calls.failed(this.address, assumption) !== 0;
  }

  /** Keeps a variable that later clauses will use from being eliminated and restored again and again. */
  freeze(variable: number): void {
    if (!this.exhausted) this.cadical.calls.freeze(this.address, variable);
  }

  /** What has been traced since the last call. Undefined without a `tracePath`. */
  traceSoFar(): FileRange | undefined {
    if (!this.trace) return undefined;
    const start = this.tracedBytes;
    this.tracedBytes = this.trace.flush();
    return { path: this.trace.path, start, end: this.tracedBytes };
  }

  dispose(): void {
    if (this.address === 0) return;
    try {
      this.cadical.calls.release(this.address);
    } catch (error) {
      this.survive(error);
    }
    const isSound = !this.exhausted;
    [this.address, this.exhausted] = [0, true];
    if (this.trace) this.trace.close();
    else if (isSound && this.megabytes <= SPARE_MEGABYTES && spares.length < MAX_SPARES)
      spares.push(this.cadical);
  }

  private checkMemory(): void {
    if (this.megabytes > this.maxMegabytes) this.exhausted = true;
  }

  private mustStop(): boolean {
    this.checkMemory();
    const { deadline, until } = this.limits;
    return this.exhausted || (deadline !== undefined && isOver(deadline)) || until?.() === true;
  }

  /** A failed allocation arrives as a trap. */
  private survive(error: unknown): void {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    this.exhausted = true;
  }
}

/** Runs `work` with a fresh solver, and frees it afterwards. */
export function withSolver<Result>(work: (solver: SatSolver) => Result, settings?: SolverSettings): Result {
  const solver = new SatSolver(settings);
  try {
    return work(solver);
  } finally {
    solver.dispose();
  }
}
