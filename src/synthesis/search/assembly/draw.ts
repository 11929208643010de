// Prices every literal for a cell at once and draws one by its Boltzmann weight. The cheapest after
// Gumbel noise has exactly that distribution, and needs no exponential.
import {
  literals,
  MAX_PRICE_BYTES,
  PASS_BYTES,
  priceBytes,
  prices,
  ROWS_PER_WORD,
  UNIT,
  words,
} from './minterms';

const NOISE_COUNT: i32 = 4096;
const NOISE_LENGTH: i32 = NOISE_COUNT + MAX_PRICE_BYTES / 2;
const gumbel: usize = memory.data(NOISE_LENGTH * 4, 64);
const noise: usize = memory.data(NOISE_LENGTH * 2, 64);
/** What each literal costs anywhere: the highest price in the lanes that stand for none. */
const padding: usize = memory.data(MAX_PRICE_BYTES, 64);
/** The price of each literal, noise included. */
export const offers: usize = memory.data(MAX_PRICE_BYTES, 64);
let state: u64 = 1;

function nextRandom(): u32 {
  // Marsaglia's multiply-with-carry: the low half is the number and the high half the carry.
  state = <u64>(<u32>state) * 4294957665 + (state >> 32);
  return <u32>state;
}

export function seedNoise(seed: u32): void {
  state = ((<u64>1) << 32) | seed;
  // Evenly spaced quantiles, shuffled as they are made, and shifted so that none is negative.
  for (let at = 0; at < NOISE_LENGTH; at++) {
    const other = nextRandom() % (at + 1);
    store<f32>(gumbel + at * 4, load<f32>(gumbel + other * 4));
    store<f32>(gumbel + other * 4, 10 + Mathf.log(-Mathf.log((<f32>at + 0.5) / <f32>NOISE_LENGTH)));
  }
}

/** Every cell but 0 costs `surcharge` more. */
export function setTemperature(temperature: f32, surcharge: f32): void {
  for (let at = 0; at < NOISE_LENGTH; at++) {
    store<u16>(noise + at * 2, <i32>(load<f32>(gumbel + at * 4) * temperature * UNIT + 0.5));
  }
  for (let lane = 0; lane < MAX_PRICE_BYTES / 2; lane++)
    store<u16>(padding + lane * 2, lane === 0 ? 0 : lane < literals ? <i32>(surcharge * UNIT) : 0xffff);
}

/** Call after `setTemperature`. */
export function forbidCell(cell: i32): void {
  store<u16>(padding + cell * 2, 0xffff);
}

function add(a: v128, b: v128): v128 {
  return i16x8.add_sat_u(a, b);
}

/** Inlined with `bytes` constant, so that the sums stay in registers. */
function sumPrices(pivotal: usize, bytes: i32, first: i32, rowBytes: i32): void {
  const start = noise + (nextRandom() & (NOISE_COUNT - 1)) * 2;
  let a = add(v128.load(start), v128.load(padding + first));
  let b = add(v128.load(start, 16), v128.load(padding + first, 16));
  let c = add(v128.load(start, 32), v128.load(padding + first, 32));
  let d = add(v128.load(start, 48), v128.load(padding + first, 48));
  let e = add(v128.load(start, 64), v128.load(padding + first, 64));
  let f = add(v128.load(start, 80), v128.load(padding + first, 80));
  let table = prices + first;
  for (let word = pivotal, end = pivotal + words * 8; word < end; word += 8) {
    let bits = load<u64>(word);
    // Four rows at a time, spare ones being zeros: a mispredicted branch costs more than they do.
    do {
      const p = table + <usize>ctz(bits) * rowBytes;
      bits &= bits - 1;
      const q = table + <usize>ctz(bits) * rowBytes;
      bits &= bits - 1;
      const r = table + <usize>ctz(bits) * rowBytes;
      bits &= bits - 1;
      const s = table + <usize>ctz(bits) * rowBytes;
      bits &= bits - 1;
      a = add(a, add(add(v128.load(p), v128.load(q)), add(v128.load(r), v128.load(s))));
      b = add(b, add(add(v128.load(p, 16), v128.load(q, 16)), add(v128.load(r, 16), v128.load(s, 16))));
      if (bytes > 32)
        c = add(c, add(add(v128.load(p, 32), v128.load(q, 32)), add(v128.load(r, 32), v128.load(s, 32))));
      if (bytes > 48)
        d = add(d, add(add(v128.load(p, 48), v128.load(q, 48)), add(v128.load(r, 48), v128.load(s, 48))));
      if (bytes > 64)
        e = add(e, add(add(v128.load(p, 64), v128.load(q, 64)), add(v128.load(r, 64), v128.load(s, 64))));
      if (bytes > 80)
        f = add(f, add(add(v128.load(p, 80), v128.load(q, 80)), add(v128.load(r, 80), v128.load(s, 80))));
    } while (bits !== 0);
    table += ROWS_PER_WORD * rowBytes;
  }
  v128.store(offers + first, a);
  v128.store(offers + first, b, 16);
  if (bytes > 32) v128.store(offers + first, c, 32);
  if (bytes > 48) v128.store(offers + first, d, 48);
  if (bytes > 64) v128.store(offers + first, e, 64);
  if (bytes > 80) v128.store(offers + first, f, 80);
}

/** Fills `offers` for a cell with these pivotal minterms. */
export function priceLiterals(pivotal: usize): void {
  if (priceBytes === 32) inline.always(sumPrices(pivotal, 32, 0, 32));
  else if (priceBytes === 48) inline.always(sumPrices(pivotal, 48, 0, 48));
  else if (priceBytes === 64) inline.always(sumPrices(pivotal, 64, 0, 64));
  else if (priceBytes === 80) inline.always(sumPrices(pivotal, 80, 0, 80));
  else
    for (let first = 0; first < priceBytes; first += PASS_BYTES)
      inline.always(sumPrices(pivotal, PASS_BYTES, first, priceBytes));
}

export function cheapestOffer(): i32 {
  const bytes = priceBytes;
  let least = v128.load(offers);
  for (let at = 16; at < bytes; at += 16) least = i16x8.min_u(least, v128.load(offers + at));
  least = i16x8.min_u(least, v128.shuffle<u32>(least, least, 2, 3, 0, 1));
  least = i16x8.min_u(least, v128.shuffle<u32>(least, least, 1, 0, 3, 2));
  least = i16x8.min_u(least, v128.or(i32x4.shl(least, 16), i32x4.shr_u(least, 16)));
  let lanes: u64 = 0;
  let first = -128;
  while (lanes === 0) {
    first += 128;
    for (let at = first; at < min(bytes, first + 128); at += 16) {
      lanes |= (<u64>i16x8.bitmask(i16x8.eq(least, v128.load(offers + at)))) << ((at - first) >> 1);
    }
  }
  return (first >> 1) + <i32>ctz(lanes);
}
