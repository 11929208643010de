// Each takes a solution as it is stored, and the function in whose inputs it is wanted.

import { strToU8, zipSync } from 'fflate';
import { renameLayout } from '../../admission/renaming.js';
import { nameFunction } from '../../formats/lattice/name-function.js';
import { type LatticeFormat, type WriteOptions, writeLattice } from '../../formats/lattice/write-lattice.js';
import { layoutJson } from '../../formats/layout/layout-json.js';
import { layoutSvg } from '../../formats/layout/layout-svg.js';
import { conductingPath } from '../../lattice/conducting-path.js';
import { type Lattice, substituteInputs } from '../../lattice/lattice.js';
import type { Layout } from '../../layout/layout.js';
import { type Net, netsOf } from '../../layout/nets.js';
import type { Minterm } from '../../logic/wide-function.js';
import type { FunctionRow } from '../../store/functions.js';
import { limitError, limitOf } from '../../support/host-limits.js';

type Member = Pick<FunctionRow, 'inputs' | 'fromCanonical'>;

export function exportLattice(
  stored: Lattice,
  fn: Member,
  format: LatticeFormat,
  options: WriteOptions & { readonly name?: string },
): string {
  const file = writeLattice(substituteInputs(stored, fn.fromCanonical), fn.inputs, format, options);
  return options.name ? nameFunction(file, format, options.name) : file;
}

export interface ArchivedLattice {
  readonly stored: Lattice;
  readonly fn: Member & { readonly label: string | null };
  readonly maxDelay?: number;
}

/** A ZIP file in base64. */
export function archiveLattices(lattices: readonly ArchivedLattice[], csv: string): string {
  const files = lattices.map(({ stored, fn, maxDelay }) => [
    `lattices/${maxDelay === undefined ? '' : `delay-${maxDelay}/`}${fn.label?.replace(':', '-')}.txt`,
    strToU8(exportLattice(stored, fn, 'text', { name: fn.label as string })),
  ]);
  return Buffer.from(zipSync({ 'records.csv': strToU8(csv), ...Object.fromEntries(files) })).toString(
    'base64',
  );
}

export function findConductingPath(stored: Lattice, fn: Member, minterm: Minterm): readonly number[] | null {
  return conductingPath(substituteInputs(stored, fn.fromCanonical), minterm);
}

export function exportLayout(stored: Layout, fn: Member): string {
  return JSON.stringify(layoutJson(renameLayout(stored, fn.fromCanonical), fn.inputs));
}

export function drawLayer(stored: Layout, fn: Member, layer: number): string {
  return layoutSvg(renameLayout(stored, fn.fromCanonical), fn.inputs, layer);
}

export function findNets(stored: Layout, fn: Member): Net[] {
  const nets = netsOf(renameLayout(stored, fn.fromCanonical));
  if (nets.reduce((sum, { wires, vias }) => sum + wires.length + vias.length, 0) > limitOf('answerItems'))
    throw limitError('answerItems');
  return nets;
}
