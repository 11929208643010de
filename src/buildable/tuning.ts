/** Temperatures and prices are in wrong minterms, and lengths in sweeps of the lattice. */
export const TUNING = {
  /** What a wrong minterm gains in a sweep, and the share of its gain that each loses. More keeps a walk from settling. */
  raise: 0.008,
  decay: 0.0003,
  /** Rounds of negotiation after a sweep that left the lattice right. Otherwise there is one. */
  roundsWhenRight: 4,

  /** A hot attempt cools from one temperature to the other, at a fixed price for a site of wire. */
  hot: 0.18,
  cold: 0.08,
  hotSitePrice: 0.045,
  /** Each failure lengthens the next cooling. */
  firstCooling: 400,
  coolingGrowth: 1.15,
  longestCooling: 20_000,

  /** In a gentle attempt the price of wire moves by this step towards a balance of faults and shared sites. */
  leastSitePrice: 0.015,
  mostSitePrice: 0.15,
  priceStep: 0.03,
  /** Its temperature, over that price. */
  gentleHeat: 0.9,
  /** The share of gentle attempts that go on at each length, and the fall in trouble that counts as headway. */
  keptShare: 0.4,
  headway: 0.8,
  /** Sweeps between two looks for minterms that stay wrong. */
  gentlePress: 8,
  hotPress: 40,
  /** The manner that last succeeded gets this many times the other's work. */
  favour: 3,

  /** A fault that the search could not see cuts the share of cells that move. Each sweep restores some. */
  caution: 0.4,
  recovery: 1.1,
  leastActivity: 0.02,
  /** A cell moves all the same if another is this much better for the function. */
  faultMargin: 0.7,

  /** The shares of attempts that start from the least lattice, and from the nearest failure, whose record fades. */
  seedShare: 0.3,
  nearShare: 0.3,
  nearestFade: 1.05,
  /** The share of attempts that change only one side. */
  plainShare: 0.4,
  /** The bends tried in the seams that are deleted, and under a delay limit the lines compared for each repeat. */
  bends: 300,
  repeatsTried: 8,
  /** After a success within this many sweeps, the next cut takes a larger share of the area. */
  easySweeps: 64,
  leastLeap: 0.04,
  mostLeap: 0.2,
  /** A search that fails to match the best cost aims higher by this factor. */
  slackGrowth: 1.08,
  /** A search's share of the work falls with this power of its cost, and by a factor for each layer from the best's. */
  costPower: 10,
  layerFactor: 2,
  /** What a search is charged before it has done anything. */
  creditSweeps: 32,

  /** The search for least area gets at most this share of the time. */
  areaShare: 0.4,
  /** It is given up after this many idle seconds, plus half of those before, plus one for so many cells. */
  areaPatience: 0.4,
  cellsPerSecond: 100,
} as const;
