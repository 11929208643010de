// The steps that TROADES and SISYPHUS share: a lattice for each part by dichotomic search, then, from the
// height of the tallest part downwards, the narrowest lattice of each part at that height.
import type { Cell } from '../../lattice/cell.js';
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { type Deadline, isOver } from '../../support/deadline.js';
import { dichotomicSearch } from '../published/dichotomic-search.js';
import { TUNING } from '../published/options.js';
import { productMapper } from '../published/product-encoding.js';
import { Realisations } from '../published/realisations.js';
import { inRounds, type Round } from '../published/rounds.js';
import { structuralLowerBound } from '../published/structural-check.js';
import type { Target } from '../published/upper-bounds.js';
import { type Guarded, mergedShape } from './merge.js';

export interface Part extends Target {
  readonly guards: readonly Cell[];
  /** At least one, within the delay limit. */
  readonly constructions: readonly Lattice[];
}

export type Arrangement = readonly Guarded<Lattice>[];

export interface PartsSettings {
  readonly deadline: Deadline;
  readonly maxDelay?: number;
  readonly onImproved?: (arrangement: Arrangement) => void;
}

/** Both papers stop at parts of three rows. */
const LEAST_PART_ROWS = 3;

/** Widens from the part's least known area until a lattice is found, then narrows until none is. */
async function fitToHeight(known: Realisations, rows: number, round: Round): Promise<void> {
  const width = (): number => known.narrowest(rows)?.cols ?? Number.POSITIVE_INFINITY;
  const first = Math.ceil(areaOf(known.smallest) / rows);
  for (let cols = first, open = 0; cols < width() && cols <= 2 * first && open < TUNING.widthsTried; cols++) {
    const mapping = await known.attempt({ rows, cols }, round);
    if (mapping === 'too-large') return;
    if (mapping === 'undecided') open++;
  }
  while (width() > 1 && Number.isFinite(width())) {
    if (typeof (await known.attempt({ rows, cols: width() - 1 }, round)) === 'string') return;
  }
}

class PartsSearch {
  best: Arrangement;
  private readonly known: readonly Realisations[];

  constructor(
    private readonly parts: readonly Part[],
    private readonly settings: PartsSettings,
  ) {
    const { maxDelay } = settings;
    this.known = parts.map(
      (part) => new Realisations(productMapper(part, maxDelay), part.constructions, maxDelay),
    );
    for (const known of this.known) known.onLattice = (): void => this.update();
    this.best = [];
    this.update();
  }

  async searchEachPart(round: Round): Promise<void> {
    for (const [at, known] of this.known.entries()) {
      if (isOver(round.deadline)) return;
      await dichotomicSearch(known, structuralLowerBound(this.parts[at].cover, known.maxDelay), round);
    }
  }

  async searchHeights(round: Round, heights: readonly number[]): Promise<void> {
    for (const height of heights) {
      for (const [at, known] of this.known.entries()) {
        if (isOver(round.deadline)) return;
        const rows = height - this.parts[at].guards.length;
        await fitToHeight(known, rows, round);
        if (!known.narrowest(rows)) break;
      }
    }
  }

  /** From the tallest part's height down. */
  heights(): number[] {
    const top = mergedShape(
      this.parts.map(({ guards }, at) => ({ guards, body: this.known[at].smallest })),
    ).rows;
    const mostGuards = this.parts.reduce((most, part) => Math.max(most, part.guards.length), 0);
    const bottom = Math.min(top, mostGuards + LEAST_PART_ROWS);
    return Array.from({ length: top - bottom + 1 }, (_, step) => top - step);
  }

  areaAt(height: number): number {
    const arrangement = this.arrangementAt(height);
    return arrangement ? areaOf(mergedShape(arrangement)) : Number.POSITIVE_INFINITY;
  }

  private arrangementAt(height: number): Arrangement | null {
    const arrangement: Guarded<Lattice>[] = [];
    for (const [at, { guards }] of this.parts.entries()) {
      const body = this.known[at].narrowest(height - guards.length);
      if (!body) return null;
      arrangement.push({ guards, body });
    }
    return arrangement;
  }

  private update(): void {
    const before = this.best;
    const tallest = this.parts.flatMap(({ guards, constructions }) =>
      constructions.map(({ rows }) => rows + guards.length),
    );
    for (const height of new Set([...this.heights(), ...tallest])) {
      const arrangement = this.arrangementAt(height);
      if (arrangement && (this.best.length === 0 || this.areaAt(height) < areaOf(mergedShape(this.best))))
        this.best = arrangement;
    }
    if (this.best !== before) this.settings.onImproved?.(this.best);
  }
}

export async function realiseParts(
  parts: readonly Part[],
  settings: PartsSettings,
): Promise<{ arrangement: Arrangement; timedOut: boolean }> {
  const search = new PartsSearch(parts, settings);
  const timedOut = await inRounds(settings.deadline, TUNING.firstSlice, async (round) => {
    await search.searchEachPart(round);
    if (parts.length > 1) await search.searchHeights(round, search.heights());
  });
  return { arrangement: search.best, timedOut };
}
