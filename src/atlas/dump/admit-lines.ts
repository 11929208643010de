// Takes a dump's lines through admission.

import type { ClassForm, Identified } from '../../admission/functions.js';
import { identify } from '../../admission/functions.js';
import type { VerifiedHyperterm, VerifiedLattice, VerifiedLayout } from '../../admission/solutions.js';
import { admitHyperterm, admitLattice, admitLayout } from '../../admission/solutions.js';
import { functionOfCircuit } from '../../formats/function/build-output.js';
import { readHyperterm } from '../../formats/hyperterm/read-hyperterm.js';
import { countGates } from '../../hyperterm/hyperterm.js';
import { resolveProblem } from '../../hyperterm/problem.js';
import type { Lattice, Shape } from '../../lattice/lattice.js';
import { createFunction, MAX_INPUTS, shrinkToSupport } from '../../logic/boolean-function.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { isWide, unpackCircuit } from '../../logic/wide-function.js';
import type { StoredTables } from '../../store/tables.js';
import { functionOfTables } from '../../store/tables.js';
import { AtlasError } from '../../support/atlas-error.js';
import type { LineOf, Placed } from './dump-format.js';

const BRIEF_PATH_STEPS: number = 50_000;

export function refused({ where }: { where: string }, cause: string): AtlasError {
  return new AtlasError('BAD_INPUT', `${where} is refused. ${cause}`);
}

export async function atLine<Result>(
  line: { where: string },
  admit: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await admit();
  } catch (error) {
    throw error instanceof AtlasError ? refused(line, error.message) : error;
  }
}

export function tablesOfLine({
  onSet,
  careSet,
}: StoredTables): Pick<LineOf<'function'>, 'on' | 'care' | 'circuit'> {
  const [on, care] = [onSet, careSet].map((bytes) => Buffer.from(bytes).toString('base64'));
  return care === '' ? { circuit: on } : { on, care };
}

function functionOfLine({ inputs, on, care, circuit }: LineOf<'function'>): AnyFunction | string {
  const isCircuit = inputs.length > MAX_INPUTS;
  const [onSet, careSet] = [isCircuit ? circuit : on, care].map((text = '') =>
    Uint8Array.from(Buffer.from(text, 'base64')),
  );
  const bytes = Math.max(4, 2 ** inputs.length / 8);
  if (isCircuit && onSet.length % 4 !== 0)
    throw new AtlasError('BAD_INPUT', 'The circuit must be whole words of 4 bytes.');
  if (!isCircuit && (onSet.length !== bytes || careSet.length !== bytes))
    throw new AtlasError('BAD_INPUT', `Each table must have ${bytes} bytes.`);
  const given = functionOfTables({ onSet, careSet }, inputs);
  return isWide(given)
    ? functionOfCircuit(unpackCircuit(given), inputs)
    : shrinkToSupport(createFunction(inputs, given.on, given.care));
}

export function identifyLine(line: LineOf<'function'>): Identified {
  const fn = functionOfLine(line);
  if (typeof fn === 'string') throw new AtlasError('LIMIT_EXCEEDED', `The function ${fn}`);
  if (!line.inputs.every((name) => line.declaredInputs.includes(name)))
    throw new AtlasError('BAD_INPUT', 'An input is not among the declared ones.');
  if (fn.inputs.length < line.inputs.length)
    throw new AtlasError('BAD_INPUT', 'The function does not depend on all its inputs.');
  return identify(fn);
}

function gridOf({ rows, cols, cells }: Shape & { cells: number[] }): Lattice {
  return { rows, cols, cells: Uint8Array.from(cells) };
}

export function admitLatticeLines(
  form: ClassForm,
  lines: readonly Placed<'lattice'>[],
): Promise<VerifiedLattice[]> {
  const admit = (line: Placed<'lattice'>): VerifiedLattice =>
    admitLattice(form, gridOf(line), line.delayUnknown ? BRIEF_PATH_STEPS : undefined);
  return Promise.all(lines.map((line) => atLine(line, () => admit(line))));
}

export function admitLayoutLine(form: ClassForm, line: LineOf<'layout'>): VerifiedLayout {
  return admitLayout(form, {
    lattice: gridOf(line),
    layers: line.layers.map((codes) => Uint8Array.from(codes)),
  });
}

export function admitHypertermLine(
  { problem, hyperterm: text }: LineOf<'hyperterm'>,
  isLeast: boolean,
): VerifiedHyperterm {
  const hyperterm = readHyperterm(text, problem);
  return admitHyperterm(
    resolveProblem(problem).problem,
    hyperterm,
    isLeast ? countGates(hyperterm.tree).gates : undefined,
  );
}
