// Takes one function's seeded records through the verifier. Run it on a worker thread.
import { readLayoutText } from '../../formats/layout/layout-text.js';
import { cellName } from '../../lattice/cell.js';
import { type Lattice, latticeOfRows, substituteInputs } from '../../lattice/lattice.js';
import { functionOfLattice } from '../../lattice/verify.js';
import type { CanonicalForm } from '../../logic/canonical-form.js';
import { type ClassFacts, classFacts, type Identified, identify } from '../../store/functions.js';
import { renameLayout } from '../../store/renaming.js';
import {
  admitLattice,
  admitLayout,
  type VerifiedLattice,
  type VerifiedLayout,
} from '../../store/verified.js';
import { AtlasError } from '../../support/atlas-error.js';
import type { SeedFunction } from './record-files.js';

export interface AdmittedRecords {
  /** The function, when it had to be read back from its first lattice. */
  readonly readBack?: Identified & { readonly facts: ClassFacts };
  /** In the order of the record's. */
  readonly lattices: { readonly verified: VerifiedLattice; readonly layouts: VerifiedLayout[] }[];
}

const BRIEF_PATH_STEPS: number = 50_000;

export function latticeOfSeed(rows: readonly string[], inputs: readonly string[]): Lattice {
  const codes = new Map(
    Array.from({ length: 2 * inputs.length + 2 }, (_, cell) => [cellName(cell, inputs), cell]),
  );
  const codeOf = (name: string): number => {
    const cell = codes.get(name);
    if (cell === undefined) throw new AtlasError('BAD_INPUT', `A cell holds "${name}", which is no input.`);
    return cell;
  };
  return latticeOfRows(rows.map((row) => row.split(' ').map(codeOf)));
}

function readBackOf({
  lattices,
  inputs,
  fingerprint,
}: SeedFunction): NonNullable<AdmittedRecords['readBack']> {
  const identified = identify(functionOfLattice(latticeOfSeed(lattices[0].cells, inputs), inputs));
  if (identified.fingerprint !== fingerprint)
    throw new AtlasError('BAD_INPUT', 'Its first lattice does not match its fingerprint.');
  return { ...identified, facts: classFacts(identified.canonical.fn) };
}

/** `stored` is the form of the function that the atlas has under the record's label, if any. */
export function admitRecords(record: SeedFunction, stored?: CanonicalForm): AdmittedRecords {
  try {
    let readBack: AdmittedRecords['readBack'];
    let form = stored;
    if (!form) {
      readBack = readBackOf(record);
      form = readBack.canonical;
    }
    const { fn, toCanonical } = form;
    const lattices = record.lattices.map(({ cells, delayUnknown, layouts = [] }) => ({
      verified: admitLattice(
        fn,
        substituteInputs(latticeOfSeed(cells, record.inputs), toCanonical),
        delayUnknown && BRIEF_PATH_STEPS,
      ),
      layouts: layouts.map(({ text }) =>
        admitLayout(fn, renameLayout(readLayoutText(text.join('\n'), record.inputs), toCanonical)),
      ),
    }));
    return { readBack, lattices };
  } catch (error) {
    if (!(error instanceof AtlasError)) throw error;
    throw new AtlasError(error.code, `The seeded record of ${record.label} is refused. ${error.message}`);
  }
}
