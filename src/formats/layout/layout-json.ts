import { type Cell, cellName, isConstant } from '../../lattice/cell.js';
import { type Lattice, namedCells } from '../../lattice/lattice.js';
import { FREE, type Layout, maxLayersFor, volumeOf } from '../../layout/layout.js';
import { type Net, netsOf } from '../../layout/nets.js';
import { AtlasError } from '../../support/atlas-error.js';
import { readLattice } from '../lattice/read-lattice.js';
import { checkLimit, READ_LIMITS } from '../limits.js';
import { counted, quoted } from '../text.js';

export interface LayoutJson {
  readonly rows: number;
  readonly cols: number;
  readonly layerCount: number;
  readonly volume: number;
  readonly inputs: readonly string[];
  readonly cells: string[][];
  /** `layers[z][row][col]` is the literal whose net holds that site. */
  readonly layers: (string | null)[][][];
  readonly nets: (Omit<Net, 'literal'> & { readonly literal: string })[];
}

/** A layout in its inputs' names, as `submitLayout` takes it. */
export function layoutJson(layout: Layout, inputs: readonly string[]): LayoutJson {
  const { rows, cols } = layout.lattice;
  const nameSites = (cells: Uint8Array): (string | null)[][] =>
    namedCells({ rows, cols, cells }, inputs).map((names, row) =>
      names.map((name, col) => (cells[row * cols + col] === FREE ? null : name)),
    );
  return {
    rows,
    cols,
    layerCount: layout.layers.length,
    volume: volumeOf(layout),
    inputs,
    cells: namedCells(layout.lattice, inputs),
    layers: layout.layers.map(nameSites),
    nets: netsOf(layout).map((net) => ({ ...net, literal: cellName(net.literal, inputs) })),
  };
}

function malformed(message: string): AtlasError {
  return new AtlasError('PARSE_ERROR', message);
}

function listOf(value: unknown, length: number, owner: string, noun: string): unknown[] {
  if (Array.isArray(value) && value.length === length) return value;
  throw malformed(`${owner} must be a list of ${counted(length, noun)}, to match the lattice.`);
}

/** Accepts the same spellings as a lattice's cells do. */
function literalNamed(name: unknown, inputs: readonly string[]): Cell | undefined {
  if (typeof name !== 'string') return undefined;
  try {
    const [cell] = readLattice(JSON.stringify({ cells: [[name]] }), inputs).cells;
    return isConstant(cell) ? undefined : cell;
  } catch (error) {
    if (error instanceof AtlasError) return undefined;
    throw error;
  }
}

function readLayers(layers: unknown[], lattice: Lattice, inputs: readonly string[]): Uint8Array[] {
  const { rows, cols } = lattice;
  checkLimit(layers.length, maxLayersFor(lattice), `layers for a ${rows}×${cols} lattice`);
  const known = new Map<unknown, Cell>([[null, FREE]]);
  return layers.map((layer, index) => {
    const sites = new Uint8Array(rows * cols);
    for (const [row, names] of listOf(layer, rows, `Layer ${index + 1}`, 'row').entries()) {
      const place = `Layer ${index + 1}, row ${row + 1}`;
      for (const [col, name] of listOf(names, cols, place, 'site').entries()) {
        const literal = known.get(name) ?? literalNamed(name, inputs);
        if (literal === undefined) {
          const found = typeof name === 'string' ? quoted(name) : 'this';
          throw malformed(`${place}, column ${col + 1}: ${found} is not a literal. A free site is null.`);
        }
        known.set(name, literal);
        sites[row * cols + col] = literal;
      }
    }
    return sites;
  });
}

/** Reads `cells` and `layers` from parsed JSON, and nothing else. It neither verifies nor checks them. */
export function layoutOfJson(value: unknown, inputs: readonly string[]): Layout {
  const { cells, layers } = (value ?? {}) as { cells?: unknown; layers?: unknown };
  if (!Array.isArray(cells) || !Array.isArray(layers))
    throw malformed('A layout needs "cells", a list of rows, and "layers", a list of such lists.');
  if (!cells.every((row) => Array.isArray(row) && row.every((cell) => typeof cell !== 'object')))
    throw malformed('Each row of "cells" must be a list of literals, "0" or "1".');
  const lattice = readLattice(JSON.stringify({ cells }), inputs);
  return { lattice, layers: readLayers(layers, lattice, inputs) };
}

export function readLayoutJson(text: string, inputs: readonly string[]): Layout {
  checkLimit(text.length, READ_LIMITS.characters, 'characters');
  let value: unknown;
  try {
    value = JSON.parse(text.trim());
  } catch {
    throw malformed('The layout is not valid JSON.');
  }
  return layoutOfJson(value, inputs);
}
