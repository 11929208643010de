// A function as a graph of parts. A part splits at a set of inputs whose settings leave only a few different
// functions of the others: two at a bound set, and one for each count at a symmetric group. It is then the OR
// over those of "the set leaves at least this" AND "this", and dually. With two, that is an AND, an OR, an XOR
// or a choice. Parts that differ only in the order and polarity of their inputs are one part.

import { type Cell, inputOf, isNegated, literalCell } from '../../lattice/cell.js';
import { diagramLattice } from '../../lattice/diagram-lattice.js';
import { dualProductLattice } from '../../lattice/dual-product.js';
import { factoredLattice } from '../../lattice/factored-lattice.js';
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { symmetricLattice } from '../../lattice/symmetric-lattice.js';
import {
  type BooleanFunction,
  constantValue,
  createFunction,
  defaultInputNames,
  shrinkToSupport,
  supportOf,
} from '../../logic/boolean-function.js';
import { topBoundSet } from '../../logic/bound-set.js';
import { canonicalForm } from '../../logic/canonical-form.js';
import { type Cofactors, cofactorsOver, completions } from '../../logic/cofactors.js';
import { isopPair } from '../../logic/isop.js';
import { symmetricGroups } from '../../logic/symmetric-groups.js';
import { andNot, isEmpty, type TruthTable, tableOf } from '../../logic/truth-table.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { withinLimits } from '../../support/atlas-error.js';
import { coversOf, viewOf } from '../../view/view.js';
import { DEFAULT_OPTIONS, type EngineOptions } from '../options.js';

import { type Part, piecesOfUse, recompose, type Split, type Structure, type Use } from './part.js';
import {
  type Gate,
  type JoinTechnique,
  type Piece,
  STRUCTURE_TECHNIQUES,
  usefulPieces,
  wholePiece,
} from './piece.js';
import { splitCover } from './split-cover.js';

/** A pair leaves three functions of the other inputs, hardly fewer than any two inputs do. */
const LEAST_GROUP: number = 3;
/** Past this many parts, only bound sets split further. */
const MAX_PARTS: number = 100;
/** A part that splits needs no cover of its own, unless it is this small. */
const MAX_COVERED_INPUTS: number = 5;
/** Larger parts are seldom alike, and slow to compare under renaming. */
const MAX_RENAMED_INPUTS: number = 10;

function coverPieces(fn: BooleanFunction): Piece[] {
  const pair = isopPair(fn);
  return [
    (): Lattice => dualProductLattice(pair),
    (): Lattice => factoredLattice(pair.cover),
    (): Lattice => factoredLattice(pair.dualCover, true),
  ].flatMap((build) => withinLimits(() => wholePiece(build())) ?? []);
}

class PartFinder {
  readonly parts: Map<string, Part> = new Map();

  readonly add = (part: Part): void => void this.parts.set(String(this.parts.size), part);

  /** The techniques are those for the parts below the root. */
  constructor(
    private readonly techniques: readonly JoinTechnique[],
    private readonly options: EngineOptions,
  ) {}

  /** A part that has only what the techniques give it, which may be nothing. */
  partOf(fn: BooleanFunction, techniques: readonly JoinTechnique[]): Part {
    const count = fn.inputs.length;
    const allows = (technique: JoinTechnique): boolean => techniques.includes(technique);
    const bound = allows('disjoint-support') ? topBoundSet(fn.on, count) : null;
    const grid = allows('symmetric') ? symmetricLattice(fn.on, count) : null;
    const diagram = allows('decision-diagram') && !bound && !grid ? diagramLattice(fn.on, count) : null;
    let split = bound && this.splitAt(fn, bound, 'disjoint-support');
    if (allows('symmetric') && !bound && !grid && this.parts.size < MAX_PARTS) {
      const group = symmetricGroups(fn.on, count)[0].map(({ input }) => input);
      if (group.length >= LEAST_GROUP) split = this.splitAt(fn, group, 'symmetric');
    }

    if (allows('partition') && !split && !grid && count > MAX_COVERED_INPUTS)
      split = splitCover(isopPair(fn), this.add, this.options.parts);
    const pieces = [
      grid && wholePiece(grid, 'symmetric'),
      diagram && wholePiece(diagram, 'decision-diagram'),
    ];
    const part = { fn, split, pieces: pieces.filter((piece) => piece !== null) };
    recompose(part);
    return part;
  }

  private splitAt(fn: BooleanFunction, set: readonly number[], technique: JoinTechnique): Split {
    const { rest, distinct, left } = cofactorsOver(fn.on, fn.inputs.length, set) as Cofactors;
    const termsOf = (gate: Gate): Use[][] =>
      distinct.flatMap((cofactor) => {
        if (constantValue(functionOf(cofactor, rest)) === (gate === 'and')) return [];
        const selects = distinct.map((other) =>
          gate === 'or' ? isEmpty(andNot(cofactor, other)) : !isEmpty(andNot(other, cofactor)),
        );
        const selector = tableOf(set.length, (setting) => selects[left[setting]]);
        return [[...this.use(selector, set), ...this.use(cofactor, rest)]];
      });
    return { technique, terms: { or: termsOf('or'), and: termsOf('and') } };
  }

  /** None for a constant, which its term can do without. */
  private use(table: TruthTable, inputs: readonly number[]): Use[] {
    const given = functionOf(table, inputs);
    const support = supportOf(given);
    if (support.length === 0) return [];
    const { fn, fromCanonical } = sharedForm(shrinkToSupport(given));
    const key = `${support.length}:${fn.on.join()}`;
    let part = this.parts.get(key);
    if (!part) {
      part = this.partOf(fn, this.techniques);
      const isGrid = part.pieces.some((piece) => piece.kind === 'whole' && piece.technique === 'symmetric');
      if (
        support.length <= MAX_COVERED_INPUTS ||
        !(part.split || isGrid) ||
        part.split?.technique === 'partition'
      )
        part.pieces = usefulPieces([...coverPieces(fn), ...part.pieces]);
      this.parts.set(key, part);
    }
    return [
      {
        part,
        literals: fromCanonical.map((cell) => literalCell(inputs[support[inputOf(cell)]], isNegated(cell))),
      },
    ];
  }
}

function sharedForm(fn: BooleanFunction): { fn: BooleanFunction; fromCanonical: readonly Cell[] } {
  if (fn.inputs.length <= MAX_RENAMED_INPUTS) return canonicalForm(fn);
  return { fn, fromCanonical: fn.inputs.map((_, input) => literalCell(input)) };
}

function functionOf(table: TruthTable, inputs: readonly number[]): BooleanFunction {
  return createFunction(defaultInputNames(inputs.length), table);
}

function structureOf(
  whole: BooleanFunction,
  techniques: readonly JoinTechnique[],
  options: EngineOptions,
): Structure | null {
  const literals = supportOf(whole).map((input) => literalCell(input));
  if (literals.length === 0) return null;
  const finder = new PartFinder([...STRUCTURE_TECHNIQUES, ...techniques], options);
  const root = finder.partOf(shrinkToSupport(whole), techniques);
  const parts = [...finder.parts.values()].filter(({ pieces }) => pieces.length > 0);
  return rootedAt(root, literals, { parts, options });
}

function rootedAt(
  root: Part,
  literals: readonly Cell[],
  { parts, options }: Pick<Structure, 'parts' | 'options'>,
): Structure | null {
  recompose(root);
  if (root.pieces.length === 0) return null;
  const compose = (): Piece => {
    for (const part of [...parts, root]) recompose(part);
    return piecesOfUse({ part: root, literals })[0];
  };
  const isGrouped = [root, ...parts].some(({ split }) => split?.technique === 'partition');
  return { parts, options, compose, isGrouped };
}

/** The techniques are those allowed at the top, and `partition` is allowed below only if it is among them. Null when none of them applies. */
export function findStructure(
  fn: BooleanFunction,
  techniques: readonly JoinTechnique[] = STRUCTURE_TECHNIQUES,
  options: EngineOptions = DEFAULT_OPTIONS,
): Structure | null {
  const found = completions(fn).flatMap((whole) => structureOf(whole, techniques, options) ?? []);
  return found.sort((a, b) => areaOf(a.compose()) - areaOf(b.compose()))[0] ?? null;
}

/** The parts that a search goes through, which need not show any structure. */
export function partsToSearch(fn: AnyFunction, options: EngineOptions): Structure | null {
  const [{ table }, { groups }] = [viewOf(fn), options.use];
  if (table)
    return findStructure(table, groups ? [...STRUCTURE_TECHNIQUES, 'partition'] : undefined, options);
  const parts: Part[] = [];
  const split = groups ? splitCover(coversOf(fn), (part) => parts.push(part), options.parts) : null;
  const literals = fn.inputs.map((_, input) => literalCell(input));
  return rootedAt({ fn, split, pieces: [] }, literals, { parts, options });
}
