import { deserialize, serialize } from 'node:v8';
import { type Identified, identify } from '../../admission/functions.js';
import { admitLattice, type VerifiedLattice } from '../../admission/solutions.js';
import { anyFunctionOfLattice } from '../../formats/function/build-output.js';
import { type FunctionFile, functionOf } from '../../formats/function/read-functions.js';
import { readLatticeAlone } from '../../formats/lattice/read-lattice.js';
import { formulaLattice } from '../../lattice/formula-lattice.js';
import type { CanonicalForm } from '../../logic/canonical-form.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { badInput, withinLimits } from '../../support/atlas-error.js';
import { limitOf, limitVariable } from '../../support/host-limits.js';
import { viewOf } from '../../view/view.js';
import { readSource, type Source } from './source.js';

/** A function that has no label, over its true support. */
export interface GivenFunction {
  readonly fn: AnyFunction;
  readonly contentHash: string;
  readonly declaredInputs: readonly string[];
  /** Serialized, since only threads read it, and it may have a million nodes. */
  readonly formula?: Uint8Array;
}

export function givenFunction(whole: AnyFunction): GivenFunction {
  const fn = viewOf(whole).overSupport();
  return { fn, contentHash: viewOf(fn).contentHash(), declaredInputs: whole.inputs };
}

export function readOneFunction(source: Source): GivenFunction {
  const { inputs, outputs, outputCount } = readSource(source, source.options.output ?? 0);
  if (source.options.output === undefined && outputCount > 1)
    throw badInput(`The text has ${outputCount} outputs. Choose one with \`output\`, counted from 0.`);
  return {
    ...givenFunction(functionOf(outputs[0])),
    declaredInputs: inputs,
    formula: outputs[0].formula && serialize(outputs[0].formula),
  };
}

export function readLatticeFunction(text: string): GivenFunction {
  const { lattice, inputs } = readLatticeAlone(text);
  return { ...givenFunction(anyFunctionOfLattice(lattice, inputs)), declaredInputs: inputs };
}

/** Null when the formula's lattice is too large. */
export function composeFormula(
  formula: Uint8Array,
  canonical: CanonicalForm<AnyFunction>,
): VerifiedLattice | null {
  return withinLimits(() => admitLattice(canonical, formulaLattice(deserialize(formula))));
}

export interface IdentifiedFile extends Pick<FunctionFile, 'inputs' | 'warnings'> {
  readonly outputs: (Identified & { readonly output: number; readonly outputName: string | null })[];
}

/** An output past a limit becomes a warning. */
export function readIdentified(source: Source): IdentifiedFile {
  const file = readSource(source);
  const problems = file.outputs.flatMap(({ problem }) => problem ?? []);
  const outputs = file.outputs.flatMap(({ fn, index, name }) => {
    const identified = fn && withinLimits(() => identify(fn));
    if (fn && !identified)
      problems.push(
        `Output ${index} took the SAT solver more than ${limitOf('satSeconds')} s. ${limitVariable('satSeconds')} raises that.`,
      );
    return identified ? { ...identified, output: index, outputName: name } : [];
  });
  return { inputs: file.inputs, warnings: [...new Set([...file.warnings, ...problems])], outputs };
}
