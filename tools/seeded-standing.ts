// What the seeds alone say of a function, with no database.

import type { SeedFunction } from '../src/atlas/seeds/record-files.js';
import { latticeOfSeed } from '../src/atlas/seeds/seed-lines.js';
import type { BoundFacts } from '../src/lattice/bound-facts.js';
import { meetsDelay } from '../src/lattice/critical-path.js';
import { areaOf, type Lattice } from '../src/lattice/lattice.js';
import { boundFrom } from '../src/lattice/structural-bound.js';
import { functionOfLattice } from '../src/lattice/verify.js';
import { canonicalForm } from '../src/logic/canonical-form.js';
import { viewOf } from '../src/view/view.js';

export class SeededStanding {
  private readonly lattices: Lattice[];
  private facts?: BoundFacts;

  constructor(readonly record: SeedFunction) {
    this.lattices = record.lattices
      .map(({ cells }) => latticeOfSeed(cells, record.inputs))
      .sort((a, b) => areaOf(a) - areaOf(b));
  }

  best(maxDelay?: number): Lattice | undefined {
    return this.lattices.find((lattice) => maxDelay === undefined || meetsDelay(lattice, maxDelay));
  }

  /** Undefined for a function with don't-cares, which a lattice does not give back. */
  bound(maxDelay?: number): number | undefined {
    if (!this.record.fullySpecified) return undefined;
    this.facts ??= viewOf(
      canonicalForm(functionOfLattice(this.lattices[0], this.record.inputs)).fn,
    ).boundFacts();
    return boundFrom(this.facts, this.record.refuted, { maxDelay }).area;
  }
}
