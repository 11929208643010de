// Sweeps to and fro, drawing a new literal for each cell in turn. A sweep reads the summaries that
// the one before left ahead of it, and leaves its own behind for the next.
import { BLOCK, BLOCK_WORDS } from './block';
import { findPivotal, openColumn, openDomino, pivotal, rejoinDomino } from './column';
import { cheapestOffer, offers, priceLiterals } from './draw';
import { cols, columnAt, rows } from './grid';
import {
  decayPathWeights,
  isSuspect,
  longPathsWith,
  maxDelay,
  priceLongPaths,
  surveyLongPaths,
} from './long-paths';
import { countWrong, decayWeights, raiseWrongWeights, UNIT, valuesOf, words, wrong } from './minterms';
import { summarise, summariseAhead } from './summary';

/** Decay touches every weight, so it is saved up over this many sweeps. */
const DECAY_PERIOD: i32 = 32;

export let moves: f64 = 0;
/** At any moment of the last call of `search`. */
export let fewestFaults: i32 = 0;
let wrongCount: i32 = 0;
let longCount: i32 = 0;
let sweepCount: i32 = 0;
/** While set, the host chooses each cell from `offers`, and sweeps go on through right lattices. */
let steered: bool = false;
/** Taken off the price of the literal that a cell has. */
let inertia: i32 = 0;

declare function steer(site: usize): i32;

export function setInertia(saving: f32): void {
  inertia = <i32>(saving * UNIT);
}

export function setSteered(on: bool): void {
  steered = on;
}

export function faultCount(): i32 {
  return wrongCount + longCount;
}

function change(site: usize, cell: i32): void {
  const before = <usize>load<u8>(site) * BLOCK;
  const after = <usize>cell * BLOCK;
  let count = 0;
  for (let word = 0; word < words; word++) {
    const values = valuesOf(word / BLOCK_WORDS) + (word % BLOCK_WORDS) * 8;
    const flipped = (load<u64>(values + before) ^ load<u64>(values + after)) & load<u64>(pivotal + word * 8);
    const bits = load<u64>(wrong + word * 8) ^ flipped;
    store<u64>(wrong + word * 8, bits);
    count += <i32>popcnt(bits);
  }
  store<u8>(site, cell);
  wrongCount = count;
}

/** Returns whether the cell changed. */
function move(site: usize): bool {
  const before = <i32>load<u8>(site);
  priceLiterals(pivotal);
  if (inertia > 0) store<u16>(offers + before * 2, max(0, <i32>load<u16>(offers + before * 2) - inertia));
  let cell = cheapestOffer();
  // A cell on no long path that wins without their prices also wins with them.
  if (maxDelay > 0 && (steered || cell !== before || isSuspect(site))) {
    priceLongPaths(site);
    cell = steered ? steer(site) : cheapestOffer();
    longCount = max(0, longCount + longPathsWith(cell) - longPathsWith(before));
  } else if (steered) cell = steer(site);
  if (cell === before) return false;
  change(site, cell);
  if (maxDelay > 0 && wrongCount + longCount === 0) longCount = surveyLongPaths(0);
  fewestFaults = min(fewestFaults, wrongCount + longCount);
  return true;
}

function sweepColumn(col: i32): void {
  openColumn(col);
  for (let node = 0; 2 * node <= rows; node++) {
    const site = columnAt(col) + 2 * node;
    let changed = false;
    openDomino(col, node);
    for (let half = <i32>(node === 0); half < 2 && 2 * node + half <= rows; half++) {
      findPivotal(site, half);
      if (!move(site + half)) continue;
      if (fewestFaults === 0 && !steered) return;
      changed = true;
    }
    if (changed) rejoinDomino(col, node);
  }
}

/** Sweeps until no minterm is wrong and no path too long, or `sweeps` times. Returns whether it got there. */
export function search(sweeps: i32, raise: f32, pathRaise: f32, decay: f32): bool {
  let step = sweepCount & 1 ? -1 : 1;
  summariseAhead(step);
  wrongCount = countWrong();
  longCount = maxDelay > 0 ? surveyLongPaths(pathRaise) : 0;
  fewestFaults = wrongCount + longCount;
  for (let sweep = 0; sweep < sweeps && (fewestFaults > 0 || steered); sweep++, step = -step) {
    for (let col = step > 0 ? 0 : cols - 1; col >= 0 && col < cols; col += step) {
      sweepColumn(col);
      moves += rows;
      if (fewestFaults === 0 && !steered) return true;
      summarise(col, step);
    }
    raiseWrongWeights(raise);
    if (maxDelay > 0) longCount = surveyLongPaths(pathRaise);
    fewestFaults = min(fewestFaults, wrongCount + longCount);
    if (++sweepCount % DECAY_PERIOD !== 0) continue;
    const kept = Mathf.pow(1 - decay, <f32>DECAY_PERIOD);
    decayWeights(kept);
    if (maxDelay > 0) decayPathWeights(kept);
  }
  return fewestFaults === 0;
}
