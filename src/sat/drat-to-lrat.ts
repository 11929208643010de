// Many solvers write only DRAT, which lists derived clauses without hints. Unit propagation finds the hints again,
// so that such a proof can become LRAT. Nothing here is trusted: the result still goes to the checker.

import { join } from 'node:path';
import { AtlasError, badInput } from '../support/atlas-error.js';
import { withScratchFolder } from '../support/scratch-folder.js';
import { LineWriter, numbersOf, visitLines } from './number-lines.js';
import { clauseKey, traceToLrat } from './trace-to-lrat.js';

const [DELETE, COMMENT, HEADER, DIGIT_0] = Buffer.from('dcp0');
const MAX_VARIABLES = 4_000_000;

interface Clause {
  readonly id: number;
  /** The first two are watched, and the first is the one that it may force. */
  readonly literals: number[];
  deleted: boolean;
}

/** The clauses that watch a literal, each with another of its literals, whose truth spares a visit. */
interface Watches {
  readonly clauses: Clause[];
  readonly blockers: number[];
}

class Propagator {
  refuted: boolean = false;
  /** Literal l is at `variables + l` in the next three. */
  private readonly values: Int8Array;
  private readonly watches: Watches[];
  private readonly reasons: (Clause | null)[];
  private readonly trail: number[] = [];
  private readonly byKey: Map<number, Clause[]> = new Map();
  private propagated: number = 0;
  private lastId: number = 0;

  constructor(
    private readonly variables: number,
    private readonly trace: LineWriter,
  ) {
    this.values = new Int8Array(2 * variables + 1);
    this.watches = Array.from(this.values, () => ({ clauses: [], blockers: [] }));
    this.reasons = Array.from(this.values, () => null);
  }

  give(literals: readonly number[]): void {
    this.trace.line('i', [++this.lastId, ...literals, 0]);
    this.add(literals);
  }

  /** False unless the clause follows by unit propagation. */
  derive(literals: readonly number[]): boolean {
    if (literals.some((literal) => Math.abs(literal) > this.variables)) return false;
    // A clause that is always true here can never be a hint.
    if (literals.some((literal) => this.value(literal) > 0 || literals.includes(-literal))) return true;
    const settled = this.trail.length;
    for (const literal of literals) if (this.value(literal) === 0) this.assign(-literal, null);
    const conflict = this.propagate();
    if (conflict) this.record(literals, conflict);
    while (this.trail.length > settled) {
      const literal = this.trail.pop() as number;
      this.values[this.variables + literal] = this.values[this.variables - literal] = 0;
    }
    this.propagated = settled;
    if (conflict) this.add(literals);
    return conflict !== null;
  }

  /** A unit that the clause has forced stays, as solvers assume. */
  remove(literals: readonly number[]): void {
    const key = clauseKey([...new Set(literals)]);
    const clause = this.byKey.get(key)?.pop();
    if (clause) clause.deleted = true;
    if (this.byKey.get(key)?.length === 0) this.byKey.delete(key);
  }

  private add(given: readonly number[]): void {
    const literals = [...new Set(given)].sort((a, b) => this.value(b) - this.value(a));
    const clause: Clause = { id: this.lastId, literals, deleted: false };
    if (literals.length > 1 && this.value(literals[1]) >= 0) {
      const key = clauseKey(literals);
      this.byKey.set(key, [...(this.byKey.get(key) ?? []), clause]);
      this.watch(literals[0], clause, literals[1]);
      this.watch(literals[1], clause, literals[0]);
      return;
    }
    const first = literals.length > 0 ? this.value(literals[0]) : -1;
    if (first === 0) this.assign(literals[0], clause);
    const conflict = first < 0 ? clause : this.propagate();
    if (!conflict) return;
    this.record([], conflict);
    this.trace.line('u', [0, this.lastId, 0]);
    this.refuted = true;
  }

  /** Writes the clause, with the reasons of the conflict in an order in which each is a unit. */
  private record(literals: readonly number[], conflict: Clause): void {
    const seen = new Set(literals);
    const hints: number[] = [];
    const [path, next] = [[conflict], [0]];
    while (path.length > 0) {
      const literal = path[path.length - 1].literals[next[next.length - 1]++];
      if (literal === undefined) {
        hints.push((path.pop() as Clause).id);
        next.pop();
      } else if (!seen.has(literal)) {
        seen.add(literal);
        path.push(this.reasons[this.variables - literal] as Clause);
        next.push(1);
      }
    }
    this.trace.line('l', [++this.lastId, ...literals, 0, ...hints, 0]);
  }

  private propagate(): Clause | null {
    let conflict: Clause | null = null;
    while (!conflict && this.propagated < this.trail.length) {
      const falsified = -this.trail[this.propagated++];
      const { clauses, blockers } = this.watches[this.variables + falsified];
      let kept = 0;
      for (let at = 0; at < clauses.length; at++) {
        const clause = clauses[at];
        let blocker = blockers[at];
        if (!conflict && this.value(blocker) <= 0) {
          if (clause.deleted || this.moveWatch(clause, falsified)) continue;
          blocker = clause.literals[0];
          if (this.value(blocker) < 0) conflict = clause;
          else if (this.value(blocker) === 0) this.assign(blocker, clause);
        }
        clauses[kept] = clause;
        blockers[kept++] = blocker;
      }
      if (kept < clauses.length) clauses.length = blockers.length = kept;
    }
    return conflict;
  }

  /** Puts the false literal second, and watches another in its place if one is needed and can be had. */
  private moveWatch(clause: Clause, falsified: number): boolean {
    const { literals } = clause;
    literals[0] ^= literals[1] ^ falsified;
    literals[1] = falsified;
    if (this.value(literals[0]) > 0) return false;
    for (let at = 2; at < literals.length; at++) {
      if (this.value(literals[at]) < 0) continue;
      literals[1] = literals[at];
      literals[at] = falsified;
      this.watch(literals[1], clause, literals[0]);
      return true;
    }
    return false;
  }

  private watch(literal: number, clause: Clause, blocker: number): void {
    const { clauses, blockers } = this.watches[this.variables + literal];
    clauses.push(clause);
    blockers.push(blocker);
  }

  private value(literal: number): number {
    return this.values[this.variables + literal];
  }

  private assign(literal: number, reason: Clause | null): void {
    this.values[this.variables + literal] = 1;
    this.values[this.variables - literal] = -1;
    this.reasons[this.variables + literal] = reason;
    this.trail.push(literal);
  }
}

/** Reads DIMACS that has a line for each clause. */
function readFormula(path: string): { variables: number; clauses: number[][] } {
  const formula = { variables: 0, clauses: [] as number[][] };
  visitLines({ path }, 'forward', (bytes, start, end) => {
    if (start === end || bytes[start] === COMMENT || bytes[start] === HEADER) return;
    const literals = numbersOf(bytes, start, end);
    for (const literal of literals) formula.variables = Math.max(formula.variables, Math.abs(literal));
    if (literals.pop() !== 0 || literals.includes(0) || formula.variables > MAX_VARIABLES)
      throw badInput(`${path} is not a formula as we write it.`);
    formula.clauses.push(literals);
  });
  return formula;
}

function dratToTrace(
  variables: number,
  formula: Iterable<readonly number[]>,
  dratPath: string,
  tracePath: string,
): void {
  const trace = new LineWriter(tracePath);
  try {
    const propagator = new Propagator(variables, trace);
    for (const clause of formula) if (!propagator.refuted) propagator.give(clause);
    let line = 0;
    const refuse = (why: string): never => {
      throw new AtlasError('BAD_INPUT', `The DRAT proof fails at line ${line}: ${why}.`, { line });
    };
    visitLines({ path: dratPath }, 'forward', (bytes, start, end) => {
      line++;
      if (propagator.refuted || start === end || bytes[start] === COMMENT) return;
      const literals = numbersOf(bytes, start, end);
      if (literals.pop() !== 0 || literals.includes(0) || bytes.lastIndexOf(DIGIT_0, end) < end - 2)
        refuse('it is not a clause in text form. Give the solver --no-binary');
      if (bytes[start] === DELETE) propagator.remove(literals);
      else if (!propagator.derive(literals)) refuse('its clause does not follow by unit propagation');
    });
    if (!propagator.refuted) throw badInput('The DRAT proof ends before it reaches the empty clause.');
  } finally {
    trace.close();
  }
}

/** The DRAT proof must be in text form, and each of its steps must follow by unit propagation. */
export function dratToLrat(formulaPath: string, dratPath: string, lratPath: string): Promise<void> {
  return withScratchFolder((folder) => {
    const { variables, clauses } = readFormula(formulaPath);
    const path = join(folder, 'trace');
    dratToTrace(variables, clauses, dratPath, path);
    traceToLrat(clauses, [{ path }], lratPath);
  });
}
