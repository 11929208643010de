import type { BoundFacts } from './bound-facts.js';
import { irredundantPaths, type PathKind } from './irredundant-paths.js';
import { areaOf, type Shape } from './lattice.js';
import type { Limits } from './limits.js';
import { type LowerBound, proofCovers, type Refutation } from './lower-bound.js';
import { theorem4Allows, theorem4Area } from './theorem4-bound.js';

/** `excluded` by the structural bound, `refuted` by a stored proof, or still `open`. */
export type ShapeVerdict = 'excluded' | 'refuted' | 'open';

/** Past these a shape's paths are not counted, and only Theorem 4 limits them. */
const MAX_COUNTED_AREA = 64;
const MAX_COUNTED_PATHS = 20_000;

const countedPaths = new Map<string, number[] | null>();

/** How many irredundant paths there are of each length. Null when there are too many to count. */
function pathsByLength(shape: Shape, kind: PathKind): number[] | null {
  if (areaOf(shape) > MAX_COUNTED_AREA) return null;
  const key = `${shape.rows} ${shape.cols} ${kind}`;
  if (!countedPaths.has(key)) {
    const counts = new Array<number>(areaOf(shape) + 1).fill(0);
    const paths = irredundantPaths(shape, kind, MAX_COUNTED_PATHS);
    for (const path of paths ?? []) counts[path.length]++;
    countedPaths.set(key, paths && counts);
  }
  return countedPaths.get(key) ?? null;
}

function lacksPaths(facts: BoundFacts, shape: Shape, kind: PathKind, maxDelay: number): boolean {
  const usable = pathsByLength(shape, kind)?.slice(0, kind === 'conducting' ? maxDelay + 1 : undefined);
  if (!usable) return false;
  return facts[kind].paths.some(
    (needed, length) => usable.slice(length).reduce((sum, count) => sum + count, 0) < needed,
  );
}

function isExcluded(facts: BoundFacts, shape: Shape, { maxDelay = Infinity }: Limits): boolean {
  const { conducting, blocking, literals } = facts;
  if (conducting.paths.length > 0 && Math.max(shape.rows, conducting.degree) > maxDelay) return true;
  if (areaOf(shape) < literals || !theorem4Allows(shape, conducting.degree, blocking.degree)) return true;
  const fewerFirst: PathKind[] =
    shape.rows <= shape.cols ? ['conducting', 'blocking'] : ['blocking', 'conducting'];
  return fewerFirst.some((kind) => lacksPaths(facts, shape, kind, maxDelay));
}

export function shapeVerdict(
  facts: BoundFacts,
  refutations: readonly Refutation[],
  shape: Shape,
  limits: Limits = {},
): ShapeVerdict {
  if (isExcluded(facts, shape, limits)) return 'excluded';
  return refutations.some((proof) => proofCovers(proof, shape, limits)) ? 'refuted' : 'open';
}

export function shapesOfArea(area: number): Shape[] {
  const shapes: Shape[] = [];
  for (let rows = 1; rows <= area; rows++) if (area % rows === 0) shapes.push({ rows, cols: area / rows });
  return shapes;
}

function structuralReason({ conducting, blocking, literals }: BoundFacts, area: number): string {
  const degrees = `degree ${conducting.degree} and dual degree ${blocking.degree}`;
  if (area <= theorem4Area(conducting.degree, blocking.degree))
    return `Altun and Riedel's Theorem 4, with ${degrees}.`;
  if (area === literals) return `The function needs ${literals} different literals.`;
  return `Every smaller shape has too few switches or long paths for ${literals} literals, ${degrees}.`;
}

function refutedReason(proofs: readonly Refutation[]): string {
  const names = proofs.map(({ rows, cols }) => `${rows}×${cols}`);
  return `Proved impossible by SAT: ${names.join(', ')}. Every other smaller shape fits inside one of these or has too few switches or long paths.`;
}

/** What a bound rests on. */
export interface BoundGrounds {
  readonly area: number;
  /** The refutations that it needs, none of which covers another. */
  readonly proofs: readonly Refutation[];
  /** The largest shapes below it that only the structural bound rules out. */
  readonly excluded: readonly Shape[];
}

export function boundGrounds(
  facts: BoundFacts,
  refutations: readonly Refutation[],
  limits: Limits = {},
): BoundGrounds {
  const used = new Set<Refutation>();
  let area = 1;
  for (; ; area++) {
    const left = shapesOfArea(area).filter((shape) => !isExcluded(facts, shape, limits));
    const found = left.map((shape) => refutations.find((proof) => proofCovers(proof, shape, limits)));
    if (found.includes(undefined)) break;
    for (const proof of found) used.add(proof as Refutation);
  }
  const proofs = [...used]
    .filter((proof, _, all) => !all.some((other) => other !== proof && proofCovers(other, proof, limits)))
    .sort((a, b) => a.rows - b.rows);
  const widest = (rows: number): number => Math.floor((area - 1) / rows);
  const excluded = Array.from({ length: area - 1 }, (_, at) => ({ rows: at + 1, cols: widest(at + 1) }))
    .filter(({ rows, cols }) => limits.maxDelay !== undefined || widest(rows + 1) < cols)
    .filter((shape) => !proofs.some((proof) => proofCovers(proof, shape, limits)));
  return { area, proofs, excluded };
}

function leastOpenArea(facts: BoundFacts, refutations: readonly Refutation[], limits?: Limits): LowerBound {
  const { area, proofs } = boundGrounds(facts, refutations, limits);
  return { area, reason: proofs.length > 0 ? refutedReason(proofs) : structuralReason(facts, area) };
}

/**
 * The least area of any shape still open. It carries `maxDelay` only when the limit raised it.
 * A limit below the degree, which no lattice meets, is ignored.
 */
export function boundFrom(
  facts: BoundFacts,
  refutations: readonly Refutation[],
  limits: Limits = {},
): LowerBound {
  const { maxDelay } = limits;
  const general = leastOpenArea(facts, refutations);
  if (maxDelay === undefined || maxDelay < Math.max(1, facts.conducting.degree)) return general;
  const { area, reason } = leastOpenArea(facts, refutations, limits);
  return area > general.area
    ? { area, reason: `With at most ${maxDelay} switches on the critical path. ${reason}`, maxDelay }
    : general;
}
