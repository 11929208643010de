/** Uniform numbers in [0, 1). */
export type Random = () => number;

/** A Weyl sequence through an integer hash: small, fast, and the same on every machine. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  return (): number => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function randomBelow(random: Random, limit: number): number {
  return Math.floor(random() * limit);
}

/** A seed for each thread of a run. The first keeps the run's own. */
export function threadSeed(seed: number, thread: number): number {
  return seed + 0x3c6ef35f * thread;
}
