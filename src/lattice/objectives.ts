// What makes one solution better than another. docs/development.md says how to add an objective.
import type { Measure, Ranking } from '../support/front.js';
import type { Shape } from './lattice.js';

/** The figures by which a lattice, a layout, a run's result or a paper's claim is judged. Null is unknown. */
export interface Size extends Partial<Shape> {
  readonly area: number;
  readonly layers?: number | null;
  readonly criticalPath?: number | null;
}

/** A layout is a lattice with its wiring. */
export type SolutionType = 'lattice' | 'layout';

export interface Objective {
  readonly ranks: SolutionType;
  /** The objective's value, and then what settles ties. The value must be in proportion to the area. */
  readonly ranking: Ranking<Size>;
  /** In LaTeX, for a table's footnote. */
  readonly formula: string;
}

export const MEASURES = {
  area: ({ area }) => area,
  delay: ({ criticalPath }) => criticalPath ?? Infinity,
  layers: ({ layers }) => layers ?? Infinity,
  /** The switches count as one level. */
  volume: ({ area, layers }) => area * ((layers ?? Infinity) + 1),
} as const satisfies Record<string, Measure<Size>>;

export const OBJECTIVES = {
  area: { ranks: 'lattice', ranking: [MEASURES.area, MEASURES.delay], formula: 'Rows $\\times$ columns' },
  volume: {
    ranks: 'layout',
    ranking: [MEASURES.volume],
    formula: 'Rows $\\times$ columns $\\times$ (layers + 1)',
  },
} as const satisfies Record<string, Objective>;

/** What a synthesis makes least: `area`, or the `volume` of a lattice and its layout together. */
export type ObjectiveName = keyof typeof OBJECTIVES;

/** What each type of solution trades against what. Every record of that type lies on this front. */
export const FRONTS: Readonly<Record<SolutionType, Ranking<Size>>> = {
  lattice: [MEASURES.area, MEASURES.delay],
  layout: [MEASURES.layers, MEASURES.area],
};
