// Finds the minterms on which a cell decides the output, from its column and the summaries at either
// side. Eliminating the column's other nodes, as in a Cholesky factorisation over AND and OR, leaves
// the links between the two plates and the two cells of one domino. The width never enters.
import { BLOCK, Block } from './block';
import { columnAt, MAX_NODES, matrixBytes, nodes, reservePerBlock, stride } from './grid';
import { blocks, valuesOf, words } from './minterms';
import { addVerticals, findContact, summaryAt } from './summary';

// What is kept for each node: its contacts to the sides, and its links to the open domino's cells.
const LEFT: usize = 0;
const RIGHT: usize = 64;
const UPPER: usize = 128;
const LOWER: usize = 192;
const NODE_BYTES: usize = 256;
// What is left of the open domino. The lower cell's block follows the upper's.
const FROM_TOP: usize = 0;
const FROM_BOTTOM: usize = 128;
const BYPASS: usize = 256;
const DOMINO_BYTES: usize = 320;

const factors: usize = memory.data((MAX_NODES + 4) * MAX_NODES * 64, 64);
let edges: usize = 0;
let ports: usize = 0;
let dominoes: usize = 0;
export let pivotal: usize = 0;

export function reserveColumn(): void {
  edges = reservePerBlock(matrixBytes);
  ports = reservePerBlock(nodes * NODE_BYTES);
  dominoes = reservePerBlock(DOMINO_BYTES);
  pivotal = reservePerBlock(BLOCK);
}

function findContacts(port: usize, values: usize, site: usize): void {
  inline.always(findContact(port + LEFT, values, site, site - stride));
  inline.always(findContact(port + RIGHT, values, site, site + stride));
}

/** Joins each two nodes of the column by whatever connects them without passing a third. */
export function openColumn(col: i32): void {
  const count = nodes;
  const column = columnAt(col);
  for (let block = 0; block < blocks; block++) {
    const values = valuesOf(block);
    const first = ports + block * count * NODE_BYTES;
    const matrix = edges + block * matrixBytes;
    const left = summaryAt(col - 1, block);
    const right = summaryAt(col + 1, block);
    let entry: usize = 0;
    for (let node = 0; node < count; node++) {
      const high = first + node * NODE_BYTES;
      findContacts(high, values, column + 2 * node);
      for (let low = first; low < high; low += NODE_BYTES, entry += BLOCK) {
        Block.all(factors, left + entry, low + LEFT, high + LEFT);
        Block.all(matrix + entry, right + entry, low + RIGHT, high + RIGHT);
        Block.add(matrix + entry, factors, factors);
      }
    }
    addVerticals(matrix, values, column);
  }
}

/** Links every other node to the two cells of a domino, as if both were on. */
function linkCells(col: i32, open: i32, block: i32): void {
  const count = nodes;
  const values = valuesOf(block);
  const first = ports + block * count * NODE_BYTES;
  const site = columnAt(col) + 2 * open;
  const left = summaryAt(col - 1, block);
  const right = summaryAt(col + 1, block);
  const upperLeft = Block.ofCell(values, site - stride);
  const lowerLeft = Block.ofCell(values, site - stride + 1);
  const upperRight = Block.ofCell(values, site + stride);
  const lowerRight = Block.ofCell(values, site + stride + 1);
  for (let node = 0; node < count; node++) {
    if (node === open) continue;
    const port = first + node * NODE_BYTES;
    const entry = Block.ofPair(0, node, open);
    Block.fork(port + UPPER, port, left + entry, right + entry, upperLeft, upperRight, lowerLeft, lowerRight);
  }
  const above = Block.ofCell(values, site - 1);
  const below = Block.ofCell(values, site + 2);
  if (open > 0) Block.add(first + (open - 1) * NODE_BYTES + UPPER, above, above);
  if (open < count - 1) Block.add(first + (open + 1) * NODE_BYTES + LOWER, below, below);
}

function eliminate(open: i32, block: i32): void {
  const last = nodes - 1;
  const first = ports + block * nodes * NODE_BYTES;
  const matrix = edges + block * matrixBytes;
  const inner = last - 1 - <i32>(open > 0 && open < last);
  const run = inner * BLOCK;
  const top = factors + inner * run;
  const bottom = top + run;
  const upper = bottom + run;
  const lower = upper + run;
  const skipped = open === 0 ? last : open;
  for (let step = 0; step < inner; step++) {
    const node = step + 1 + <i32>(step + 1 >= skipped);
    const own = factors + step * run;
    const at = step * BLOCK;
    for (let later = step + 1; later < inner; later++) {
      const edge = Block.ofPair(matrix, node, later + 1 + <i32>(later + 1 >= skipped));
      Block.dot(factors + later * run + at, edge, own, factors + later * run, step);
    }
    if (open > 0) Block.dot(top + at, Block.ofPair(matrix, 0, node), own, top, step);
    if (open < last) Block.dot(bottom + at, Block.ofPair(matrix, node, last), own, bottom, step);
    Block.dot(upper + at, first + node * NODE_BYTES + UPPER, own, upper, step);
    Block.dot(lower + at, first + node * NODE_BYTES + LOWER, own, lower, step);
  }
  const domino = dominoes + block * DOMINO_BYTES;
  const never = valuesOf(block);
  const always = never + BLOCK;
  if (open > 0) {
    Block.dot(domino + FROM_TOP, first + UPPER, top, upper, inner);
    Block.dot(domino + FROM_TOP + BLOCK, first + LOWER, top, lower, inner);
  } else {
    Block.copy(domino + FROM_TOP, always);
    Block.copy(domino + FROM_TOP + BLOCK, never);
  }
  if (open < last) {
    Block.dot(domino + FROM_BOTTOM, first + last * NODE_BYTES + UPPER, bottom, upper, inner);
    Block.dot(domino + FROM_BOTTOM + BLOCK, first + last * NODE_BYTES + LOWER, bottom, lower, inner);
  } else {
    Block.copy(domino + FROM_BOTTOM, never);
    Block.copy(domino + FROM_BOTTOM + BLOCK, always);
  }
  if (open > 0 && open < last) Block.dot(domino + BYPASS, Block.ofPair(matrix, 0, last), top, bottom, inner);
  else Block.copy(domino + BYPASS, never);
}

export function openDomino(col: i32, open: i32): void {
  for (let block = 0; block < blocks; block++) {
    linkCells(col, open, block);
    eliminate(open, block);
  }
}

/** Fills `pivotal` for the upper (0) or lower (1) cell of the open domino, whose upper cell is at `site`. */
export function findPivotal(site: usize, half: i32): void {
  const own = half * BLOCK;
  const other = BLOCK - own;
  const end = <usize>words * 8;
  for (let block = 0; block < blocks; block++) {
    const partner = Block.ofCell(valuesOf(block), site + 1 - half);
    const domino = dominoes + block * DOMINO_BYTES;
    const to = pivotal + block * BLOCK;
    for (let at: usize = 0, bytes = min(BLOCK, end - block * BLOCK); at < bytes; at += 16) {
      const on = v128.load(partner + at);
      const top = v128.and(on, v128.load(domino + other + at, FROM_TOP));
      const bottom = v128.and(on, v128.load(domino + other + at, FROM_BOTTOM));
      const without = v128.or(v128.load(domino + at, BYPASS), v128.and(top, bottom));
      const anyTop = v128.or(top, v128.load(domino + own + at, FROM_TOP));
      const anyBottom = v128.or(bottom, v128.load(domino + own + at, FROM_BOTTOM));
      v128.store(to + at, v128.andnot(v128.and(anyTop, anyBottom), without));
    }
  }
}

/** Brings the column's edges up to date after a cell of the open domino has changed. */
export function rejoinDomino(col: i32, open: i32): void {
  const count = nodes;
  const site = columnAt(col) + 2 * open;
  for (let block = 0; block < blocks; block++) {
    const values = valuesOf(block);
    const first = ports + block * count * NODE_BYTES;
    const matrix = edges + block * matrixBytes;
    const upper = Block.ofCell(values, site);
    const lower = Block.ofCell(values, site + 1);
    findContacts(first + open * NODE_BYTES, values, site);
    for (let node = 0; node < count; node++) {
      const port = first + node * NODE_BYTES;
      if (node !== open)
        Block.either(Block.ofPair(matrix, node, open), upper, port + UPPER, lower, port + LOWER);
    }
  }
}
