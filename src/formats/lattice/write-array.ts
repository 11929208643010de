import type { LatticeArray } from '../../circuit/array.js';
import { inputOf, isConstant, literalCell } from '../../lattice/cell.js';
import { type AnyGrid, namedCells, type Shape } from '../../lattice/lattice.js';
import { latticeSvg, type Plate } from './lattice-svg.js';
import { latticeText } from './write-lattice.js';
export interface NamedOutput {
  readonly name: string;
  /** The names that its lattice's literals index. */
  readonly inputs: readonly string[];
}

export interface WrittenArray extends Shape {
  readonly area: number;
  readonly paddedArea: number;
  readonly cells: string[][];
  readonly outputs: readonly Plate[];
}

export const ARRAY_FORMATS = ['text', 'json', 'svg'] as const;

function wholeGrid(
  { rows, cols, parts }: LatticeArray,
  outputs: readonly NamedOutput[],
): { grid: AnyGrid; inputs: string[] } {
  const inputs = [...new Set(outputs.flatMap((output) => output.inputs))];
  const cells = new Uint32Array(rows * cols);
  for (const [at, { firstCol, lattice }] of parts.entries()) {
    const literals = outputs[at].inputs.map((name) => literalCell(inputs.indexOf(name)));
    for (const [site, cell] of lattice.cells.entries()) {
      const place = Math.floor(site / lattice.cols) * cols + firstCol + (site % lattice.cols);
      cells[place] = isConstant(cell) ? cell : literals[inputOf(cell)] ^ (cell & 1);
    }
  }
  return { grid: { rows, cols, cells }, inputs };
}

function platesOf({ parts }: LatticeArray, outputs: readonly NamedOutput[]): Plate[] {
  return parts.map(({ firstCol, lattice }, at) => ({ name: outputs[at].name, firstCol, cols: lattice.cols }));
}

export function arrayJson(array: LatticeArray, outputs: readonly NamedOutput[]): WrittenArray {
  const { rows, cols, paddedArea } = array;
  const { grid, inputs } = wholeGrid(array, outputs);
  return {
    rows,
    cols,
    area: rows * cols,
    paddedArea,
    outputs: platesOf(array, outputs),
    cells: namedCells(grid, inputs),
  };
}

/** The whole array as one grid. `outputs` name its parts, in order. */
export function writeArray(
  array: LatticeArray,
  outputs: readonly NamedOutput[],
  format: (typeof ARRAY_FORMATS)[number] = 'text',
): string {
  if (format === 'json') return `${JSON.stringify(arrayJson(array, outputs))}\n`;
  const { grid, inputs } = wholeGrid(array, outputs);
  const plates = platesOf(array, outputs);
  if (format === 'svg') return latticeSvg(grid, inputs, { plates });
  const notes = plates.map(
    ({ name, firstCol, cols }) =>
      `# ${JSON.stringify(name)}: columns ${firstCol} to ${firstCol + cols - 1}\n`,
  );
  return notes.join('') + latticeText(grid, inputs);
}
