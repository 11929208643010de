// The minterms that the search looks at, one to a slot, with the weight of getting each wrong.
import { arenaTop, release, reserve } from './arena';
import { BLOCK, BLOCK_SLOTS, BLOCK_WORDS } from './block';

/** The price of a minterm of weight 1. Prices are 16-bit lanes, eight to a vector. */
export const UNIT: f32 = 64;
export const MAX_PRICE_BYTES: i32 = 576;
/** The prices that are summed in one pass, in registers. */
export const PASS_BYTES: i32 = 96;
/** A word's 64 price rows are followed by a row of zeros, which is where `ctz(0)` points. */
export const ROWS_PER_WORD: i32 = 65;

export let literals: i32 = 0;
export let priceBytes: i32 = 0;
export let slots: i32 = 0;
export let words: i32 = 0;
export let blocks: i32 = 0;
/** For each slot and literal: the slot's weight if a pivotal cell with that literal gets it wrong. */
export let prices: usize = 0;
export let weights: usize = 0;
export let wanted: usize = 0;
export let wrong: usize = 0;
export let mintermsEnd: usize = 0;
let values: usize = 0;
let mistakes: usize = 0;
/** For each slot, the `clock` when it was filled or last ended a sweep wrong. */
let lastWrong: usize = 0;
let clock: i32 = 0;

export function reserveMinterms(inputs: i32, capacity: i32): void {
  const room = (capacity + BLOCK_SLOTS - 1) / BLOCK_SLOTS;
  literals = 2 * inputs + 2;
  priceBytes = max(2, (literals + 7) >> 3) * 16;
  if (priceBytes > PASS_BYTES) priceBytes = ((priceBytes + PASS_BYTES - 1) / PASS_BYTES) * PASS_BYTES;
  slots = words = blocks = 0;
  release(0);
  values = reserve(room * literals * BLOCK);
  wanted = reserve(room * BLOCK);
  wrong = reserve(room * BLOCK);
  weights = reserve(room * BLOCK_SLOTS * 4);
  lastWrong = reserve(room * BLOCK_SLOTS * 4);
  mistakes = reserve(room * BLOCK_SLOTS * priceBytes);
  prices = reserve(room * BLOCK_WORDS * ROWS_PER_WORD * priceBytes);
  mintermsEnd = arenaTop();
}

/** One block per literal. In an unused slot even the constant 1 is off, so nothing is pivotal there. */
export function valuesOf(block: i32): usize {
  return values + block * literals * BLOCK;
}

function putBit(bits: usize, index: i32, on: bool): void {
  const at = bits + (index >> 3);
  store<u8>(at, (<i32>load<u8>(at) & ~(1 << (index & 7))) | ((<i32>on) << (index & 7)));
}

/** Fills the next free slot, or replaces the minterm of a used one. */
export function setMinterm(slot: i32, low: u64, high: u64, value: bool): void {
  slots = max(slots, slot + 1);
  words = (slots + 63) >> 6;
  blocks = (slots + BLOCK_SLOTS - 1) / BLOCK_SLOTS;
  putBit(wanted, slot, value);
  for (let cell = 0; cell < literals; cell++) {
    const input = (cell >> 1) - 1;
    const on = cell < 2 ? cell === 1 : <i32>(((input < 64 ? low : high) >> (input & 63)) & 1) !== (cell & 1);
    putBit(valuesOf(slot / BLOCK_SLOTS) + cell * BLOCK, slot % BLOCK_SLOTS, on);
    store<u16>(mistakes + slot * priceBytes + cell * 2, on === value ? 0 : 0xffff);
  }
  setWeight(slot, 1);
  store<i32>(lastWrong + slot * 4, clock);
}

export function idleSweeps(slot: i32): i32 {
  return clock - load<i32>(lastWrong + slot * 4);
}

/** The slot that has been right for longest. */
export function idlestSlot(): i32 {
  let idlest = 0;
  for (let slot = 1; slot < slots; slot++) {
    if (idleSweeps(slot) > idleSweeps(idlest)) idlest = slot;
  }
  return idlest;
}

export function weightOf(slot: i32): f32 {
  return load<f32>(weights + slot * 4);
}

export function setWeight(slot: i32, weight: f32): void {
  store<f32>(weights + slot * 4, weight);
  const price = i16x8.splat(<i16>(<i32>min<f32>(weight * UNIT + 0.5, 30000)));
  const bytes = priceBytes;
  const row = prices + (slot + (slot >> 6)) * bytes;
  const mask = mistakes + slot * bytes;
  for (let at = 0; at < bytes; at += 16) v128.store(row + at, v128.and(price, v128.load(mask + at)));
}

export function raiseWrongWeights(step: f32): void {
  clock++;
  for (let word = 0; word < words; word++) {
    for (let bits = load<u64>(wrong + word * 8); bits !== 0; bits &= bits - 1) {
      const slot = word * 64 + <i32>ctz(bits);
      setWeight(slot, weightOf(slot) + step);
      store<i32>(lastWrong + slot * 4, clock);
    }
  }
}

/** Shrinks every weight's distance from 1. */
export function decayWeights(kept: f32): void {
  for (let slot = 0; slot < slots; slot++) {
    const excess = weightOf(slot) - 1;
    if (excess > 0.005) setWeight(slot, 1 + excess * kept);
  }
}

export function countWrong(): i32 {
  let count = 0;
  for (let word = 0; word < words; word++) count += <i32>popcnt(load<u64>(wrong + word * 8));
  return count;
}
