// "Some lattice of this shape is right on these minterms", as clauses. Nothing restricts the lattice beyond
// symmetry, so an unsatisfiable formula is a proof. docs/proofs.md gives the argument for each kind of clause.
import { type Cell, cellsOfCube, isOnAt, literalCell, negateCell, ONE, ZERO } from '../../lattice/cell.js';
import { irredundantPaths, type Path, type PathKind } from '../../lattice/irredundant-paths.js';
import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import { complement } from '../../logic/boolean-function.js';
import { isop } from '../../logic/isop.js';
import { getBit } from '../../logic/truth-table.js';
import { addExactlyOne, type ClauseSink, newVariables } from './clause-sink.js';
import type { ProofTarget } from './proof-target.js';
import { breakSymmetries, type Choices, normalisePlates } from './symmetry-breaking.js';

/** Null for a kind that has too many to list. */
export type ShapePaths = Readonly<Record<PathKind, readonly Path[] | null>>;
export const X = (name: string, d: number): number => Number(process.env[name] ?? d);

const MAX_PATHS = 5000;
const MAX_AREA = 128;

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
  private readonly deads: Map<Path, number> = new Map();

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
    if (X('SYM', 1)) breakSymmetries(sink, this.choices, shape, symmetries);
    if (X('PLATE', 1)) normalisePlates(sink, this.choices, shape);
    for (const path of paths.conducting ?? [])
      if (path.length > maxDelay) sink.addClause([this.dead(path, ZERO)]);
    for (const kind of ['conducting', 'blocking'] as const) {
      const list = paths[kind];
      if (!list || list.length > X('CUBES', 0)) continue;
      const cover = isop(kind === 'conducting' ? complement(fn) : fn);
      for (const path of list)
        for (const cube of cover)
          sink.addClause([
            this.dead(path, kind === 'conducting' ? ZERO : ONE),
            ...cellsOfCube(cube).map((c) => this.holds(path, kind === 'conducting' ? negateCell(c) : c)),
          ]);
    }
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
    const select = own && (!crossing || own.length <= X('RATIO', 100) * crossing.length);
    if (crossing && (!select || crossing.length <= X('CUT', 0) * own.length))
      for (const path of crossing) this.sink.addClause(path.map((site) => agreeing[site]));
    if (!select) return;
    const pivots = [...fn.inputs.keys()]
      .filter((input) => (sensitive[minterm] >>> input) & 1)
      .map((input) => literalCell(input, !agrees(literalCell(input))));
    const usable = own.filter((path) => path.length >= pivots.length && (!value || path.length <= maxDelay));
    const tight =
      X('TIGHT', 1) && usable.some((path) => path.length === pivots.length)
        ? this.choices.map((site) => this.anyOf(site, (cell) => pivots.includes(cell)))
        : agreeing;
    const selectors = newVariables(this.sink, usable.length);
    this.sink.addClause(selectors);
    for (const [at, path] of usable.entries()) {
      if (X('VIA', 0)) {
        for (const cell of this.choices[0].keys())
          if (!agrees(cell)) this.sink.addClause([-selectors[at], -this.holds(path, cell)]);
      }
      if (X('VIA', 0) < 2 || path.length === pivots.length)
        for (const site of path)
          this.sink.addClause([-selectors[at], (path.length === pivots.length ? tight : agreeing)[site]]);
      for (const pivot of pivots)
        this.sink.addClause(
          X('SHARE', 1)
            ? [-selectors[at], this.holds(path, pivot)]
            : [-selectors[at], ...path.map((site) => this.choices[site][pivot])],
        );
    }
    if (X('SUP', 0)) {
      const used = newVariables(this.sink, agreeing.length);
      for (const [site, u] of used.entries()) {
        const through = selectors.filter((_, at) => usable[at].includes(site));
        this.sink.addClause([-u, agreeing[site]]);
        this.sink.addClause([-u, ...through]);
        for (const s of through) this.sink.addClause([-s, u]);
      }
      for (const pivot of pivots) {
        const at = newVariables(this.sink, used.length);
        this.sink.addClause(at);
        for (const [site, u] of used.entries()) {
          this.sink.addClause([-at[site], u]);
          this.sink.addClause([-at[site], this.choices[site][pivot]]);
        }
      }
    }
  }

  lattice(isTrue: (variable: number) => boolean): Lattice {
    const { rows, cols } = this.shape;
    return { rows, cols, cells: Uint8Array.from(this.choices, (site) => site.findIndex(isTrue)) };
  }

  private anyOf(site: readonly number[], wanted: (cell: Cell) => boolean): number {
    const variable = this.sink.newVariable();
    this.sink.addClause([-variable, ...site.filter((_, cell) => wanted(cell))]);
    if (X('BIN', 1))
      for (const [cell, chosen] of site.entries()) {
        if (!wanted(cell) || X('BIN', 1) > 1)
          this.sink.addClause([-chosen, wanted(cell) ? variable : -variable]);
      }
    return variable;
  }

  private holds(path: Path, cell: Cell): number {
    const known = this.holders.get(path) ?? [];
    this.holders.set(path, known);
    if (known[cell] === undefined) {
      known[cell] = this.sink.newVariable();
      this.sink.addClause([-known[cell], ...path.map((site) => this.choices[site][cell])]);
      if (X('VIA', 0) || X('BOTH', 0))
        for (const site of path) this.sink.addClause([known[cell], -this.choices[site][cell]]);
    }
    return known[cell];
  }

  private dead(path: Path, constant: Cell): number {
    if (this.deads.has(path)) return this.deads.get(path) as number;
    const dead = this.sink.newVariable();
    this.deads.set(path, dead);
    const clashes = newVariables(this.sink, this.target.fn.inputs.length);
    for (const [input, clash] of clashes.entries()) {
      for (const negated of [false, true])
        this.sink.addClause([-clash, this.holds(path, literalCell(input, negated))]);
    }
    this.sink.addClause([-dead, this.holds(path, constant), ...clashes]);
    return dead;
  }
}
