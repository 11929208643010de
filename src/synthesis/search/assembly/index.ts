// What the kernel offers to ../kernel.ts.
import { BLOCK, BLOCK_WORDS } from './block';
import { findPivotal, openColumn, openDomino, pivotal, reserveColumn } from './column';
import { priceLiterals } from './draw';
import { columnAt, reserveGrid } from './grid';
import { maxDelay, priceLongPaths, reserveLongPaths, surveyLongPaths } from './long-paths';
import { literals, valuesOf, wanted, weightOf, words } from './minterms';
import { conduction, reserveSummaries, summarise, summariseAhead } from './summary';

export { forbidCell, offers, seedNoise, setTemperature } from './draw';
export { grid, stride } from './grid';
export { setMaxDelay } from './long-paths';
export { idleSweeps, idlestSlot, reserveMinterms, setMinterm, setWeight, weightOf, wrong } from './minterms';
export { faultCount, fewestFaults, moves, search, setInertia, setSteered } from './sweep';

/** A block for each cell code. */
export const tableValues: usize = memory.data(254 * 64, 64);

/** Makes room for a lattice. The caller then writes its cells into `grid`. */
export function setShape(rowCount: i32, colCount: i32): void {
  reserveGrid(rowCount, colCount);
  reserveSummaries();
  reserveColumn();
  reserveLongPaths();
}

/** The summed weight of the wrong minterms, plus 1 for each long path. */
export function faultWeight(): f64 {
  let sum: f64 = maxDelay > 0 ? surveyLongPaths(0) : 0;
  let conducts: usize = 0;
  for (let word = 0; word < words; word++) {
    if (word % BLOCK_WORDS === 0) conducts = conduction(valuesOf(word / BLOCK_WORDS));
    let bits = load<u64>(conducts + (word % BLOCK_WORDS) * 8) ^ load<u64>(wanted + word * 8);
    for (; bits !== 0; bits &= bits - 1) sum += weightOf(word * 64 + <i32>ctz(bits));
  }
  return sum;
}

/** The address of the lattice's truth table on the 512 minterms from 512 × `block`. */
export function tableBlock(block: i32): usize {
  memory.fill(tableValues + BLOCK, 0xff, BLOCK);
  for (let input = 0; 2 * input + 2 < literals; input++) {
    const at = tableValues + (2 * input + 2) * BLOCK;
    // Dividing all ones by 2^(2^i) + 1 leaves ones where input i is 0.
    const pattern = ~(<u64>-1 / (((<u64>1) << (1 << min(input, 5))) + 1));
    for (let word = 0; word < BLOCK_WORDS; word++) {
      const bits = input < 6 ? pattern : <u64>-(<i64>(((block * BLOCK_WORDS + word) >> (input - 6)) & 1));
      store<u64>(at + word * 8, bits);
      store<u64>(at + BLOCK + word * 8, ~bits);
    }
  }
  return conduction(tableValues);
}

/** The address of the lattice's values on the 512 minterms that the host has written into `tableValues`. */
export function givenBlock(): usize {
  return conduction(tableValues);
}

/** Fills `offers` for one cell as a move would, and changes nothing. */
export function priceCell(row: i32, col: i32): void {
  const node = (row + 1) >> 1;
  summariseAhead(1);
  for (let behind = 0; behind < col; behind++) summarise(behind, 1);
  openColumn(col);
  openDomino(col, node);
  findPivotal(columnAt(col) + 2 * node, (row + 1) & 1);
  priceLiterals(pivotal);
  if (maxDelay > 0) priceLongPaths(columnAt(col) + row + 1);
}
