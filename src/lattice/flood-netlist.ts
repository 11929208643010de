import { inputWord, wordCount } from '../logic/truth-table.js';
import { checkAtMost } from '../support/atlas-error.js';
import type { Cell } from './cell.js';
import type { Lattice } from './lattice.js';
// A lattice's connectivity as acyclic logic. A site is reached when its switch is on and a neighbour
// is reached. That rule is unrolled in sweeps, down and up by turns. Simulating every input tells how
// many sweeps are needed, and which updates in them can ever matter.

/** On when its switch is on and, unless it is in the top row, one of the signals in `from` is. */
export interface FloodGate {
  /** `r2c0s1` is row 2, column 0, in sweep 1. */
  readonly signal: string;
  readonly cell: Cell;
  readonly from: readonly string[];
}

export interface FloodNetlist {
  /** Each comes after those that it reads. */
  readonly gates: FloodGate[];
  /** The lattice conducts when one of these is on. */
  readonly bottom: string[];
}

const MAX_UPDATES = 2 ** 26;

const MAX_CELL_EVALUATIONS = 2 ** 37;

export function checkUnrolling(count: number, limit: number, what: string): void {
  checkAtMost(count, limit, `Too many ${what} to unroll this lattice: the limit is ${limit}.`);
}

/** For each sweep, marks the sites that it is the first to reach for some input. */
function neededUpdates({ rows, cols, cells }: Lattice, inputCount: number): Uint8Array[] {
  const sweeps: Uint8Array[] = [];
  const area = cells.length;
  const values = new Int32Array(2 + 2 * inputCount).fill(-1, 1, 2);
  const reached = new Int32Array(area + cols);
  let evaluations = 0;
  for (let word = 0; word < wordCount(inputCount); word++) {
    for (let input = 0; input < inputCount; input++) {
      values[2 + 2 * input] = inputWord(input, word);
      values[3 + 2 * input] = ~inputWord(input, word);
    }
    reached.fill(0);
    for (let sweep = 0, undecided = -1, changed = true; changed && undecided !== 0; sweep++) {
      evaluations += 32 * area;
      checkUnrolling(evaluations, MAX_CELL_EVALUATIONS, 'cell evaluations');
      checkUnrolling((sweep + 1) * area, MAX_UPDATES, 'updates');
      sweeps[sweep] ??= new Uint8Array(area);
      changed = false;
      for (let step = 0; step < area; step++) {
        const site = sweep % 2 ? area - 1 - step : step;
        const open = values[cells[site]] & undecided & ~reached[site];
        if (open === 0) continue;
        const col = site % cols;
        const beside = (col > 0 ? reached[site - 1] : 0) | (col < cols - 1 ? reached[site + 1] : 0);
        const gained = site < cols ? open : open & (reached[site - cols] | reached[site + cols] | beside);
        if (gained === 0) continue;
        reached[site] |= gained;
        sweeps[sweep][site] = 1;
        changed = true;
      }
      for (let site = (rows - 1) * cols; site < area; site++) undecided &= ~reached[site];
    }
  }
  return sweeps;
}

/** Each sweep is the sites to update, in order. */
export function unrolled(lattice: Lattice, sweeps: readonly (readonly number[])[]): FloodNetlist {
  const { rows, cols, cells } = lattice;
  const gates: FloodGate[] = [];
  const latest = new Map<number, string>();
  const lastRead = new Map<number, string>();
  const signalsAt = (sites: readonly number[]): string[] => sites.flatMap((site) => latest.get(site) ?? []);
  for (const [sweep, sites] of sweeps.entries()) {
    for (const site of sites) {
      const [row, col] = [Math.floor(site / cols), site % cols];
      const around = [site - cols, col > 0 ? site - 1 : -1, col < cols - 1 ? site + 1 : -1, site + cols];
      const signal = `r${row}c${col}s${sweep}`;
      const from = row === 0 ? [] : signalsAt(around);
      if (row > 0 ? from.length === 0 || String(from) === lastRead.get(site) : latest.has(site)) continue;
      gates.push({ signal, cell: cells[site], from });
      lastRead.set(site, String(from));
      latest.set(site, signal);
    }
  }
  return { gates, bottom: signalsAt(Array.from({ length: cols }, (_, col) => (rows - 1) * cols + col)) };
}

export function tabulatedFlood(lattice: Lattice, inputCount: number): FloodNetlist {
  const sweeps = neededUpdates(lattice, inputCount).map((needed) =>
    [...needed.keys()].filter((site) => needed[site]),
  );
  return unrolled(
    lattice,
    sweeps.map((sites, sweep) => (sweep % 2 ? sites.reverse() : sites)),
  );
}
