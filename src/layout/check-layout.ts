// The rules of Bernasconi et al. (2019), assumptions 1 to 4. The checker shares no code with the routers.
import { cellName, inputOf, isConstant } from '../lattice/cell.js';
import type { Layout, Site } from './layout.js';

export interface LayoutRejection {
  readonly valid: false;
  /** Counts layers, rows and columns from 1. */
  readonly message: string;
  /** The literal's name. Absent, like `site`, only if the layout is misshapen. */
  readonly net?: string;
  readonly site?: Site;
}

export type LayoutVerdict = { readonly valid: true } | LayoutRejection;

function findMisshape({ lattice, layers }: Layout, inputs: readonly string[]): string | undefined {
  const { rows, cols, cells } = lattice;
  for (const [index, grid] of [cells, ...layers].entries()) {
    const name = index === 0 ? 'The lattice' : `Layer ${index}`;
    if (grid.length !== rows * cols) return `${name} has ${grid.length} sites instead of ${rows}×${cols}.`;
    if (grid.some((cell) => inputOf(cell) >= inputs.length))
      return `${name} uses an input beyond the function's ${inputs.length}.`;
  }
  return undefined;
}

/** Checks the wiring only. Whether the lattice computes its function is for `verify`. */
export function checkLayout(layout: Layout, inputs: readonly string[]): LayoutVerdict {
  const misshape = findMisshape(layout, inputs);
  if (misshape) return { valid: false, message: misshape };

  const { rows, cols, cells } = layout.lattice;
  const area = rows * cols;
  const holders = new Uint8Array(area * layout.layers.length);
  for (const [index, layer] of layout.layers.entries()) holders.set(layer, index * area);
  const locate = (at: number): Site => ({
    layer: Math.floor(at / area),
    row: Math.floor(at / cols) % rows,
    col: at % cols,
  });
  const place = (at: number): string => {
    const { layer, row, col } = locate(at);
    return `layer ${layer + 1}, row ${row + 1}, column ${col + 1}`;
  };
  const reject = (literal: number, at: number, fault: string): LayoutRejection => {
    const net = cellName(literal, inputs);
    return { valid: false, message: `Net ${net} ${fault}.`, net, site: locate(at) };
  };

  const firstSwitches = new Map<number, number>();
  for (const [at, cell] of cells.entries()) {
    if (isConstant(cell)) continue;
    if (holders[at] !== cell) return reject(cell, at, `does not hold the site of its switch at ${place(at)}`);
    if (!firstSwitches.has(cell)) firstSwitches.set(cell, at);
  }

  const reached = new Uint8Array(holders.length);
  const withLead = new Set<number>();
  for (const [literal, start] of firstSwitches) {
    const pending = [start];
    for (let at = pending.pop(); at !== undefined; at = pending.pop()) {
      if (holders[at] !== literal || reached[at]) continue;
      reached[at] = 1;
      const { layer, row, col } = locate(at);
      if (row === 0) withLead.add(literal);
      if (row > 0) pending.push(at - cols);
      if (row < rows - 1) pending.push(at + cols);
      if (col > 0) pending.push(at - 1);
      if (col < cols - 1) pending.push(at + 1);
      if (layer > 0) pending.push(at - area);
      if (layer < layout.layers.length - 1) pending.push(at + area);
    }
  }

  const stray = holders.findIndex((holder, at) => holder !== 0 && !reached[at]);
  if (stray >= 0) {
    const start = firstSwitches.get(holders[stray]);
    const fault =
      start === undefined
        ? `drives no switch, yet holds ${place(stray)}`
        : `is in pieces: ${place(stray)} is not joined to its switch at ${place(start)}`;
    return reject(holders[stray], stray, fault);
  }
  for (const [literal, start] of firstSwitches) {
    if (withLead.has(literal)) continue;
    return reject(literal, start, `has no lead: nothing joins its switch at ${place(start)} to the top row`);
  }
  return { valid: true };
}
