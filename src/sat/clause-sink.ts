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

const LITERALS_PER_BLOCK: number = 2 ** 14;

/** Collects a formula, and writes it as DIMACS text. */
export class DimacsWriter implements ClauseSink {
  /** The length of the clauses so far. */
  bytes: number = 0;
  variables: number = 0;
  private clauseCount: number = 0;
  /** Whole clauses, each ended by 0. An array for each would take several times the memory. */
  private readonly blocks: Int32Array[] = [];
  private openBlock: number[] = [];

  newVariable(): number {
    return ++this.variables;
  }

  addClause(literals: readonly number[]): void {
    this.clauseCount++;
    this.bytes += literals.reduce((sum, literal) => sum + String(literal).length + 1, 2);
    this.openBlock.push(...literals, 0);
    if (this.openBlock.length < LITERALS_PER_BLOCK) return;
    this.blocks.push(Int32Array.from(this.openBlock));
    this.openBlock = [];
  }

  /** Made anew at each use. */
  get clauses(): number[][] {
    return [...this.blocks, this.openBlock].flatMap(clausesOf);
  }

  text(comments: readonly string[] = []): string {
    const head = comments.map((comment) => `c ${comment.replace(/\s/g, ' ')}\n`).join('');
    const body = [...this.blocks, this.openBlock].map((block) =>
      clausesOf(block)
        .map((clause) => `${[...clause, 0].join(' ')}\n`)
        .join(''),
    );
    return `${head}p cnf ${this.variables} ${this.clauseCount}\n${body.join('')}`;
  }
}

function clausesOf(block: Iterable<number>): number[][] {
  const clauses: number[][] = [[]];
  for (const literal of block)
    if (literal === 0) clauses.push([]);
    else clauses[clauses.length - 1].push(literal);
  return clauses.slice(0, -1);
}
