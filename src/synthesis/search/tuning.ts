/** Measured on functions of 6 to 16 inputs. docs/search.md explains the search. */
export const TUNING = {
  temperature: 0.2,
  /** Under a delay limit, where chance moves keep opening long paths. */
  limitedCooling: 0.75,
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
  liveLanes: 8,

  /** An example that has been right for this long gives its place to a new one. */
  idleSweeps: 3000,
  /** How many counterexamples are taken in at once: this share of the examples, and at least this many. */
  takenShare: 0.01,
  leastTaken: 4,
  /** While cooling, examples are taken in at up to this many faults for each cell and squared temperature. */
  learningFaults: 0.55,
  /** And only up to this temperature, since a hotter lattice never runs out of them. */
  learningHeat: 0.4,
  /** The step that a push starts with after a cooling. */
  raiseAfterCooling: 0.035,
  /** Annealing gets half of the time at this area, and more above it, up to `mostAnnealing`. */
  annealedArea: 45,
  limitedAnnealedArea: 300,
  mostAnnealing: 0.9,
} as const;

export const ANNEALING = {
  /** A lattice melts at `hot` while it has at most `examplesAtHot` examples for each cell. */
  hot: 0.28,
  examplesAtHot: 2.8,
  cold: 0.19,
  /** Over a whole cooling, what a minterm that stays wrong gains, and the share of its gain that fades. */
  weightGain: 8,
  weightLoss: 0.6,
  /** The gain is less while there are more faults than this for each cell. */
  weightedFaults: 0.06,
  /** The length of the first cooling, and of the shortest. */
  firstSweeps: 300,
  /** At one temperature, at most. */
  stepSweeps: 20,
  stepMoves: 4000,
  /** Cooling slows to this pace while it takes in examples. */
  learningPace: 0.1,
  /** A cooling that ends with at most this many faults is pushed, for this share of its length or these sweeps. */
  pushedFaults: 6,
  pushShare: 0.25,
  pushSweeps: 700,
  /** A failed lattice grows by this many cells for each fault, within these shares of its area. */
  cellsPerFault: 3,
  leastGrowth: 0.06,
  mostGrowth: 0.4,
  /** It then has at least this many examples for each cell, and is heated this share of the way to melting. */
  grownExamples: 6,
  grownHeat: 0.6,
  /** A cooling that the record overtakes before this point goes on, from this share of its progress. */
  warmProgress: 0.9,
  keptProgress: 0.7,
  /** What is left of an annealer's claim on the time after a failure, and at least. */
  promiseKept: 0.7,
  leastPromise: 0.25,

  /** Of the first fresh start. */
  firstArea: 60,
  /** The first start of every second thread. */
  patientArea: 170,
  patientSweeps: 9000,
  /** A fresh start aims this far below the record, and further past `examplesOfRule` examples for each cell. */
  freshCut: 0.04,
  examplesOfRule: 4,
  /** Examples for each cell. For the same work, many examples find a rule better than many sweeps do. */
  freshExamples: 22,
  /** So a cooling is shortened in step with its examples past this many. */
  sweptExamples: 2048,
  /** Over the heat that melts it. */
  freshHeat: 1.07,
  /** Each start cools this many times longer than the last. */
  freshLengthening: 3,
  /** Rows over columns, and the factor by which that varies. */
  aspect: 0.6,
  aspectSpread: 1.8,
  mostRows: 14,

  /** Past this area, cuts are so slow that they get less of the time. */
  slowCutArea: 300,
  /** The share of the record's area that a cut takes. */
  leastCut: 0.025,
  mostCut: 0.16,
  /** After a failed cut, the next cools this many times longer. */
  cutLengthening: 1.7,
  /** A cut is heated to between `leastCutHeat` and this share of the way to melting. */
  cutHeat: 0.8,
  leastCutHeat: 0.22,
  /** A cooling of fewer sweeps than this heals less, so it is heated less and keeps closer to the record's height. */
  healingSweeps: 3000,
  /** Bent seams that are tried for one cut. */
  mostBends: 400,
  /** How much a cut shuns another height than the record's, and each row. */
  heightCost: 0.7,
  rowCost: 0.3,
} as const;

export const MELTING = {
  /** With fewer inputs, the examples are much of the table, and tell no rule from rote. */
  leastInputs: 12,
  /** The least shape, which is tried only while the record is `leastGain` times as large. Every third try is larger. */
  rows: 14,
  cols: 17,
  leastGain: 1.1,

  /** For each cell. */
  examples: 7.5,
  heat: 1.1,
  raise: 0.04,
  decay: 0.006,
  /** Below this share of wrong examples the lattice is setting, and is kept cooler. */
  settingFaults: 0.006,
  settingHeat: 0.7,
  /** Of one try. */
  sweeps: 9000,
  /** Its claim on the time at first, what a try leaves of it, and at least. */
  firstClaim: 5,
  claimKept: 0.9,
  leastClaim: 0.5,
} as const;

/** In place of those above, for the first fresh start on many inputs. Any right lattice then beats a small one. */
export const HASTE = {
  /** The start must be this many times as large as the lattice in hand. */
  leastGap: 1.6,
  /** Of the time, what each other strategy keeps meanwhile. */
  otherShare: 0.03,
  firstSweeps: 150,
  leastGrowth: 0.25,
  grownExamples: 3,
  grownHeat: 0,
  raiseAfterCooling: 0.15,
  mostRaise: 0.4,
  fewFaults: 10,
  takenShare: 0.06,
  leastTaken: 32,
  /** What a cell saves by staying as it is in a push. Each idle change may open a path that no example sees. */
  inertia: 1.2,
} as const;

export type Pace = Readonly<Record<Exclude<keyof typeof HASTE, 'leastGap' | 'otherShare'>, number>>;

export const USUAL_PACE: Pace = { ...TUNING, ...ANNEALING, inertia: 0 };

export const PARTS = {
  /** A lattice of up to this area is found sooner whole. */
  mostWholeArea: 50,
  /** A part is sought in every shape of up to this many times its least area. */
  slack: 1.25,
  /** In the first round a part gets this many moves for each unit of its area squared, up to `mostArea`. */
  firstEffort: 25,
  effortGrowth: 4,
  /** In the first round, a part that starts above this area is left as soon as it is down to this share of it. */
  leastLandedArea: 150,
  landedShare: 0.7,

  mostArea: 250,
  /** A small part's turns are short, so that its few moves reach every height. */
  turnSweeps: 150,
  /** A composition past this area is slow to search: as a part it is left alone, and as the whole it gets less time. */
  mostComposedArea: 450,
  /** The whole's work for each unit of the parts', in the first round and after one that gained. */
  firstWholeShare: 0.3,
  wholeShare: 1,
  /** The parts are given up once their composition is this many times the record. */
  mostExcess: 1.4,
  mostFirstExcess: 2.5,
  /** The whole often has a record sooner than its parts. So a thread that is not patient gives it this much work first, and this share of the first round. */
  headStart: 2e9,
  hastyWholeShare: 2,
  /** Unless the parts are real structure, or groups of a cover that compose to more than this. Those take a moment each. */
  mostHeadStartArea: 600,
  /** Past this area, a composition is so slow to pay that a patient thread too begins with the whole. */
  slowComposedArea: 1500,
  /** A function without structure is split at an input past this many products, and a part past this many. */
  mostWholeProducts: 170,
  mostPartProducts: 75,
  /** Any other cover is halved, down to groups of this many cubes. */
  mostGroupCubes: 26,
  mostSplitCubes: 600,
  /** Of a group, the least that one of its halves takes. */
  leastGroupShare: 0.25,
} as const;
