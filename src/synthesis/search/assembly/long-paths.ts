// Under a delay limit, a literal also pays for the too-long paths that it lets through its cell.
// One depth-first search lists the chordless, consistent walks from the cell to either plate, and
// a path is a walk to the top with a walk to the bottom that neither touches nor contradicts it.
// Paths are weighted like minterms, in a table indexed by a hash of their sites.
import { reserve } from './arena';
import { offers } from './draw';
import { cols, columnAt, grid, rows, stride } from './grid';
import { literals, UNIT } from './minterms';

/** A cell with more walks than this counts as lying on a long path, which keeps results decidable. */
const MAX_WALKS: i32 = 16384;
const MAX_ENDS: i32 = 1024;
const PATH_WEIGHTS: i32 = 4096;
const EVEN_BITS: u64 = <u64>-1 / 3;
/** Walks note their first step above their literals, since two halves of a path cannot share it. */
const FIRST_STEP: u64 = (<u64>1) << 56;

@unmanaged
class Walk {
  /** A bit for each literal on it. */
  held: u64;
  before: usize;
  site: i32;
  length: i32;
  hash: u32;
}
const WALK_BYTES: usize = 24;

const walks: usize = memory.data(MAX_WALKS * 24, 64);
const topEnds: usize = memory.data(MAX_ENDS * 4, 64);
const bottomEnds: usize = memory.data(MAX_ENDS * 4, 64);
const pathCounts: usize = memory.data(256 * 4, 64);
const pathWeights: usize = memory.data(PATH_WEIGHTS * 4, 64);
/** For each site, how many cells of the walk in hand it touches. Sites off the lattice start at 1. */
let touching: usize = 0;
/** -1 in the top row, 1 in the bottom row. */
let plateSide: usize = 0;
let suspects: usize = 0;
let walkCount: i32 = 0;
let topCount: i32 = 0;
let bottomCount: i32 = 0;
let overflowed: bool = false;
/** 0 when there is no limit. */
export let maxDelay: i32 = 0;

export function setMaxDelay(limit: i32): void {
  maxDelay = limit;
}

export function reserveLongPaths(): void {
  const sites = (cols + 2) * stride;
  touching = reserve(sites);
  plateSide = reserve(sites);
  suspects = reserve(sites);
  memory.fill(touching, 1, sites);
  for (let col = 0; col < cols; col++) {
    const top = columnAt(col) - grid + 1;
    memory.fill(touching + top, 0, rows);
    store<i8>(plateSide + top, -1);
    store<i8>(plateSide + top + rows - 1, 1);
  }
}

/** Later literals have no bit, so a path that only they contradict counts as a path. */
function bitOf(cell: u64): u64 {
  return select<u64>((<u64>1) << cell, 0, cell < 56);
}

function negations(held: u64): u64 {
  const cells = held & (FIRST_STEP - 4);
  return ((cells & EVEN_BITS) << 1) | ((cells >> 1) & EVEN_BITS);
}

function touchAround(site: i32, change: i32): void {
  const at = touching + site;
  const side = stride;
  store<u8>(at - 1, load<u8>(at - 1) + change);
  store<u8>(at + 1, load<u8>(at + 1) + change);
  store<u8>(at - side, load<u8>(at - side) + change);
  store<u8>(at + side, load<u8>(at + side) + change);
}

function isOpen(site: i32, held: u64): bool {
  const cell = <u64>load<u8>(grid + site);
  // The constant 1 is held from the start, so that its negation, 0, is never entered.
  return (<u64>load<u8>(touching + site) | (held & bitOf(cell ^ 1))) === 0;
}

function addWalk(before: usize, site: i32, held: u64, length: i32, hash: u32): usize {
  const at = walks + walkCount++ * WALK_BYTES;
  const walk = changetype<Walk>(at);
  walk.held = held;
  walk.before = before;
  walk.site = site;
  walk.length = length;
  walk.hash = hash;
  const side = load<i8>(plateSide + site);
  if (side < 0) store<usize>(topEnds + topCount++ * 4, at);
  else if (side > 0) store<usize>(bottomEnds + bottomCount++ * 4, at);
  overflowed = walkCount === MAX_WALKS || max(topCount, bottomCount) === MAX_ENDS || length > 255;
  return at;
}

function siteHash(site: i32): u32 {
  const mixed = <u32>site * 0x9e3779b1;
  return (mixed ^ (mixed >> 15)) * 0x85ebca6b;
}

function walkOn(from: usize): void {
  const walk = changetype<Walk>(from);
  const site = walk.site;
  const held = walk.held;
  const side = stride;
  let open =
    <i32>inline.always(isOpen(site - 1, held)) |
    ((<i32>inline.always(isOpen(site + 1, held))) << 1) |
    ((<i32>inline.always(isOpen(site - side, held))) << 2) |
    ((<i32>inline.always(isOpen(site + side, held))) << 3);
  // A path meets the first and the last row in one cell each.
  if (load<i8>(plateSide + site) !== 0) open &= 3;
  if (open === 0) return;
  inline.always(touchAround(site, 1));
  for (; open !== 0 && !overflowed; open &= open - 1) {
    const way = ctz(open);
    const next = site + (way < 2 ? 1 : side) * ((way & 1) * 2 - 1);
    const gained = bitOf(load<u8>(grid + next)) | (walk.length === 0 ? FIRST_STEP << way : 0);
    const longer = addWalk(from, next, held | gained, walk.length + 1, walk.hash + siteHash(next));
    if (load<i8>(plateSide + next) === 0) walkOn(longer);
  }
  inline.always(touchAround(site, -1));
}

function listWalks(site: i32, held: u64): void {
  walkCount = topCount = bottomCount = 0;
  store<u8>(touching + site, 1);
  walkOn(addWalk(0, site, held | 2, 0, 0));
  store<u8>(touching + site, 0);
}

function touchAlong(end: Walk, change: i32): void {
  for (let walk = end; walk.length > 0; walk = changetype<Walk>(walk.before)) touchAround(walk.site, change);
}

function isTouched(end: Walk): bool {
  for (let walk = end; walk.length > 0; walk = changetype<Walk>(walk.before)) {
    if (load<u8>(touching + walk.site) !== 0) return true;
  }
  return false;
}

function suspectAlong(end: Walk): void {
  for (let at = changetype<usize>(end); at !== 0; at = changetype<Walk>(at).before) {
    store<u8>(suspects + changetype<Walk>(at).site, 1);
  }
}

/** Adds a path to the count and the price of every literal but 0 and those in `blocking`. */
function charge(blocking: u64, weight: f32): void {
  for (let cell = 1; cell < literals; cell++) {
    if ((blocking & bitOf(cell)) !== 0) continue;
    store<i32>(pathCounts + cell * 4, load<i32>(pathCounts + cell * 4) + 1);
    store<u16>(offers + cell * 2, min(0xfffe, <i32>load<u16>(offers + cell * 2) + <i32>(weight * UNIT)));
  }
}

/** Charges for each long path among the listed walks. A `step` above 0 also marks it and raises its weight. */
function pairWalks(site: i32, step: f32): void {
  memory.fill(pathCounts, 0, literals * 4);
  if (overflowed) {
    charge(0, 4);
    if (step > 0)
      for (let at = 0; at < walkCount; at++) suspectAlong(changetype<Walk>(walks + at * WALK_BYTES));
    return;
  }
  for (let top = 0; top < topCount; top++) {
    const up = changetype<Walk>(load<usize>(topEnds + top * 4));
    const barred = negations(up.held) | (up.held & ~(FIRST_STEP - 1));
    const enough = maxDelay - up.length;
    let marked = false;
    for (let at = bottomEnds, end = at + bottomCount * 4; at < end; at += 4) {
      const down = changetype<Walk>(load<usize>(at));
      if (((down.held & barred) | <u64>(down.length < enough)) !== 0) continue;
      if (!marked) touchAlong(up, 1);
      marked = true;
      if (isTouched(down)) continue;
      const weight = pathWeights + ((up.hash + down.hash + siteHash(site)) >> 20) * 4;
      charge(negations(up.held | down.held), 1 + load<f32>(weight));
      if (step === 0) continue;
      store<f32>(weight, load<f32>(weight) + step);
      suspectAlong(up);
      suspectAlong(down);
    }
    if (marked) touchAlong(up, -1);
  }
}

/** Adds the long paths through a cell to each literal's offer. */
export function priceLongPaths(address: usize): void {
  listWalks(<i32>(address - grid), 0);
  pairWalks(<i32>(address - grid), 0);
}

/** How many long paths the cell last priced would lie on with this literal. */
export function longPathsWith(cell: i32): i32 {
  return load<i32>(pathCounts + cell * 4);
}

/** Did the last survey find the cell on a long path? */
export function isSuspect(address: usize): bool {
  return load<u8>(suspects + address - grid) !== 0;
}

/** Counts all the long paths. A `step` above 0 also marks their cells and raises their weights. */
export function surveyLongPaths(step: f32): i32 {
  if (step > 0) memory.fill(suspects, 0, (cols + 2) * stride);
  let count = 0;
  for (let col = 0; col < cols; col++) {
    const site = <i32>(columnAt(col) - grid) + 1;
    const cell = load<u8>(grid + site);
    if (cell === 0) continue;
    listWalks(site, bitOf(cell));
    pairWalks(site, step);
    count += longPathsWith(cell);
  }
  return count;
}

export function decayPathWeights(kept: f32): void {
  for (let at = pathWeights; at < pathWeights + PATH_WEIGHTS * 4; at += 16) {
    const weight = f32x4.mul(v128.load(at), f32x4.splat(kept));
    // Subnormal numbers are slow.
    v128.store(at, v128.and(weight, f32x4.gt(weight, f32x4.splat(0.001))));
  }
}
