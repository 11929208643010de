// Aksoy et al. (2021), section III: s switches in series, as the pull-down of a footed dynamic gate,
// discharge the load in (8s² + 10s + 2)·R·C + (2s + 1)·R·load.
import { badInput } from '../support/atlas-error.js';
import { criticalPath } from './critical-path.js';
import type { Lattice } from './lattice.js';

/** The electrical figures of a switch and of the load. */
export interface DelayModel {
  /** One transistor's average resistance, in ohms. */
  readonly resistance: number;
  /** One drain's or source's average capacitance, in farads. */
  readonly capacitance: number;
  /** The output's capacitance, in farads. */
  readonly load: number;
}

/** The paper's figures for a 65 nm process. */
export const DEFAULT_DELAY_MODEL: DelayModel = { resistance: 2900, capacitance: 0.1e-15, load: 50e-15 };

function quantity(model: Partial<DelayModel>, name: keyof DelayModel): number {
  const value = model[name] ?? DEFAULT_DELAY_MODEL[name];
  if (Number.isFinite(value) && value >= 0) return value;
  throw badInput(`The ${name} must be a number that is not negative, but it is ${value}.`);
}

/** The Elmore delay of a path of that many switches, in seconds. */
export function pathDelay(switches: number, model: Partial<DelayModel> = {}): number {
  const inner = (8 * switches ** 2 + 10 * switches + 2) * quantity(model, 'capacitance');
  return quantity(model, 'resistance') * (inner + (2 * switches + 1) * quantity(model, 'load'));
}

/** The critical path's delay in seconds. Null when nothing conducts, or the path is too costly to find. */
export function elmoreDelay(lattice: Lattice, model: Partial<DelayModel> = {}): number | null {
  const { sites, exact } = criticalPath(lattice);
  const seconds = pathDelay(sites.length, model);
  return exact && sites.length > 0 ? seconds : null;
}
