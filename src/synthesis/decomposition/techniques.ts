// The three decompositions of Aksoy and Altun (2020), section III-A. Each writes a function as an OR of
// parts, some of them under a literal of the chosen input.
import { type Cell, cellName, literalCell } from '../../lattice/cell.js';
import { cofactor } from '../../logic/boolean-function.js';
import type { Cover, Cube } from '../../logic/cube.js';
import { isop } from '../../logic/isop.js';
import { sharedLiteralCount } from '../published/product-pair.js';
import { type Target, targetOfProducts } from '../published/target.js';

/** The paper's first, second and third decomposition. */
export const SPLIT_TECHNIQUES = ['shannon', 'factor', 'partition'] as const;

export type SplitTechnique = (typeof SPLIT_TECHNIQUES)[number];

export interface Term extends Target {
  readonly role: string;
  /** The literal that the part is ANDed with, if any. */
  readonly guards: readonly Cell[];
}

/** The products with the input negated, with it plain, and without it. */
function groupProducts(cover: Cover, input: number): [Cube[], Cube[], Cube[]] {
  const groups: [Cube[], Cube[], Cube[]] = [[], [], []];
  for (const cube of cover) groups[(cube.mask >>> input) & 1 ? (cube.bits >>> input) & 1 : 2].push(cube);
  return groups;
}

function shannon({ fn }: Target, input: number): Term[] {
  return [false, true].map((value) => {
    const part = cofactor(fn, input, value);
    const role = `cofactor at ${fn.inputs[input]} = ${Number(value)}`;
    return { fn: part, cover: isop(part), role, guards: [literalCell(input, !value)] };
  });
}

function factor({ fn, cover }: Target, input: number): Term[] {
  const groups = groupProducts(cover, input);
  const others = ~(1 << input);
  const guarded = [false, true].map((value): Term => {
    const guard = literalCell(input, !value);
    const products = groups[Number(value)].map(({ mask, bits }) => ({
      mask: mask & others,
      bits: bits & others,
    }));
    const role = `products with ${cellName(guard, fn.inputs)}, factored out`;
    return { ...targetOfProducts(cofactor(fn, input, value), products), role, guards: [guard] };
  });
  return [
    ...guarded,
    { ...targetOfProducts(fn, groups[2]), role: `products without ${fn.inputs[input]}`, guards: [] },
  ];
}

function partition({ fn, cover }: Target, input: number): Term[] {
  const [negative, positive, free] = groupProducts(cover, input);
  for (const product of free) {
    const inCommon = (side: Cover): number =>
      side.reduce((sum, cube) => sum + sharedLiteralCount(cube, product), 0);
    const leaning = negative.length - positive.length || inCommon(positive) - inCommon(negative);
    (leaning > 0 ? positive : negative).push(product);
  }
  if (negative.length === 0 || positive.length === 0) return [];
  return [negative, positive].map((products, value) => ({
    ...targetOfProducts(fn, products),
    role: `products on the side of ${cellName(literalCell(input, value === 0), fn.inputs)}`,
    guards: [],
  }));
}

const TECHNIQUES: Record<SplitTechnique, (target: Target, input: number) => Term[]> = {
  shannon,
  factor,
  partition,
};

/** The parts that are not constant 0. None when the technique would give back the function itself. */
export function applyTechnique(target: Target, technique: SplitTechnique, input: number): Term[] {
  if (!target.cover.some((cube) => (cube.mask >>> input) & 1)) return [];
  return TECHNIQUES[technique](target, input).filter((term) => term.cover.length > 0);
}
