// "Some lattice of this shape is right on these minterms", as clauses. Nothing restricts the lattice beyond
// symmetry, so an unsatisfiable formula is a proof. docs/proofs.md gives the argument for each kind of clause.
import { type Cell, inputOf, isConstant, isNegated, literalCell, ONE, ZERO } from '../../lattice/cell.js';
import { irredundantPaths, type Path, type PathKind } from '../../lattice/irredundant-paths.js';
import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import { MAX_INPUTS } from '../../logic/boolean-function.js';
import { addExactlyOne, type ClauseSink, newVariables } from '../../sat/clause-sink.js';
import type { MintermText, ProofTarget } from '../../view/proof-target.js';
import { breakSymmetries, type Choices, normalisePlates, orderMirrors } from './symmetry-breaking.js';

/** Certificates name it. Raise it with any change to the clauses or their order, which voids the old ones. */
export const ENCODING: number = 1;

/** Null for a kind that has too many to list. */
export type ShapePaths = Readonly<Record<PathKind, readonly Path[] | null>>;

const MAX_PATHS = 5000;
const MAX_AREA = 160;
const MAX_CHOICE_CLAUSES = 500_000;
/** Past this many own paths for each crossing one, the crossing ones alone make the better formula. */
const MAX_PATH_RATIO = 50;
const MAX_BLOCK_INPUTS = 3;
const MAX_BLOCKS = 12;

/** Each cell has a clause for every two literals. */
export function fitsFormula(shape: Shape, inputCount: number): boolean {
  return areaOf(shape) * 2 * (inputCount + 1) ** 2 <= MAX_CHOICE_CLAUSES;
}

/** Null when the shape is too large for a formula. */
export function shapePaths(shape: Shape, maxDelay?: number): ShapePaths | null {
  if (areaOf(shape) > MAX_AREA || Math.min(shape.rows, shape.cols) > 6) return null;
  const conducting = irredundantPaths(shape, 'conducting', MAX_PATHS);
  const blocking = irredundantPaths(shape, 'blocking', MAX_PATHS);
  return conducting || (blocking && maxDelay === undefined) ? { conducting, blocking } : null;
}

/** A minterm of this value needs one of its `own` paths, and cuts every `crossing` one. One may be left out. */
export function pathsFor(
  paths: ShapePaths,
  value: boolean,
): Readonly<Record<'own' | 'crossing', readonly Path[] | null>> {
  const [own, crossing] = value ? [paths.conducting, paths.blocking] : [paths.blocking, paths.conducting];
  if (!own || !crossing) return { own, crossing };
  return {
    own: own.length > MAX_PATH_RATIO * crossing.length ? null : own,
    crossing: crossing.length > MAX_PATH_RATIO * own.length ? null : crossing,
  };
}

/** Least sets of inputs whose joint flip changes the output: every single input, and a few larger sets. */
function sensitiveBlocks(target: ProofTarget, minterm: MintermText, value: boolean): number[][] {
  const blocks: number[][] = [];
  let harmless: number[][] = [[]];
  for (let size = 1; size <= (minterm.length > MAX_INPUTS ? 1 : MAX_BLOCK_INPUTS); size++) {
    const larger = harmless.flatMap((set) =>
      [...Array(set[0] ?? minterm.length).keys()].map((input) => [input, ...set]),
    );
    harmless = [];
    for (const set of larger) {
      if (size > 1 && blocks.length >= MAX_BLOCKS) return blocks;
      if (blocks.some((block) => block.every((input) => set.includes(input)))) continue;
      const flipped = Array.from(minterm, (bit, input) => Number(bit) ^ Number(set.includes(input))).join('');
      (target.valueAt(flipped) === !value ? blocks : harmless).push(set);
    }
  }
  return blocks;
}

export class LatticeFormula {
  readonly choices: Choices;
  readonly minterms: MintermText[] = [];
  /** Variables for the first minterm's paths, of which one must be true: the cases to refute one by one. */
  cases: readonly number[] = [];
  private readonly holders: Map<Path, number[]> = new Map();
  private readonly maxDelay: number;

  constructor(
    private readonly sink: ClauseSink,
    private readonly target: ProofTarget,
    private readonly shape: Shape,
    private readonly paths: ShapePaths,
  ) {
    this.maxDelay = target.maxDelay ?? Infinity;
    this.choices = Array.from({ length: areaOf(shape) }, () => newVariables(sink, 2 + 2 * target.inputCount));
    for (const site of this.choices) addExactlyOne(sink, site);
    for (const literal of target.needed) sink.addClause(this.choices.map((site) => site[literal]));
    normalisePlates(sink, this.choices, shape);
    for (const path of paths.conducting ?? []) if (path.length > this.maxDelay) this.requireNeverOn(path);
  }

  /** A `brief` minterm gets no more clauses than it takes to be right. The first is never brief. */
  addMinterm(minterm: MintermText, brief: boolean = false): void {
    const value = this.target.valueAt(minterm);
    if (value === null) throw new Error(`The function does not care about ${minterm}.`);
    const isFirst = this.minterms.push(minterm) === 1;
    const isOn = (cell: Cell): boolean =>
      isConstant(cell) ? cell === ONE : (minterm[inputOf(cell)] === '1') !== isNegated(cell);
    const agreeing = this.choices.map((site) => this.anyOf(site, (cell) => isOn(cell) === value));
    const { own, crossing } = pathsFor(this.paths, value);
    for (const path of crossing ?? []) this.sink.addClause(path.map((site) => agreeing[site]));
    if (isFirst) breakSymmetries(this.sink, this.choices, this.shape, this.target.symmetriesFixing(minterm));
    if (!own || (crossing && brief && !isFirst)) return;
    const blocks = sensitiveBlocks(this.target, minterm, value).map((block) =>
      block.map((input) => literalCell(input, isOn(literalCell(input)) !== value)),
    );
    const taken = this.requirePath(own, agreeing, blocks, value ? this.maxDelay : Infinity);
    if (isFirst) this.cases = orderMirrors(this.sink, this.shape, taken);
  }

  lattice(isTrue: (variable: number) => boolean): Lattice {
    const { rows, cols } = this.shape;
    return { rows, cols, cells: Uint8Array.from(this.choices, (site) => site.findIndex(isTrue)) };
  }

  /** Some path agrees at every site, and each that does holds a literal of every block. Returns their variables. */
  private requirePath(
    paths: readonly Path[],
    agreeing: readonly number[],
    blocks: readonly Cell[][],
    longest: number,
  ): Map<Path, number> {
    const pivots = blocks.filter((block) => block.length === 1).flat();
    const shortest = pivots.length + Number(blocks.length > pivots.length);
    const pivotal = this.choices.map((site) => this.anyOf(site, (cell) => pivots.includes(cell)));
    const taken = new Map<Path, number>();
    for (const path of paths) {
      const cut = path.map((site) => -agreeing[site]);
      if (path.length < shortest || path.length > longest) {
        this.sink.addClause(cut);
        continue;
      }
      const agrees = this.sink.newVariable();
      taken.set(path, agrees);
      this.sink.addClause([...cut, agrees]);
      const spare = path.length - pivots.length;
      for (const [at, site] of path.entries()) {
        this.sink.addClause([-agrees, spare === 0 ? pivotal[site] : agreeing[site]]);
        if (spare !== 1) continue;
        for (const other of path.slice(0, at)) this.sink.addClause([-agrees, pivotal[site], pivotal[other]]);
      }
      for (const block of blocks)
        this.sink.addClause([-agrees, ...block.map((cell) => this.holds(path, cell))]);
    }
    this.sink.addClause([...taken.values()]);
    return taken;
  }

  /** A variable that is true exactly when the site's cell is wanted. */
  private anyOf(site: readonly number[], wanted: (cell: Cell) => boolean): number {
    const variable = this.sink.newVariable();
    this.sink.addClause([-variable, ...site.filter((_, cell) => wanted(cell))]);
    this.sink.addClause([variable, ...site.filter((_, cell) => !wanted(cell))]);
    for (const [cell, chosen] of site.entries())
      this.sink.addClause([-chosen, wanted(cell) ? variable : -variable]);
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
    const clashes = newVariables(this.sink, this.target.inputCount);
    for (const [input, clash] of clashes.entries()) {
      for (const negated of [false, true])
        this.sink.addClause([-clash, this.holds(path, literalCell(input, negated))]);
    }
    this.sink.addClause([this.holds(path, ZERO), ...clashes]);
  }
}
