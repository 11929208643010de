// Takes a dump's lines through admission.

import { type ClassForm, type Identified, identify } from '../../admission/functions.js';
import {
  admitLattice,
  admitLayout,
  orRefusal,
  type VerifiedLattice,
  type VerifiedLayout,
  type VerifiedSolution,
} from '../../admission/solutions.js';
import { functionOfCone } from '../../formats/function/build-output.js';
import type { Lattice, Shape } from '../../lattice/lattice.js';
import { createFunction, MAX_INPUTS, shrinkToSupport } from '../../logic/boolean-function.js';
import { type AnyFunction, isWide, unpackCone } from '../../logic/wide-function.js';
import { formatOf } from '../../problems/registry.js';
import { functionOfTables, type StoredTables } from '../../store/tables.js';
import { AtlasError, badInput, type ErrorDetails } from '../../support/atlas-error.js';
import { UNDECIDED } from '../../wide/input-solver.js';
import type { LineOf, Placed } from './dump-format.js';

const BRIEF_PATH_STEPS: number = 50_000;

export function refused({ where }: { where: string }, cause: string, details?: ErrorDetails): AtlasError {
  return new AtlasError('BAD_INPUT', `${where} is refused. ${cause}`, details);
}

export async function atLine<Result>(
  line: { where: string },
  admit: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await admit();
  } catch (error) {
    throw error instanceof AtlasError ? refused(line, error.message, error.details) : error;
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
  const isCone = inputs.length > MAX_INPUTS;
  const [onSet, careSet] = [isCone ? circuit : on, care].map((text = '') =>
    Uint8Array.from(Buffer.from(text, 'base64')),
  );
  const bytes = Math.max(4, 2 ** inputs.length / 8);
  if (isCone && onSet.length % 4 !== 0) throw badInput('The field `circuit` must be whole words of 4 bytes.');
  if (!isCone && (onSet.length !== bytes || careSet.length !== bytes))
    throw badInput(`Each table must have ${bytes} bytes.`);
  const given = functionOfTables({ onSet, careSet }, inputs);
  return isWide(given)
    ? functionOfCone(unpackCone(given), inputs)
    : shrinkToSupport(createFunction(inputs, given.on, given.care));
}

export function identifyLine(line: LineOf<'function'>): Identified {
  const fn = functionOfLine(line);
  if (typeof fn === 'string') throw new AtlasError('LIMIT_EXCEEDED', `The function ${fn}`, UNDECIDED);
  if (!line.inputs.every((name) => line.declaredInputs.includes(name)))
    throw badInput('An input is not among the declared ones.');
  if (fn.inputs.length < line.inputs.length)
    throw badInput('The function does not depend on all its inputs.');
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

export function admitSolutionLine(line: LineOf<'solution'>, isLeast: boolean): VerifiedSolution {
  const format = formatOf(line);
  const { data, error } = format.subject.safeParse(line.problem);
  if (error) throw new AtlasError('PARSE_ERROR', `problem: ${error.issues[0].message}.`);
  return orRefusal(format.judge(data, line.body, isLeast));
}
