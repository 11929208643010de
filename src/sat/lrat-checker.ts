// Checks that a formula is unsatisfiable, from a proof in text LRAT (Cruz-Filipe, Heule, Hunt, Kaufmann and
// Schneider-Kamp, "Efficient Certified RAT Verification"). It only follows the proof's hints, and never searches.
// This file is all that must be trusted of the SAT side, so it shares no code with the solver or its traces.
import { AtlasError, badInput } from '../support/atlas-error.js';

export const LRAT_LIMITS = {
  /** In the clauses alive at one time. Each clause counts for `CLAUSE_OVERHEAD` more. */
  liveLiterals: 40_000_000,
  /** A hint costs its clause's length, so this keeps the time linear. */
  clauseLiterals: 10_000,
  lineNumbers: 4_000_000,
  newVariables: 1_000_000,
} as const;

const CLAUSE_OVERHEAD = 12;
const [NEWLINE, SPACE, TAB, RETURN, MINUS, DIGIT_0, DELETE, COMMENT] = Buffer.from('\n \t\r-0dc');

type Clause = readonly number[];

export class LratChecker {
  /** How many clauses the proof has derived. */
  steps: number = 0;
  private refuted: boolean = false;
  private readonly clauses: Map<number, Clause> = new Map();
  private liveLiterals: number = 0;
  private lastId: number = 0;
  /** Literal l is at `origin + l` in the next two. */
  private readonly origin: number;
  private readonly isFalse: Uint8Array;
  private readonly occurrences: Int32Array;
  private readonly trail: number[] = [];

  private line: number = 1;
  private numbers: number[] = [];
  private deleting: boolean = false;
  private inComment: boolean = false;
  private sign: number = 1;
  /** Of the number being read, or -1 between numbers. */
  private magnitude: number = -1;

  /** The formula's clauses have the ids 1, 2, 3 and so on. */
  constructor(variables: number, formula: Iterable<Clause>) {
    this.origin = variables + LRAT_LIMITS.newVariables;
    this.isFalse = new Uint8Array(2 * this.origin + 1);
    this.occurrences = new Int32Array(2 * this.origin + 1);
    for (const clause of formula) this.add(this.lastId + 1, clause);
  }

  /** Takes the next piece of the proof, cut anywhere. Throws at the first step that does not hold. */
  read(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at++) {
      const digit = bytes[at] - DIGIT_0;
      if (this.inComment && bytes[at] !== NEWLINE) continue;
      if (digit >= 0 && digit <= 9) this.magnitude = Math.max(this.magnitude, 0) * 10 + digit;
      else this.readMark(bytes[at]);
    }
  }

  /** Throws unless the proof has derived the empty clause. */
  finish(): void {
    this.readMark(NEWLINE);
    if (!this.refuted) throw badInput('The proof ends before it reaches the empty clause.');
  }

  private readMark(mark: number): void {
    const between = this.magnitude < 0 && this.sign > 0;
    if (mark === SPACE || mark === NEWLINE || mark === TAB || mark === RETURN) {
      if (!between) this.endNumber();
      if (mark === NEWLINE) this.endLine();
    } else if (between && mark === MINUS) this.sign = -1;
    else if (between && mark === DELETE && this.numbers.length === 1 && !this.deleting) this.deleting = true;
    else if (between && mark === COMMENT && this.numbers.length === 0) this.inComment = true;
    else this.refuse('it is not LRAT in text form');
  }

  private endNumber(): void {
    if (this.magnitude < 0 || this.magnitude > Number.MAX_SAFE_INTEGER) this.refuse('it has a bad number');
    this.limit(this.numbers.push(this.sign * this.magnitude), 'lineNumbers', 'numbers on a line');
    this.sign = 1;
    this.magnitude = -1;
  }

  private endLine(): void {
    const { numbers } = this;
    if (numbers.length > 0) {
      const split = numbers.indexOf(0, 1);
      const end = this.deleting ? split : numbers.indexOf(0, split + 1);
      if (split < 0 || end !== numbers.length - 1) this.refuse('it is not a whole LRAT step');
      if (this.deleting) for (let at = 1; at < end; at++) this.remove(numbers[at]);
      else this.derive(numbers[0], numbers.slice(1, split), split + 1);
    }
    this.numbers = [];
    this.deleting = this.inComment = false;
    this.line++;
  }

  private derive(id: number, clause: Clause, firstHint: number): void {
    if (id <= this.lastId) this.refuse(`clause ${id} does not come after clause ${this.lastId}`);
    this.limit(clause.length, 'clauseLiterals', 'literals in a clause');
    for (const literal of clause)
      this.limit(Math.abs(literal) - this.origin + LRAT_LIMITS.newVariables, 'newVariables', 'new variables');
    if (!this.conflicts(clause, 0, firstHint) && !this.isRat(clause, firstHint))
      this.refuse(`clause ${id} does not follow from its hints`);
    this.undo(0);
    this.add(id, clause);
    this.steps++;
    if (clause.length === 0) this.refuted = true;
  }

  /** Makes the clause false, but for `spared`. Do the hints from `at` on then end in a conflict? */
  private conflicts(clause: Clause, spared: number, at: number): boolean {
    const { isFalse, origin, numbers } = this;
    for (const literal of clause) {
      if (literal === spared) continue;
      if (isFalse[origin - literal]) return true;
      this.falsify(literal);
    }
    for (; numbers[at] > 0; at++) {
      const hint = this.clause(numbers[at]);
      let unit = 0;
      for (let each = 0; each < hint.length; each++) {
        if (isFalse[origin + hint[each]] || hint[each] === unit) continue;
        if (unit !== 0) this.refuse(`its hint ${numbers[at]} is not a unit`);
        unit = hint[each];
      }
      if (unit === 0) return true;
      this.falsify(-unit);
    }
    return false;
  }

  /** Does each resolvent on the first literal follow? Negative hints name the other clauses, in rising order. */
  private isRat(clause: Clause, at: number): boolean {
    if (clause.length === 0) return false;
    const [negated, assigned] = [-clause[0], this.trail.length];
    let [unseen, previous] = [this.occurrences[this.origin + negated], 0];
    for (; this.numbers[at] !== 0; at++) {
      const id = -this.numbers[at];
      if (id < 0) continue;
      const other = this.clause(id);
      if (id <= previous || !this.conflicts(other, negated, at + 1)) return false;
      this.undo(assigned);
      for (const literal of other) if (literal === negated) unseen--;
      previous = id;
    }
    return unseen === 0;
  }

  private falsify(literal: number): void {
    if (this.isFalse[this.origin + literal]) return;
    this.isFalse[this.origin + literal] = 1;
    this.trail.push(literal);
  }

  private undo(length: number): void {
    while (this.trail.length > length) this.isFalse[this.origin + (this.trail.pop() as number)] = 0;
  }

  private clause(id: number): Clause {
    return this.clauses.get(id) ?? this.refuse(`there is no clause ${id}`);
  }

  private add(id: number, clause: Clause): void {
    this.clauses.set(id, clause);
    this.lastId = id;
    this.count(clause, 1);
    this.limit(this.liveLiterals, 'liveLiterals', 'literals alive at once');
  }

  private remove(id: number): void {
    const clause = this.clauses.get(id);
    if (clause) this.count(clause, -1);
    this.clauses.delete(id);
  }

  private count(clause: Clause, change: number): void {
    this.liveLiterals += change * (clause.length + CLAUSE_OVERHEAD);
    for (const literal of clause) this.occurrences[this.origin + literal] += change;
  }

  private limit(amount: number, name: keyof typeof LRAT_LIMITS, what: string): void {
    const limit = LRAT_LIMITS[name];
    if (amount <= limit) return;
    const message = `Line ${this.line} of the proof passes the limit of ${limit} ${what}.`;
    throw new AtlasError('LIMIT_EXCEEDED', message, { limit });
  }

  private refuse(why: string): never {
    throw new AtlasError('BAD_INPUT', `The proof fails at line ${this.line}: ${why}.`, { line: this.line });
  }
}
