/** Measured on functions of 6 to 14 inputs. docs/search.md explains each. */
export const TUNING = {
  temperature: 0.2,
  /** Under a delay limit, where chance moves keep opening long paths. */
  limitedTemperature: 0.15,
  /** The weight that a wrong minterm gains in a sweep: at first, at least and at most. */
  firstRaise: 0.02,
  leastRaise: 0.001,
  mostRaise: 0.1,
  leastLimitedRaise: 0.004,
  /** The step grows by this factor after a turn that came within `fewFaults` of success, and else shrinks by it. */
  raiseFactor: 1.15,
  fewFaults: 2,
  /** Weights decay by this much in a sweep at the least step, and by a power of the step's growth more. */
  leastDecay: 0.00005,
  decayPower: 0.4,
  /** Under a delay limit, what a cell pays for not being 0. Idle cells would open paths for nothing. */
  surcharge: 0.3,
  /** A long path's step over a minterm's. */
  pathShare: 3,
  /** A minterm that is wrong after this many turns in a row is set right by force, and gets this much more weight. */
  stubbornTurns: 4,
  forcedWeight: 5,
  /** A height that sets no record starts afresh after this many sweeps, then after twice as many, and so on. */
  restartSweeps: 4000,
  turnMoves: 30_000,
  /** A height's share of the time falls with this power of its faults. */
  faultPower: 2,
  /** And with this power of its ratio to the record's height, for each unit of the area's root. */
  heightPower: 0.5,
  /** After a record found within this many sweeps, the next width is cut twice as far. */
  easySweeps: 300,
  /** The first height tried, unless the lattice is too small or the delay limit too low for it. */
  firstRows: 8,
  /** A wider start is first tried at this width, and then at twice as much, and so on, each for this long. */
  firstCols: 32,
  trialSweeps: 2500,
  liveLanes: 8,
} as const;
