// Espresso's loop of reduce, expand and drop, on truth tables and in a seeded random order.
// No pass adds a product. The effort depends on the cover alone, so the result is the same on every machine.
import { type Random, randomBelow, seededRandom } from '../support/random.js';
import { type BooleanFunction, offSet } from './boolean-function.js';
import { CoverCounts } from './cover-counts.js';
import { type Cover, type Cube, droppableLiterals, expandToPrime, literalCount, meetsCube } from './cube.js';
import { popCount, type TruthTable } from './truth-table.js';

const OPTIONS = {
  /** Word and cube visits over all passes: tens of milliseconds, since every import pays it. */
  work: 12_000_000,
  /** Passes in a row that may gain nothing. Cyclic covers need several tries. */
  patience: 12,
  /** A cube's fixed cost in a pass, in word visits per literal. */
  cubeOverhead: 16,
} as const;

function shuffled(cover: Cover, random: Random): Cube[] {
  const cubes = [...cover];
  for (let at = cubes.length - 1; at > 0; at--) {
    const other = randomBelow(random, at + 1);
    [cubes[at], cubes[other]] = [cubes[other], cubes[at]];
  }
  return cubes;
}

/** Replaces each cube in turn, given the part of it that no other covers. Drops those with no such part. */
function sweep(counts: CoverCounts, cover: Cover, replace: (needed: Cube, at: number) => Cube): Cube[] {
  const kept: Cube[] = [];
  for (const [at, cube] of cover.entries()) {
    const needed = counts.remove(cube);
    if (!needed) continue;
    const replacement = replace(needed, at);
    counts.add(replacement);
    kept.push(replacement);
  }
  return kept;
}

/** Grows a cube over as many of `others` from `from` on as it can, nearest first. */
function absorb(off: TruthTable, start: Cube, others: Cover, from: number): Cube {
  let cube = start;
  for (let droppable = cube.mask; ; ) {
    droppable = droppableLiterals(off, cube, droppable & cube.mask);
    let nearest = 0;
    for (let at = from; at < others.length && droppable !== 0; at++) {
      const dropped = cube.mask & (~others[at].mask | (cube.bits ^ others[at].bits));
      if (dropped === 0 || (dropped & ~droppable) !== 0) continue;
      if (nearest !== 0 && popCount(dropped) >= popCount(nearest)) continue;
      if (!meetsCube(off, cube.mask & ~dropped, cube.bits & ~dropped)) nearest = dropped;
    }
    if (nearest === 0) return cube;
    cube = { mask: cube.mask & ~nearest, bits: cube.bits & ~nearest };
  }
}

function literalsOf(cover: Cover): number {
  return cover.reduce((sum, cube) => sum + literalCount(cube), 0);
}

function passWork(fn: BooleanFunction, cover: Cover): number {
  const words = (cube: Cube): number => fn.on.length >>> popCount(cube.mask >>> 5);
  return cover.reduce(
    (sum, cube) => sum + (words(cube) + OPTIONS.cubeOverhead) * fn.inputs.length + cover.length,
    0,
  );
}

/** From an ISOP, one with no more products, and then no more literals. */
export function improveCover(fn: BooleanFunction, start: Cover): Cover {
  if (start.length === 0 || passWork(fn, start) > OPTIONS.work) return start;
  const off = offSet(fn);
  const random = seededRandom(1);
  const counts = new CoverCounts(fn.on, fn.inputs.length, start);
  let [best, cover] = [start, start];
  for (let stale = 0, work = 0; stale < OPTIONS.patience && work < OPTIONS.work; stale++) {
    work += passWork(fn, cover);
    const reduced = shuffled(
      sweep(counts, shuffled(cover, random), (needed) => needed),
      random,
    );
    if (literalsOf(reduced) === literalsOf(cover)) break;
    const primes = sweep(counts, reduced, (needed, at) =>
      expandToPrime(off, absorb(off, needed, reduced, at + 1), randomBelow(random, 1 << fn.inputs.length)),
    );
    cover = sweep(counts, primes, (_, at) => primes[at]);
    if (cover.length < best.length) stale = -1;
    if (cover.length < best.length || literalsOf(cover) < literalsOf(best)) best = cover;
  }
  return best;
}
