// A summary stands for everything on one side of the lattice, up to and including a column: for each
// two nodes of that column, the minterms on which that side connects them. Paths through a plate are
// left out, since no shortest path from plate to plate needs one.
import { BLOCK, Block } from './block';
import { cols, columnAt, MAX_NODES, matrixBytes, nodes, reservePerBlock, stride } from './grid';
import { blocks, valuesOf, wanted, wrong } from './minterms';

const contacts: usize = memory.data(MAX_NODES * 64, 64);
const rolling: usize = memory.data(MAX_NODES * (MAX_NODES - 1) * 64, 64);
let summaries: usize = 0;

export function reserveSummaries(): void {
  summaries = reservePerBlock((cols + 2) * matrixBytes);
}

/** Those of columns -1 and `cols` stay empty. */
export function summaryAt(col: i32, block: i32): usize {
  return summaries + ((col + 1) * blocks + block) * matrixBytes;
}

/** Where the domino at `site` touches the one at `beside`. */
export function findContact(to: usize, values: usize, site: usize, beside: usize): void {
  const upper = Block.ofCell(values, site);
  const lower = Block.ofCell(values, site + 1);
  Block.either(to, upper, Block.ofCell(values, beside), lower, Block.ofCell(values, beside + 1));
}

/** Adds the connections that run straight down a column, from each domino to the next. */
export function addVerticals(matrix: usize, values: usize, column: usize): void {
  for (let node = 1, count = nodes; node < count; node++) {
    const site = column + 2 * node;
    Block.add(
      Block.ofPair(matrix, node - 1, node),
      Block.ofCell(values, site - 1),
      Block.ofCell(values, site),
    );
  }
}

/** Extends the summary `from`, which ends at the column `behind`, by one column. */
function extend(to: usize, from: usize, values: usize, column: usize, behind: usize): void {
  const count = nodes;
  let entry: usize = 0;
  for (let high = 0; high < count; high++) {
    const contact = contacts + high * BLOCK;
    inline.always(findContact(contact, values, column + 2 * high, behind + 2 * high));
    for (let low = contacts; low < contact; low += BLOCK, entry += BLOCK) {
      Block.all(to + entry, from + entry, low, contact);
    }
  }
  addVerticals(to, values, column);
  // Warshall's closure over the inner nodes.
  for (let via = 1; via < count - 1; via++) {
    for (let high = 1; high < count; high++) {
      if (high === via) continue;
      const onward = Block.ofPair(to, via, high);
      const row = Block.ofPair(to, 0, high);
      for (let low = 0; low < high; low++) {
        if (low !== via) Block.add(row + low * BLOCK, Block.ofPair(to, low, via), onward);
      }
    }
  }
}

/** Summarises a column with all that lies behind it, for a sweep that moves by `step` columns. */
export function summarise(col: i32, step: i32): void {
  for (let block = 0; block < blocks; block++) {
    const from = summaryAt(col - step, block);
    extend(summaryAt(col, block), from, valuesOf(block), columnAt(col), columnAt(col - step));
  }
}

/** Makes ready for a sweep that moves by `step` columns, and marks the wrong minterms. */
export function summariseAhead(step: i32): void {
  const first = step > 0 ? 0 : cols - 1;
  for (let col = cols - 1 - first; col !== first - step; col -= step) summarise(col, -step);
  for (let block = 0; block < blocks; block++) {
    const conducts = Block.ofPair(summaryAt(first, block), 0, nodes - 1);
    for (let at: usize = 0; at < BLOCK; at += 16) {
      const offset = block * BLOCK + at;
      v128.store(wrong + offset, v128.xor(v128.load(conducts + at), v128.load(wanted + offset)));
    }
  }
}

/** The block of minterms on which the lattice conducts, given any literal values. */
export function conduction(values: usize): usize {
  let summary = summaryAt(-1, 0);
  for (let col = 0; col < cols; col++) {
    const next = rolling + (col & 1) * matrixBytes;
    extend(next, summary, values, columnAt(col), columnAt(col) - stride);
    summary = next;
  }
  return Block.ofPair(summary, 0, nodes - 1);
}
