/** What the papers fix, and what we chose so that their algorithms fit in seconds instead of hours. */
export const TUNING = {
  /** The papers' own limit on the gap between a part's upper and lower bound. */
  dulb: 31,
  /** Seconds for one SAT problem in the first round. Many parts share the time, and most answers are quick. */
  firstSlice: 0.03,
  /** The same for the search on a whole function, which has few problems and needs the hard answers. */
  firstWholeSlice: 0.5,
  /** Each round starts its undecided problems afresh, so the slices grow fast enough to hide that waste. */
  sliceGrowth: 3,
  /** Seconds for one of THYESTES's two-column problems. Nearly all take milliseconds. */
  pairSlice: 0.5,
  /** The share of PHAEDRA's time that TROADES may spend on the upper bound. */
  upperBoundShare: 0.4,
  /** After the first round, a height is worked on only if its merged area is within this factor of the best. */
  heightSlack: 1.15,
  /** Undecided widths in a row after which a part is given up at one height for the round. */
  widthsTried: 3,
  /** Partners tried for one product, which keeps pairing linear on huge covers. */
  partnersTried: 256,
  /** Swapping products between halves is cubic, so larger covers keep their first split. */
  maxProductsSwapped: 128,
  /** Wrong minterms compared when choosing the next one to add to a formula. */
  counterexamplesCompared: 256,
  /** Larger formulas are skipped: one clause per path and minterm would take most of a gigabyte. */
  maxPaths: 20_000,
  /** Larger shapes are skipped: no SAT problem near this size was ever decided. */
  maxArea: 256,
} as const;
