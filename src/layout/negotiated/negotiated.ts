// Anneal an arrangement, route all layers at once by negotiation, and take a layer away at each success.
// When that stalls, try another arrangement: a new one, or a variant of the one that came closest.
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { AtlasError } from '../../support/atlas-error.js';
import type { LayoutAlgorithm, LayoutRun } from '../algorithm.js';
import { type Arrangement, arranged, upsideDown } from '../freedom.js';
import { standingBound } from '../layer-bounds.js';
import { literalsAmong, MAX_LAYERS } from '../layout.js';
import { gatherLiterals } from './gather-literals.js';
import { Negotiation } from './negotiation.js';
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

/** Offers ever fewer layers. Returns the fewest shared sites at the count where it stalled. */
function descend(run: LayoutRun, lattice: Lattice, layerCount: number, patience: number): number {
  const bound = standingBound(lattice);
  if (layerCount < bound) return Number.POSITIVE_INFINITY;
  const negotiation = new Negotiation(lattice, layerCount, run.random, run.isFinished);
  for (;;) {
    const shared = negotiation.settle(patience);
    if (shared > 0) return shared;
    run.offer(negotiation.layout());
    if (run.isFinished() || negotiation.layerCount === bound) return Number.POSITIVE_INFINITY;
    negotiation.dropLayer();
  }
}

function negotiate(run: LayoutRun): void {
  const { freedom, random, isFinished } = run;
  const { lattice } = freedom;
  if (!canNegotiate(lattice)) {
    throw new AtlasError(
      'LIMIT_EXCEEDED',
      `negotiated takes at most ${MAX_NEGOTIATED_CELLS} cells and ${MAX_NEGOTIATED_SIDE} on a side, ` +
        `and this lattice is ${lattice.rows}×${lattice.cols}. Use greedy-beam.`,
    );
  }
  const mostLayers = Math.min(MAX_LAYERS, Math.floor(MAX_NEGOTIATED_SITES / areaOf(lattice)));
  const ampleLayers = run.lowerBound + 2 + Math.ceil(literalsAmong(lattice.cells).length / 3);
  let closest: { arrangement: Arrangement; shared: number } | undefined;

  for (let attempt = 0; !isFinished(); attempt++) {
    const before = run.best();
    const layerCount = Math.min(
      mostLayers,
      before ? before.layers.length - 1 : ampleLayers * (1 + (attempt % 4)),
    );
    const effort = attempt === 0 ? 0.1 : 1;
    if (!freedom.rearrangeable) {
      const patience = TUNING.patience * Math.sqrt(1 + attempt);
      descend(run, attempt % 2 === 0 ? lattice : upsideDown(lattice), layerCount, patience);
      continue;
    }
    const parent = attempt % 3 === 1 ? undefined : closest;
    const start = parent?.arrangement ?? gatherLiterals(freedom, random, isFinished);
    const heat = parent ? TUNING.reheat : TUNING.freshHeat;
    const arrangement = shortenWires(freedom, start, { heat, effort }, random, isFinished);
    const shared = descend(
      run,
      arranged(arrangement),
      layerCount,
      TUNING.patience * (attempt === 0 ? 0.2 : 1),
    );
    if (!closest || run.best() !== before || shared <= closest.shared) closest = { arrangement, shared };
  }
}

export const negotiated: LayoutAlgorithm = {
  name: 'negotiated',
  version: 1,
  description: 'Anneals the arrangement, then routes all layers at once by negotiated congestion.',
  run: negotiate,
};
