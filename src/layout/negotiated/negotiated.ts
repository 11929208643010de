// Anneal an arrangement, route all layers at once by negotiation, and take a layer away at each success.
// When that stalls, try another arrangement: a new one, or a variant of the one that came closest.
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { MAX_LAYERS } from '../../lattice/limits.js';
import { AtlasError } from '../../support/atlas-error.js';
import type { LayoutAlgorithm, LayoutRun } from '../algorithm.js';
import { type Arrangement, type Freedom, fixedLattice, rearranged, upsideDown } from '../freedom.js';
import { standingBound } from '../layer-bounds.js';
import { literalsAmong } from '../layout.js';
import { gatherLiterals } from './gather-literals.js';
import { Negotiation } from './negotiation.js';
import { RoutingGrid } from './routing-grid.js';
import { shortenWires } from './shorten-wires.js';
import { TUNING } from './tuning.js';

/** These keep a negotiation, at about 60 bytes a site, and the tables of line distances under 300 MB. */
const MAX_NEGOTIATED_SITES: number = 1 << 21;
const MAX_NEGOTIATED_CELLS: number = 1 << 17;
const MAX_NEGOTIATED_SIDE: number = 4096;

export function canNegotiate(lattice: Lattice): boolean {
  return (
    areaOf(lattice) <= MAX_NEGOTIATED_CELLS && Math.max(lattice.rows, lattice.cols) <= MAX_NEGOTIATED_SIDE
  );
}

export function mostNegotiatedLayers(lattice: Lattice): number {
  return Math.min(MAX_LAYERS, Math.floor(MAX_NEGOTIATED_SITES / areaOf(lattice)));
}

/** Enough for most lattices that can be wired at all. */
export function ampleLayers(lattice: Lattice, lowerBound: number = standingBound(lattice)): number {
  return lowerBound + 2 + Math.ceil(literalsAmong(lattice.cells).length / 3);
}

/** Offers ever fewer layers. Returns the fewest shared sites at the count where it stalled. */
function descend(run: LayoutRun, placed: Freedom, layerCount: number, patience: number): number {
  const bound = placed.rearrangeable ? run.lowerBound : standingBound(placed.lattice);
  if (layerCount < bound) return Infinity;
  const grid = new RoutingGrid(placed.lattice, layerCount);
  const negotiation = new Negotiation(grid, placed.choices, run.random, run.isFinished);
  for (;;) {
    const shared = negotiation.settle(patience);
    if (shared > 0) return shared;
    run.offer(negotiation.layout());
    if (run.isFinished() || negotiation.layerCount === bound) return Infinity;
    negotiation.dropLayer();
  }
}

/** One fewer than the best. With no layout yet, more and more, since a dense lattice may need many. */
function layersToTry({ freedom: { lattice }, best, lowerBound }: LayoutRun, attempt: number): number {
  const layout = best();
  const wanted = layout
    ? layout.layers.length - 1
    : ampleLayers(lattice, lowerBound) * (1 + ((attempt >> 1) % 4));
  return Math.min(mostNegotiatedLayers(lattice), wanted);
}

function retryMirrored(run: LayoutRun): void {
  const ways = [run.freedom, fixedLattice(upsideDown(run.freedom.lattice))];
  for (let attempt = 0; !run.isFinished(); attempt++) {
    descend(run, ways[attempt % 2], layersToTry(run, attempt), TUNING.patience * Math.sqrt(1 + attempt));
  }
}

/** Attempts differ widely in how long they anneal: small lattices gain from many, and large ones from long. */
function searchArrangements(run: LayoutRun): void {
  const { freedom, random, isFinished } = run;
  let closest: { arrangement: Arrangement; shared: number } | undefined;
  for (let attempt = 0; !isFinished(); attempt++) {
    const parent = random() < TUNING.freshShare ? undefined : closest;
    const start = parent?.arrangement ?? gatherLiterals(freedom, random, isFinished);
    const effort = attempt === 0 ? TUNING.firstEffort : parent ? TUNING.leastEffort ** random() : 1;
    const heat = parent ? TUNING.reheat : TUNING.freshHeat;
    const arrangement = shortenWires(freedom, start, { heat, effort }, random, isFinished);
    const before = run.best();
    const shared = descend(run, rearranged(freedom, arrangement), layersToTry(run, attempt), TUNING.patience);
    if (!closest || run.best() !== before || shared <= closest.shared) closest = { arrangement, shared };
    // The record may have been luck, so it fades.
    else closest.shared *= TUNING.recordFade;
  }
}

function negotiate(run: LayoutRun): void {
  const { lattice } = run.freedom;
  if (!canNegotiate(lattice))
    throw new AtlasError(
      'LIMIT_EXCEEDED',
      `negotiated takes at most ${MAX_NEGOTIATED_CELLS} cells and ${MAX_NEGOTIATED_SIDE} on a side, ` +
        `and this lattice is ${lattice.rows}×${lattice.cols}. Use greedy-beam.`,
    );
  if (run.freedom.rearrangeable) searchArrangements(run);
  else retryMirrored(run);
}

export const negotiated: LayoutAlgorithm = {
  name: 'negotiated',
  version: 1,
  description: 'Anneals the arrangement, then routes all layers at once by negotiated congestion.',
  run: negotiate,
};
