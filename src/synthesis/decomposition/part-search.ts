// The two searches on one part: for its smallest lattice, and for its narrowest one at a given height.
import type { Cell } from '../../lattice/cell.js';
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { dichotomicSearch } from '../published/dichotomic-search.js';
import { TUNING } from '../published/options.js';
import { partMapper } from '../published/part-mapper.js';
import { Realisations } from '../published/realisations.js';
import { type Round, Rounds } from '../published/rounds.js';
import { structuralLowerBound } from '../published/structural-check.js';
import type { Target } from '../published/target.js';

export interface GuardedPart extends Target {
  readonly guards: readonly Cell[];
  /** Within the delay limit. The first stays so under any padding. */
  readonly constructions: readonly Lattice[];
}

/** Heights are those of the merged lattice, so they count the part's guards. */
export class PartSearch {
  readonly forArea: Rounds;
  private readonly known: Realisations;
  private readonly byHeight: Map<number, Rounds> = new Map();
  private readonly nextWidths: Map<number, number> = new Map();

  constructor(
    readonly part: GuardedPart,
    maxDelay?: number,
  ) {
    this.known = new Realisations(partMapper(part, maxDelay), part.constructions, maxDelay);
    this.forArea = new Rounds(TUNING.firstPartSlice, (round) =>
      dichotomicSearch(this.known, structuralLowerBound(part.cover, maxDelay), round),
    );
  }

  /** The height of its smallest lattice. */
  get height(): number {
    return this.part.guards.length + this.known.smallest.rows;
  }

  narrowest(height: number): Lattice | null {
    return this.known.narrowest(height - this.part.guards.length);
  }

  /** Without a lattice of this height, the width that the search would try next. */
  likelyWidth(height: number): number {
    const rows = height - this.part.guards.length;
    return (
      this.narrowest(height)?.cols ??
      Math.max(this.nextWidths.get(height) ?? 0, Math.ceil(areaOf(this.known.smallest) / rows))
    );
  }

  forHeight(height: number): Rounds {
    const rounds =
      this.byHeight.get(height) ??
      new Rounds(TUNING.firstPartSlice, (round) => this.fitToHeight(height, round));
    this.byHeight.set(height, rounds);
    return rounds;
  }

  /** Widens from the part's least known area until a lattice is found, then narrows until none is. */
  private fitToHeight(height: number, round: Round): void {
    const rows = height - this.part.guards.length;
    while (!this.narrowest(height)) {
      const cols = this.likelyWidth(height);
      const mapping = this.known.attempt({ rows, cols }, round);
      this.nextWidths.set(height, cols + 1);
      if (mapping === 'too-large' || mapping === 'undecided') return;
    }
    for (let cols = this.likelyWidth(height) - 1; cols > 0; cols--)
      if (typeof this.known.attempt({ rows, cols }, round) === 'string') return;
  }
}
