// One instance of the WebAssembly kernel in ./assembly: a lattice, some minterms, and their weights.

import { readFileSync } from 'node:fs';
import { buildLattice, type Lattice, type Shape } from '../../lattice/lattice.js';
import type { Limits } from '../../lattice/limits.js';
import { mintermsOf } from '../../logic/truth-table.js';
import type { Minterm } from '../../logic/wide-function.js';
import { packagePath } from '../../support/package-path.js';
import { BLOCK_SLOTS, BLOCK_WORDS } from '../../view/specification.js';

export const MAX_ROWS: number = 64;
/** The most minterms that a kernel looks at. */
export const MAX_SLOTS: number = 1 << 14;
const MAX_SUMMARY_BYTES: number = 2 ** 25;

/** Each column has a summary: a bit for each two of its nodes and each minterm. */
export function fitsKernel({ rows, cols }: Shape, inputCount: number): boolean {
  const nodes = (rows + 3) >> 1;
  const slots = Math.max(BLOCK_SLOTS, Math.min(MAX_SLOTS, 2 ** inputCount));
  return (cols * nodes * (nodes - 1) * slots) / 16 <= MAX_SUMMARY_BYTES;
}

/** How the weights move after each sweep. */
export interface Weighting {
  /** Added to the weight of each wrong minterm. */
  readonly raise: number;
  /** Added to the weight of each path that is too long. */
  readonly pathRaise: number;
  /** The share of its distance from 1 that each weight loses. */
  readonly decay: number;
}

type Counter = 'grid' | 'stride' | 'wrong' | 'offers' | 'moves' | 'fewestFaults' | 'tableValues';

interface KernelExports extends Record<Counter, { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  seedNoise(seed: number): void;
  setTemperature(temperature: number, surcharge: number): void;
  forbidCell(cell: number): void;
  setMaxDelay(limit: number): void;
  reserveMinterms(inputs: number, capacity: number): void;
  setMinterm(slot: number, low: bigint, high: bigint, value: boolean): void;
  setWeight(slot: number, weight: number): void;
  weightOf(slot: number): number;
  idlestSlot(): number;
  idleSweeps(slot: number): number;
  setShape(rows: number, cols: number): void;
  search(sweeps: number, raise: number, pathRaise: number, decay: number): number;
  setSteered(on: boolean): void;
  setInertia(saving: number): void;
  faultCount(): number;
  faultWeight(): number;
  tableBlock(block: number): number;
  givenBlock(): number;
  priceCell(row: number, col: number): void;
}

let compiled: WebAssembly.Module | undefined;

export class Kernel {
  readonly wasm: KernelExports;
  /** Chooses the cell at a site of the kernel's grid, once `setSteered` is on. */
  steer: (site: number) => number = () => 0;
  private slots: number = 0;
  private shape: Shape = { rows: 0, cols: 0 };

  constructor(
    private readonly inputCount: number,
    seed: number,
    limits: Limits = {},
  ) {
    compiled ??= new WebAssembly.Module(readFileSync(packagePath('dist/src/synthesis/search/kernel.wasm')));
    const imports = { sweep: { steer: (site: number): number => this.steer(site) } };
    this.wasm = new WebAssembly.Instance(compiled, imports).exports as unknown as KernelExports;
    this.wasm.reserveMinterms(inputCount, Math.min(MAX_SLOTS, 2 ** inputCount));
    this.wasm.seedNoise(seed);
    this.wasm.setMaxDelay(limits.maxDelay ?? 0);
  }

  get moves(): number {
    return this.wasm.moves.value;
  }

  get lattice(): Lattice {
    const [grid, stride] = this.grid();
    return buildLattice(this.shape.rows, this.shape.cols, (row, col) => grid[col * stride + row]);
  }

  /** Fills the next free slot, or replaces the minterm of a used one. */
  setMinterm(slot: number, minterm: Minterm, value: boolean): void {
    const opensBlock = slot === this.slots && slot % BLOCK_SLOTS === 0;
    this.slots = Math.max(this.slots, slot + 1);
    this.wasm.setMinterm(slot, BigInt(minterm), BigInt(minterm) >> 64n, value);
    // Each block has summaries of its own, which are laid out with the lattice.
    if (opensBlock && this.shape.rows > 0) this.load(this.lattice);
  }

  holds(shape: Shape): boolean {
    return fitsKernel(shape, this.inputCount);
  }

  load({ rows, cols, cells }: Lattice): void {
    this.shape = { rows, cols };
    this.wasm.setShape(rows, cols);
    const [grid, stride] = this.grid();
    for (let row = 0; row < rows; row++) {
      for (let col = 0; col < cols; col++) grid[col * stride + row] = cells[row * cols + col];
    }
  }

  search(sweeps: number, { raise, pathRaise, decay }: Weighting): boolean {
    return this.wasm.search(sweeps, raise, pathRaise, decay) !== 0;
  }

  /** The slots whose minterms were wrong when the last search ended. */
  wrongSlots(slotCount: number): number[] {
    return [
      ...mintermsOf(
        new Uint32Array(this.wasm.memory.buffer, this.wasm.wrong.value, Math.ceil(slotCount / 32)),
      ),
    ];
  }

  /** The lattice's truth table on one block of all the minterms. The next call overwrites it. */
  tableBlock(block: number): Uint32Array {
    return new Uint32Array(this.wasm.memory.buffer, this.wasm.tableBlock(block), BLOCK_WORDS);
  }

  /** As `tableBlock`, on any minterms. `values` has a block of bits for each cell code. */
  givenBlock(values: Uint32Array): Uint32Array {
    const { memory, tableValues, givenBlock } = this.wasm;
    new Uint32Array(memory.buffer, tableValues.value).set(values);
    return new Uint32Array(memory.buffer, givenBlock(), BLOCK_WORDS);
  }

  private grid(): [Uint8Array, number] {
    const stride = this.wasm.stride.value;
    return [new Uint8Array(this.wasm.memory.buffer, this.wasm.grid.value + stride + 1), stride];
  }
}
