/** The tuned options of `negotiated`. Costs are in sites of wire. */
export const TUNING = {
  /** What sharing a site multiplies its price by at first. Low, so that nets start on their best routes. */
  firstPressure: 2,
  switchDiscount: 0.3,
  wideShare: 0.02,
  starts: 24,
  freshShare: 0.1,
  firstEffort: 0.1,
  leastEffort: 0.01,
  recordFade: 1.01,
  pressureGrowth: 1.15,
  /** Bounded, because past this a net takes any detour sooner than ask another net to move. */
  maxPressure: 6,
  /** Added to a site's price for each round in which it is shared. */
  historyStep: 0.3,
  /** Old quarrels fade, or every site would end up equally dear. */
  historyDecay: 0.99,
  /** Wires rerouted in a round though they share nothing, for each shared site: they take up freed room. */
  refreshShare: 0.5,
  /** Rounds without a new low in shared sites before an attempt is given up. */
  patience: 40,
  /** An attempt that is within this many shared sites of success gets more patience. */
  nearMiss: 6,
  nearMissPatience: 4,
  /** What an mc-area costs beyond its wire: the vias that reach it. */
  viaCost: 2,
  /** Moves of the wire-length annealer for each pair of lines, and the most cells that they may visit. */
  movesPerLinePair: 30,
  maxAnnealingWork: 6e7,
  /** Starting temperatures, as multiples of the root of the mean side, for a new and a reheated arrangement. */
  freshHeat: 1.2,
  reheat: 0.5,
  finalTemperature: 0.3,
  /** Where switches can move: what crossing one multiplies a site's price by. */
  trespass: 2,
  pull: 1,
  hastyReach: 6,
  hastyStarts: 12,
  /** Sites whose wire is rerouted in each round, as a share of all. */
  restlessShare: 0.02,
} as const;
