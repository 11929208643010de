// "Some lattice of this shape is right on these minterms", as clauses. Nothing restricts the lattice beyond
// symmetry, so an unsatisfiable formula is a proof. docs/proofs.md gives the argument for each kind of clause.
import { type Cell, isOnAt, literalCell, ZERO } from '../../lattice/cell.js';
import { irredundantPaths, type Path, type PathKind } from '../../lattice/irredundant-paths.js';
import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import { getBit } from '../../logic/truth-table.js';
import { addExactlyOne, type ClauseSink, newVariables } from '../../sat/clause-sink.js';
import type { ProofTarget } from './proof-target.js';
import { breakSymmetries, type Choices, normalisePlates } from './symmetry-breaking.js';

/** Null for a kind that has too many to list. */
export type ShapePaths = Readonly<Record<PathKind, readonly Path[] | null>>;

const MAX_PATHS = 5000;
const MAX_AREA = 128;
/** Past this many own paths for each crossing one, cutting every crossing path is the smaller formula. */
const MAX_PATH_RATIO = 100;

/** Null when the shape is too large for a formula. */
export function shapePaths(shape: Shape, maxDelay?: number): ShapePaths | null {
  if (areaOf(shape) > MAX_AREA || Math.min(shape.rows, shape.cols) > 6) return null;
  const conducting = irredundantPaths(shape, 'conducting', MAX_PATHS);
  const blocking = irredundantPaths(shape, 'blocking', MAX_PATHS);
  return conducting || (blocking && maxDelay === undefined) ? { conducting, blocking } : null;
}

export class LatticeFormula {
  readonly choices: Choices;
  readonly minterms: number[] = [];
  private readonly holders: Map<Path, number[]> = new Map();

  constructor(
    private readonly sink: ClauseSink,
    private readonly target: ProofTarget,
    private readonly shape: Shape,
    private readonly paths: ShapePaths,
  ) {
    const { fn, needed, symmetries, maxDelay = Number.POSITIVE_INFINITY } = target;
    this.choices = Array.from({ length: areaOf(shape) }, () => newVariables(sink, 2 + 2 * fn.inputs.length));
    for (const site of this.choices) addExactlyOne(sink, site);
    for (const literal of needed) sink.addClause(this.choices.map((site) => site[literal]));
    breakSymmetries(sink, this.choices, shape, symmetries);
    normalisePlates(sink, this.choices, shape);
    for (const path of paths.conducting ?? []) if (path.length > maxDelay) this.requireNeverOn(path);
  }

  addMinterm(minterm: number): void {
    this.minterms.push(minterm);
    const { fn, sensitive, maxDelay = Number.POSITIVE_INFINITY } = this.target;
    const value = getBit(fn.on, minterm);
    const [own, crossing] = value
      ? [this.paths.conducting, this.paths.blocking]
      : [this.paths.blocking, this.paths.conducting];
    const agrees = (cell: Cell): boolean => isOnAt(cell, minterm) === value;
    const agreeing = this.choices.map((site) => this.anyOf(site, agrees));
    if (!own || (crossing && own.length > MAX_PATH_RATIO * crossing.length)) {
      for (const path of crossing ?? []) this.sink.addClause(path.map((site) => agreeing[site]));
      return;
    }
    const pivots = [...fn.inputs.keys()]
      .filter((input) => (sensitive[minterm] >>> input) & 1)
      .map((input) => literalCell(input, !agrees(literalCell(input))));
    const usable = own.filter((path) => path.length >= pivots.length && (!value || path.length <= maxDelay));
    const tight = usable.some((path) => path.length === pivots.length)
      ? this.choices.map((site) => this.anyOf(site, (cell) => pivots.includes(cell)))
      : agreeing;
    const selectors = newVariables(this.sink, usable.length);
    this.sink.addClause(selectors);
    for (const [at, path] of usable.entries()) {
      const switches = path.length === pivots.length ? tight : agreeing;
      for (const site of path) this.sink.addClause([-selectors[at], switches[site]]);
      for (const pivot of pivots) this.sink.addClause([-selectors[at], this.holds(path, pivot)]);
    }
  }

  lattice(isTrue: (variable: number) => boolean): Lattice {
    const { rows, cols } = this.shape;
    return { rows, cols, cells: Uint8Array.from(this.choices, (site) => site.findIndex(isTrue)) };
  }

  private anyOf(site: readonly number[], wanted: (cell: Cell) => boolean): number {
    const variable = this.sink.newVariable();
    this.sink.addClause([-variable, ...site.filter((_, cell) => wanted(cell))]);
    for (const [cell, chosen] of site.entries()) if (!wanted(cell)) this.sink.addClause([-chosen, -variable]);
    return variable;
  }

  private holds(path: Path, cell: Cell): number {
    const known = this.holders.get(path) ?? [];
    this.holders.set(path, known);
    if (known[cell] === undefined) {
      known[cell] = this.sink.newVariable();
      this.sink.addClause([-known[cell], ...path.map((site) => this.choices[site][cell])]);
    }
    return known[cell];
  }

  /** No input turns a path on if it holds a 0, or a literal and its negation. */
  private requireNeverOn(path: Path): void {
    const clashes = newVariables(this.sink, this.target.fn.inputs.length);
    for (const [input, clash] of clashes.entries()) {
      for (const negated of [false, true])
        this.sink.addClause([-clash, this.holds(path, literalCell(input, negated))]);
    }
    this.sink.addClause([this.holds(path, ZERO), ...clashes]);
  }
}
