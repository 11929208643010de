import type { SolverSettings } from '../../sat/solver.js';

/** What we chose so that the papers' algorithms fit in seconds instead of hours. */
export const TUNING = {
  /** Seconds for one SAT problem in a part's first round. Many parts share the time, and most answers are quick. */
  firstPartSlice: 0.015,
  /** The share of a part's problem that goes to local search before SAT. */
  walkShare: 0.7,
  /** The first slice of the search on a whole function, which has few problems and needs the hard answers. */
  firstWholeSlice: 0.5,
  /** Each round starts its undecided problems afresh, so the slices grow fast enough to hide that waste. */
  sliceGrowth: 2,
  /** Seconds for one of THYESTES's two-column problems. Nearly all take milliseconds. */
  pairSlice: 0.5,
  /** The share of PHAEDRA's time that TROADES may spend on the upper bound. */
  upperBoundShare: 0.4,
  /** The share of the time that splitting may take, so that SAT gets to work on the parts. */
  splittingShare: 0.5,
  /** And the share of that for comparing splits. */
  comparingShare: 0.3,
  /** A height's share of the time falls with this power of its likely area: 10% more area, a third of the time. */
  heightPreference: 12,
  /** The share of the parts' dichotomic searches, against 1 for the best height. They only set where heights start. */
  partAreaShare: 0.05,
  /** One part without a lattice makes its height worthless, so it gets this many shares. */
  missingPartShare: 8,
  /** The share of the time for merging and verifying improvements. */
  reportingShare: 0.03,
  /** At most 1,024 parts, since each holds a truth table. */
  maxHalvings: 10,
  /** Partners tried for one product, which keeps pairing linear on huge covers. */
  partnersTried: 256,
  /** Swapping products between halves is cubic, so larger covers keep their first split. */
  maxProductsSwapped: 128,
  /** Up to this many products, several splits are followed down, and the one with the fewest parts is kept. */
  maxProductsCompared: 32,
  /** A part whose lower bound would have to pass this is split without computing the dearer bound. */
  maxBoundSought: 48,
  /** Wrong minterms compared when choosing the next one to add to a formula. */
  counterexamplesCompared: 256,
  /** Larger formulas are skipped: one clause per path and minterm would take most of a gigabyte. */
  maxPaths: 20_000,
  /** Larger shapes are skipped: no SAT problem near this size was ever decided. */
  maxArea: 256,
} as const;

/** Our formulas are solved many times over, each briefly, so simplifying them costs more than it gains. */
export const SOLVER_SETTINGS: SolverSettings = {
  options: {
    lucky: false,
    inprocessing: false,
    preprocesslight: false,
    walk: false,
    phase: false,
    shrink: 0,
    chrono: 0,
  },
  maxMegabytes: 400,
};
