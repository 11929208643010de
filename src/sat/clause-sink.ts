/** Where an encoding puts its clauses: a solver, or a file. Literals are as in DIMACS: `v` or `-v`. */
export interface ClauseSink {
  /** A fresh variable, counted from 1. */
  newVariable(): number;
  addClause(literals: readonly number[]): void;
}

export function newVariables(sink: ClauseSink, count: number): number[] {
  return Array.from({ length: count }, () => sink.newVariable());
}

export function addExactlyOne(sink: ClauseSink, literals: readonly number[]): void {
  sink.addClause(literals);
  for (let second = 1; second < literals.length; second++) {
    for (let first = 0; first < second; first++) sink.addClause([-literals[first], -literals[second]]);
  }
}

/** Collects a formula, and writes it as DIMACS text. */
export class DimacsWriter implements ClauseSink {
  /** The length of the clauses so far. */
  bytes: number = 0;
  variables: number = 0;
  readonly clauses: (readonly number[])[] = [];

  newVariable(): number {
    return ++this.variables;
  }

  addClause(literals: readonly number[]): void {
    this.clauses.push(literals);
    this.bytes += literals.reduce((sum, literal) => sum + String(literal).length + 1, 2);
  }

  text(comments: readonly string[] = []): string {
    const head = comments.map((comment) => `c ${comment.replace(/\s/g, ' ')}\n`).join('');
    const lines = this.clauses.map((clause) => (clause.length > 0 ? `${clause.join(' ')} 0\n` : '0\n'));
    return `${head}p cnf ${this.variables} ${lines.length}\n${lines.join('')}`;
  }
}
