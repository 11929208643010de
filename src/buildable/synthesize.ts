import type { AnyFunction } from '../logic/wide-function.js';
import { resolveParameters } from '../synthesis/parameters.js';
import {
  type SynthesisOptions as LatticeOptions,
  type SynthesisResult as LatticeResult,
  synthesize as synthesizeLattice,
} from '../synthesis/synthesize.js';
import { type GivenGoal, goalOf } from './given-goal.js';
import { type BuildHooks, type BuildResult, synthesizeBuildable } from './synthesize-buildable.js';

export interface SynthesisOptions extends LatticeOptions, GivenGoal, BuildHooks {}

/** It has `layout` and `front` if the objective is volume or the layers are limited. */
export interface SynthesisResult extends LatticeResult, Partial<Pick<BuildResult, 'layout' | 'front'>> {}

/** Finds a lattice of least area, or with `objective` or `maxLayers` a lattice and its layout together. */
export async function synthesize(fn: AnyFunction, options: SynthesisOptions = {}): Promise<SynthesisResult> {
  const goal = goalOf(options);
  return goal
    ? synthesizeBuildable(fn, goal, resolveParameters(options), options)
    : synthesizeLattice(fn, options);
}
