import { type AnyGrid, type Lattice, namedCells } from '../../lattice/lattice.js';
import { checkAmong } from '../../support/atlas-error.js';
import { latticeSvg, type SvgOptions } from './lattice-svg.js';
import { type SpiceOptions, writeSpice } from './spice.js';
import { latticeBlif, latticeVerilog, type NetlistOptions } from './write-netlist.js';

/** Each format takes those that concern it. */
export type WriteOptions = NetlistOptions & SvgOptions & SpiceOptions;

type Writer = (lattice: Lattice, inputs: readonly string[], options: WriteOptions) => string;

export function latticeText(lattice: AnyGrid, inputs: readonly string[]): string {
  const cells = namedCells(lattice, inputs);
  const widths = cells[0].map((_, col) => cells.reduce((width, row) => Math.max(width, row[col].length), 0));
  return cells
    .map(
      (row) =>
        `${row
          .map((cell, col) => cell.padEnd(widths[col]))
          .join(' ')
          .trimEnd()}\n`,
    )
    .join('');
}

function latticeJson(lattice: Lattice, inputs: readonly string[]): string {
  return `${JSON.stringify({ rows: lattice.rows, cols: lattice.cols, inputs, cells: namedCells(lattice, inputs) })}\n`;
}

const WRITERS = {
  text: latticeText,
  json: latticeJson,
  svg: latticeSvg,
  blif: latticeBlif,
  verilog: latticeVerilog,
  spice: writeSpice,
} satisfies Record<string, Writer>;

/** `text`, `json`, `svg`, `blif`, `verilog` or `spice`. */
export type LatticeFormat = keyof typeof WRITERS;

/** Every format that `writeLattice` takes. */
export const LATTICE_FORMATS: readonly LatticeFormat[] = Object.keys(WRITERS) as LatticeFormat[];

/** `inputs` are the names that the lattice's literals index. */
export function writeLattice(
  lattice: Lattice,
  inputs: readonly string[],
  format: LatticeFormat = 'text',
  options: WriteOptions = {},
): string {
  checkAmong('lattice format', format, LATTICE_FORMATS);
  const write: Writer = WRITERS[format];
  return write(lattice, inputs, options);
}
