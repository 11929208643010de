// Says in the lines of a dump what the seeds hold, so that both enter the same way.

import { anyFunctionOfLattice } from '../../formats/function/build-output.js';
import { readLayoutText } from '../../formats/layout/layout-text.js';
import { cellName } from '../../lattice/cell.js';
import { type Lattice, latticeOfRows } from '../../lattice/lattice.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { storedTables } from '../../store/tables.js';
import { badInput } from '../../support/atlas-error.js';
import { fingerprintOf } from '../../view/view.js';
import { tablesOfLine } from '../dump/admit-lines.js';
import type { DumpCredit, Placed } from '../dump/dump-format.js';
import type { RecordFile, SeedCredit, SeedFunction } from './record-files.js';

export function latticeOfSeed(rows: readonly string[], inputs: readonly string[]): Lattice {
  const codes = new Map(
    Array.from({ length: 2 * inputs.length + 2 }, (_, cell) => [cellName(cell, inputs), cell]),
  );
  const codeOf = (name: string): number => {
    const cell = codes.get(name);
    if (cell === undefined) throw badInput(`A cell holds "${name}", which is no input.`);
    return cell;
  };
  return latticeOfRows(rows.map((row) => row.split(' ').map(codeOf)));
}

/** A fully specified function, from its first lattice. */
export function readBack({ lattices, inputs, fingerprint: expected }: SeedFunction): AnyFunction {
  const fn = anyFunctionOfLattice(latticeOfSeed(lattices[0].cells, inputs), inputs);
  if (fingerprintOf(fn) === expected) return fn;
  throw badInput('Its first lattice does not match its fingerprint.');
}

export function whereOf({ label }: SeedFunction): { where: string } {
  return { where: `The seeded record of ${label}` };
}

function creditOf({ algorithm, contributor, date, seconds, reference }: SeedCredit): DumpCredit {
  return { algorithm, contributor, date, seconds: seconds ?? null, reference, hidden: false };
}

/** The lines of one function. `nextId` numbers them. */
export function* recordLines(
  { benchmark, ...file }: RecordFile,
  record: SeedFunction,
  fn: AnyFunction,
  nextId: () => number,
): Generator<Placed> {
  const { label, inputs, outputName = null } = record;
  const declaredInputs = [...new Set([...file.declaredInputs, ...inputs])];
  const own = { ...whereOf(record), function: nextId() };
  const place = { benchmark, output: Number(label.split(':')[1]), outputName };
  yield {
    ...own,
    type: 'function',
    id: own.function,
    place,
    inputs,
    declaredInputs,
    searched: record.searched,
    ...tablesOfLine(storedTables(fn)),
  };
  for (const { maxDelay = null, ...proof } of record.refuted)
    yield { ...own, type: 'refutation', ...proof, maxDelay, date: new Date().toISOString() };
  for (const seed of record.lattices) {
    const { algorithm, date, delayUnknown, layouts = [], runs = [] } = seed;
    const [id, { rows, cols, cells }] = [nextId(), latticeOfSeed(seed.cells, inputs)];
    yield {
      ...own,
      type: 'lattice',
      id,
      rows,
      cols,
      cells: [...cells],
      derivedFrom: null,
      delayUnknown,
      ...creditOf(seed),
    };
    const cold = {
      ...own,
      type: 'run',
      kind: 'SYNTHESIS',
      warm: false,
      lattice: id,
      solution: null,
      outcome: null,
    } as const;
    for (const run of runs) yield { ...cold, ...run, algorithm, date, layout: null };
    for (const wiring of layouts) {
      const { lattice, layers } = readLayoutText(wiring.text.join('\n'), inputs);
      const grids = { ...lattice, cells: [...lattice.cells], layers: layers.map((sites) => [...sites]) };
      const layout = nextId();
      yield { ...own, type: 'layout', id: layout, lattice: id, ...grids, ...creditOf(wiring) };
      for (const run of wiring.runs ?? [])
        yield { ...cold, ...run, algorithm: wiring.algorithm, date: wiring.date, layout };
    }
  }
}
