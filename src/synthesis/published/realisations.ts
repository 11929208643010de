import { fitsWithin, padLattice } from '../../lattice/compose.js';
import { meetsDelay } from '../../lattice/critical-path.js';
import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import { proofCovers } from '../../lattice/lower-bound.js';
import { isOver, narrowed } from '../../support/deadline.js';
import type { Mapper, Mapping } from './mapping.js';
import type { Round } from './rounds.js';

type Failure = Exclude<Mapping, Lattice>;

/** What one run knows of one function's shapes: the lattices found, and the shapes that failed. */
export class Realisations {
  onLattice: (lattice: Lattice) => void = (): void => {};
  private readonly lattices: Lattice[];
  private readonly failures: { shape: Shape; failure: Failure; round: Round }[] = [];
  private readonly narrowestByRows: Map<number, Lattice | null> = new Map();

  constructor(
    private readonly mapper: Mapper,
    constructions: readonly Lattice[],
    readonly maxDelay?: number,
  ) {
    this.lattices = [...constructions];
  }

  get smallest(): Lattice {
    return this.lattices.reduce((best, lattice) => (areaOf(lattice) < areaOf(best) ? lattice : best));
  }

  /** The narrowest lattice that can be padded to this height within the delay limit. */
  narrowest(rows: number): Lattice | null {
    const known = this.narrowestByRows.get(rows);
    if (known !== undefined) return known;
    const found = this.lattices
      .filter((lattice) => lattice.rows <= rows)
      .sort((a, b) => a.cols - b.cols || a.rows - b.rows)
      .find(
        (lattice) =>
          this.maxDelay === undefined ||
          meetsDelay(padLattice(lattice, { rows, cols: lattice.cols }), this.maxDelay),
      );
    this.narrowestByRows.set(rows, found ?? null);
    return found ?? null;
  }

  /** Tries a shape, unless it lies within one that failed. Being undecided counts for one round. */
  attempt(shape: Shape, round: Round): Mapping {
    const earlier = this.failures.find(
      (entry) =>
        entry.failure !== 'too-large' &&
        (entry.failure === 'impossible' || entry.round === round) &&
        proofCovers({ ...entry.shape, maxDelay: this.maxDelay }, shape, this),
    );
    if (earlier) return earlier.failure;
    const mapping = this.map(shape, round);
    if (typeof mapping === 'string') {
      this.failures.push({ shape, failure: mapping, round });
      round.undecided ||= mapping === 'undecided';
      round.skipped ||= mapping === 'too-large';
    } else {
      this.lattices.push(mapping);
      this.narrowestByRows.clear();
      this.onLattice(mapping);
    }
    return mapping;
  }

  private map(shape: Shape, { deadline, slice }: Round): Mapping {
    if (isOver(deadline)) return 'undecided';
    if (this.failures.some((entry) => entry.failure === 'too-large' && fitsWithin(entry.shape, shape)))
      return 'too-large';
    return this.mapper(shape, narrowed(deadline, slice));
  }
}
