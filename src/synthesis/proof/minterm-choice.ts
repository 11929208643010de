// Which minterms a formula gets. Any choice is sound; a good one makes the proof many times shorter.
import type { Lattice } from '../../lattice/lattice.js';
import type { Example, MintermText, ProofTarget } from '../../view/proof-target.js';
import { pathsFor, type ShapePaths } from './lattice-formula.js';

/** How much of a minterm's record of kills is left after one more candidate. */
const KILL_MEMORY = 0.8;
/** In bits of rarity, for a minterm that killed the latest candidate. */
const KILL_BITS = 0.9;

export class MintermChoice {
  private readonly rarities: Map<string, number> = new Map();
  private kills: Map<MintermText, number> = new Map();

  constructor(
    private readonly target: ProofTarget,
    private readonly paths: ShapePaths,
  ) {}

  /** The best minterms to start from, best first. */
  opening(): MintermText[] {
    return this.ranked(this.target.examples());
  }

  /** The best of those that the candidate gets wrong, if there are any. */
  against(candidate: Lattice): MintermText | undefined {
    const wrong = this.target.examples(candidate);
    this.kills = new Map(
      [...this.kills]
        .map(([minterm, kills]): [MintermText, number] => [minterm, kills * KILL_MEMORY])
        .filter(([, kills]) => kills > 0.01),
    );
    for (const { minterm } of wrong) this.kills.set(minterm, (this.kills.get(minterm) ?? 0) + 1);
    return this.ranked(wrong)[0];
  }

  private ranked(examples: readonly Example[]): MintermText[] {
    const score = (example: Example): number =>
      this.rarity(example) + KILL_BITS * (this.kills.get(example.minterm) ?? 0);
    return examples.toSorted((a, b) => score(b) - score(a)).map(({ minterm }) => minterm);
  }

  /** In bits, how unlikely a random lattice is to have a path that agrees with it and holds its sensitive literals. */
  private rarity({ value, sensitivity }: Example): number {
    const key = `${value} ${sensitivity}`;
    if (!this.rarities.has(key)) {
      const { own } = pathsFor(this.paths, value);
      let expected = own ? Number.MIN_VALUE : 2 ** -sensitivity;
      for (const { length } of own ?? []) {
        let chance = 0.5 ** length;
        for (let placed = 0; placed < sensitivity; placed++)
          chance *= Math.max(0, length - placed) / (this.target.inputCount + 1);
        expected += chance;
      }
      this.rarities.set(key, -Math.log2(expected));
    }
    return this.rarities.get(key) as number;
  }
}
