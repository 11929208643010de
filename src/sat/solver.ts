// CaDiCaL in WebAssembly. Each solver has a heap to itself, so its memory can be measured and capped,
// and running out of it harms no other solver.
import { Cadical, type CadicalModule, createModule, type SolverOptions } from 'cadical-wasm';
import { type Deadline, isOver } from '../support/deadline.js';
import type { ClauseSink } from './clause-sink.js';
import { type FilePart, LineWriter } from './number-lines.js';
import { tracedModule } from './traced-module.js';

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

const spareModules: CadicalModule[] = [];
const silence = (): void => {};

export class SatSolver implements ClauseSink {
  variables: number = 0;
  clauses: number = 0;
  /** Out of memory: clauses are dropped from then on, and every answer is `unknown`. */
  exhausted: boolean = false;
  private limits: SolveLimits = {};
  private tracedBytes: number = 0;
  private readonly cadical: Cadical;

  private constructor(
    private readonly module: CadicalModule,
    private readonly maxMegabytes: number,
    options: SolverOptions,
    private readonly trace?: LineWriter,
  ) {
    this.cadical = new Cadical(module, { quiet: true, ...options });
    this.cadical.setTerminate(() => this.mustStop());
  }

  static async create(settings: SolverSettings = {}): Promise<SatSolver> {
    const { maxMegabytes = DEFAULT_MAX_MEGABYTES, options = {}, tracePath } = settings;
    const trace = tracePath === undefined ? undefined : new LineWriter(tracePath);
    const module = trace
      ? await tracedModule(trace)
      : (spareModules.pop() ?? (await createModule({ print: silence, printErr: silence })));
    return new SatSolver(module, maxMegabytes, options, trace);
  }

  get megabytes(): number {
    return this.module.HEAP32.byteLength / 2 ** 20;
  }

  newVariable(): number {
    return ++this.variables;
  }

  addClause(literals: readonly number[]): void {
    if (this.exhausted) return;
    try {
      this.cadical.addClause(literals);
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
      const status = this.cadical.solve({ assumptions: assumptions ?? [], conflicts: conflicts ?? -1 });
      if (status !== 'unknown') return status === 'satisfiable' ? 'sat' : 'unsat';
    } catch (error) {
      this.survive(error);
    }
    return 'unknown';
  }

  /** After `sat`, and before the next clause: is the literal true? */
  value(literal: number): boolean {
    return this.cadical.value(Math.abs(literal)) === literal > 0;
  }

  /** After `unsat`: did the proof use this assumption? */
  failed(assumption: number): boolean {
    return this.cadical.failed(assumption);
  }

  /** Keeps a variable that later clauses will use from being eliminated and restored again and again. */
  freeze(variable: number): void {
    if (!this.exhausted) this.cadical.freeze(variable);
  }

  /** What has been traced since the last call. Undefined without a `tracePath`. */
  traceSoFar(): FilePart | undefined {
    if (!this.trace) return undefined;
    const start = this.tracedBytes;
    this.tracedBytes = this.trace.flush();
    return { path: this.trace.path, start, end: this.tracedBytes };
  }

  dispose(): void {
    if (this.cadical.disposed) return;
    try {
      this.cadical.dispose();
    } catch (error) {
      this.survive(error);
    }
    if (this.trace) this.trace.close();
    else if (!this.exhausted && this.megabytes <= SPARE_MEGABYTES && spareModules.length < MAX_SPARES)
      spareModules.push(this.module);
  }

  private checkMemory(): void {
    if (this.megabytes > this.maxMegabytes) this.exhausted = true;
  }

  private mustStop(): boolean {
    this.checkMemory();
    const { deadline, until } = this.limits;
    return this.exhausted || (deadline !== undefined && isOver(deadline)) || until?.() === true;
  }

  /** A failed allocation arrives as a trap, or as the address of a C++ exception. */
  private survive(error: unknown): void {
    if (error instanceof Error && !(error instanceof WebAssembly.RuntimeError)) throw error;
    this.exhausted = true;
  }
}

/** Runs `work` with a fresh solver, and frees it afterwards. */
export async function withSolver<Result>(
  work: (solver: SatSolver) => Result | Promise<Result>,
  settings?: SolverSettings,
): Promise<Result> {
  const solver = await SatSolver.create(settings);
  try {
    return await work(solver);
  } finally {
    solver.dispose();
  }
}
