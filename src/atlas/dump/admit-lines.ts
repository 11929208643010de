// Takes a dump's lines through the verifier. Run these on a worker thread.
import { readHyperterm } from '../../formats/hyperterm/read-hyperterm.js';
import { resolveProblem } from '../../hyperterm/problem.js';
import { type Lattice, substituteInputs } from '../../lattice/lattice.js';
import { type BooleanFunction, createFunction, shrinkToSupport } from '../../logic/boolean-function.js';
import { fingerprint } from '../../logic/fingerprint.js';
import { renameLayout } from '../../store/renaming.js';
import { functionOfTables } from '../../store/tables.js';
import {
  admitHyperterm,
  admitLattice,
  admitLayout,
  type VerifiedHyperterm,
  type VerifiedLattice,
  type VerifiedLayout,
} from '../../store/verified.js';
import { AtlasError } from '../../support/atlas-error.js';
import type { LineOf, LineType } from './dump-format.js';

export type Numbered<Type extends LineType> = LineOf<Type> & { readonly lineNumber: number };

/** A line with the representative of its function's class, and the way there. */
export interface Placed<Line> {
  readonly line: Line;
  readonly representative: BooleanFunction;
  readonly toCanonical: readonly number[];
}

export function refused({ lineNumber }: { lineNumber: number }, cause: string): AtlasError {
  return new AtlasError('BAD_INPUT', `Line ${lineNumber} of the dump is refused. ${cause}`);
}

function atLine<Result>(line: { lineNumber: number }, admit: () => Result): Result {
  try {
    return admit();
  } catch (error) {
    throw error instanceof AtlasError ? refused(line, error.message) : error;
  }
}

export function functionOfLine(line: Numbered<'function'>): BooleanFunction {
  const [onSet, careSet] = [line.on, line.care].map((text) => Uint8Array.from(Buffer.from(text, 'base64')));
  const bytes = Math.max(4, 2 ** line.inputs.length / 8);
  if (onSet.length !== bytes || careSet.length !== bytes)
    throw refused(line, `Each table must have ${bytes} bytes.`);
  const given = functionOfTables({ onSet, careSet }, line.inputs);
  const fn = atLine(line, () => createFunction(given.inputs, given.on, given.care));
  if (fingerprint(shrinkToSupport(fn)) !== fingerprint(fn))
    throw refused(line, 'The function does not depend on all its inputs.');
  return fn;
}

function gridOf(
  { rows, cols }: Omit<Lattice, 'cells'>,
  codes: readonly number[],
  inputCount: number,
): Lattice {
  if (codes.length !== rows * cols)
    throw new AtlasError('BAD_INPUT', `A ${rows}×${cols} grid cannot have ${codes.length} cells.`);
  if (codes.some((code) => code >= 2 * inputCount + 2))
    throw new AtlasError('BAD_INPUT', 'A cell names an input that the function lacks.');
  return { rows, cols, cells: Uint8Array.from(codes) };
}

export function admitLatticeLines(batch: readonly Placed<Numbered<'lattice'>>[]): VerifiedLattice[] {
  return batch.map(({ line, representative, toCanonical }) =>
    atLine(line, () =>
      admitLattice(
        representative,
        substituteInputs(gridOf(line, line.cells, toCanonical.length), toCanonical),
      ),
    ),
  );
}

export function admitLayoutLines(batch: readonly Placed<Numbered<'layout'>>[]): VerifiedLayout[] {
  return batch.map(({ line, representative, toCanonical }) =>
    atLine(line, () => {
      const [lattice, ...layers] = [line.cells, ...line.layers].map((codes) =>
        gridOf(line, codes, toCanonical.length),
      );
      return admitLayout(
        representative,
        renameLayout({ lattice, layers: layers.map(({ cells }) => cells) }, toCanonical),
      );
    }),
  );
}

export function admitHypertermLine(line: Numbered<'hyperterm'>): VerifiedHyperterm {
  return atLine(line, () =>
    admitHyperterm(resolveProblem(line.problem).problem, readHyperterm(line.hyperterm, line.problem)),
  );
}
