import { solutionTypeOf } from '../lattice/goal.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { checkSupported, resolveParameters } from '../synthesis/parameters.js';
import { synthesisAlgorithm } from '../synthesis/registry.js';
import {
  type LatticeOptions,
  type LatticeResult,
  synthesize as synthesizeLattice,
} from '../synthesis/synthesize.js';
import { type BuildHooks, type BuildResult, synthesizeBuildable } from './synthesize-buildable.js';

/** What `synthesize` is asked: its goal, its budget and its hooks. */
export interface SynthesisOptions extends LatticeOptions, BuildHooks {}

/** It has `layout` and `front` if the objective is volume or the layers are limited. */
export interface SynthesisResult extends LatticeResult, Partial<Pick<BuildResult, 'layout' | 'front'>> {}

/** Finds a lattice of least area, or with `objective` or `maxLayers` a lattice and its layout together. */
export async function synthesize(fn: AnyFunction, options: SynthesisOptions = {}): Promise<SynthesisResult> {
  const parameters = resolveParameters(options);
  checkSupported(synthesisAlgorithm(options.algorithm), parameters);
  return solutionTypeOf(parameters) === 'layout'
    ? synthesizeBuildable(fn, parameters, options)
    : synthesizeLattice(fn, options);
}
