// Turns traces of incremental solvers into one LRAT proof, and drops every step that the empty clause does not need.
// Of LIDRUP (Fazekas, Pollitt, Fleury and Biere) it reads three kinds of line:
//   i ID LITERALS 0             a given clause: one of the formula, or an earlier conclusion
//   l ID LITERALS 0 HINTS 0     a derived clause
//   u ASSUMPTIONS 0 ID 0        a conclusion: clause ID rules these assumptions out
// Nothing here is trusted: a mistake only makes a proof that the checker refuses.
import { type FileRange, LineWriter, numbersOf, visitLines } from './number-lines.js';

const [GIVEN, DERIVED, CONCLUDED] = Buffer.from('ilu');
/** In place of a last use, for a clause that outlives its trace. */
const KEPT = -1;

/** The same for the same literals in any order. It has 52 bits. */
export function clauseKey(literals: readonly number[]): number {
  let [low, high] = [0, 0];
  for (const literal of literals) {
    let mixed = Math.imul(literal, 0x9e3779b1);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    low = (low + (mixed ^ (mixed >>> 13))) | 0;
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0xc2b2ae35);
    high = (high + (mixed ^ (mixed >>> 14))) | 0;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

const givenKey = (numbers: readonly number[]): number => clauseKey(numbers.slice(1, -1));
const concludedKey = (numbers: readonly number[]): number =>
  clauseKey(numbers.slice(0, -3).map((assumption) => -assumption));

/** A number for each clause id, or 0. A long proof has more clauses than a `Map` can hold. */
class ClauseTable {
  private values: Int32Array = new Int32Array(0);

  get(id: number): number {
    return id < this.values.length ? this.values[id] : 0;
  }

  set(id: number, value: number): void {
    if (id >= this.values.length) {
      const longer = new Int32Array(Math.ceil(1.5 * id) + 1);
      longer.set(this.values);
      this.values = longer;
    }
    this.values[id] = value;
  }
}

/** By their ids in one solver's file. */
interface SolverClauses {
  /** For each needed clause, the last that uses it. */
  readonly lastUses: ClauseTable;
  /** Their ids in the proof. */
  readonly ids: ClauseTable;
}

class Conversion {
  private readonly solvers: Map<string, SolverClauses> = new Map();
  /** By key, the clauses that any trace may take as given, with their ids in the proof. */
  private readonly known: Map<number, number> = new Map();
  /** Keys that a later line takes as given, and the formula does not have. */
  private readonly wanted: Set<number> = new Set([clauseKey([])]);
  private lastId: number = 0;

  constructor(formula: Iterable<readonly number[]>) {
    for (const clause of formula) this.known.set(clauseKey(clause), ++this.lastId);
  }

  private markNeeded(trace: FileRange): void {
    const { lastUses } = this.solverOf(trace);
    visitLines(trace, 'backward', (bytes, start, end) => {
      const kind = bytes[start];
      if (kind === CONCLUDED) {
        const numbers = numbersOf(bytes, start, end);
        if (this.wanted.delete(concludedKey(numbers))) lastUses.set(numbers[numbers.length - 2], KEPT);
      }
      if ((kind !== GIVEN && kind !== DERIVED) || !lastUses.get(numbersOf(bytes, start, end, 1)[0])) return;
      const numbers = numbersOf(bytes, start, end);
      if (kind === GIVEN) {
        lastUses.set(numbers[0], KEPT);
        if (!this.known.has(givenKey(numbers))) this.wanted.add(givenKey(numbers));
        return;
      }
      for (let at = numbers.indexOf(0) + 1; at < numbers.length - 1; at++)
        if (!lastUses.get(numbers[at])) lastUses.set(numbers[at], numbers[0]);
    });
  }

  private copyNeeded(trace: FileRange, proof: LineWriter): void {
    const { lastUses, ids } = this.solverOf(trace);
    visitLines(trace, 'forward', (bytes, start, end) => {
      const kind = bytes[start];
      if (kind === CONCLUDED) {
        const numbers = numbersOf(bytes, start, end);
        const id = numbers[numbers.length - 2];
        if (lastUses.get(id) === KEPT) this.known.set(concludedKey(numbers), found(ids.get(id)));
      }
      if ((kind !== GIVEN && kind !== DERIVED) || !lastUses.get(numbersOf(bytes, start, end, 1)[0])) return;
      const [id, ...step] = numbersOf(bytes, start, end);
      ids.set(id, kind === GIVEN ? (this.known.get(clauseKey(step.slice(0, -1))) ?? 0) : ++this.lastId);
      if (kind === GIVEN) return;
      const spent = new Set<number>();
      for (let at = step.indexOf(0) + 1; at < step.length - 1; at++) {
        if (lastUses.get(step[at]) === id) spent.add(step[at]);
        step[at] = found(ids.get(step[at]));
      }
      proof.line(String(this.lastId), step);
      if (spent.size === 0 || step[0] === 0) return;
      proof.line(`${this.lastId} d`, [...[...spent].map((hint) => found(ids.get(hint))), 0]);
    });
  }

  convert(traces: readonly FileRange[], proof: LineWriter): void {
    const given = this.known.get(clauseKey([]));
    if (given !== undefined) {
      proof.line(String(this.lastId + 1), [0, given, 0]);
      return;
    }
    for (const trace of traces.toReversed()) this.markNeeded(trace);
    for (const trace of traces) this.copyNeeded(trace, proof);
    found(this.known.get(clauseKey([])));
  }

  private solverOf({ path }: FileRange): SolverClauses {
    const clauses = this.solvers.get(path) ?? { lastUses: new ClauseTable(), ids: new ClauseTable() };
    this.solvers.set(path, clauses);
    return clauses;
  }
}

function found(id: number | undefined): number {
  if (!id) throw new Error('The traces use a clause that is neither given nor derived.');
  return id;
}

/** The last trace must refute the formula, and any may take the conclusions of earlier ones as given. */
export function traceToLrat(
  formula: Iterable<readonly number[]>,
  traces: readonly FileRange[],
  proofPath: string,
): void {
  const proof = new LineWriter(proofPath);
  try {
    new Conversion(formula).convert(traces, proof);
  } finally {
    proof.close();
  }
}
