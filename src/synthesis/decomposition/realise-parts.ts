// The steps that TROADES and SISYPHUS share: the smallest lattice of each part, and then each part's narrowest
// lattice at every height from the tallest part's down. The papers finish one step before the next, which takes
// minutes. We interleave them, and give most of the time to the heights that promise the least merged area.

import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { type Deadline, isOver } from '../../support/deadline.js';
import { leastBy } from '../../support/front.js';
import { TUNING } from '../published/options.js';
import type { Rounds } from '../published/rounds.js';
import { ipsLattice } from '../published/upper-bounds.js';
import { type Guarded, mergedShape } from './merge.js';
import { type GuardedPart, PartSearch } from './part-search.js';
import type { Plan } from './plan.js';
import { leavesOf } from './plan.js';

export type Arrangement = readonly Guarded<Lattice>[];

export interface PartsSettings {
  readonly deadline: Deadline;
  readonly maxDelay?: number;
  readonly onImproved?: (arrangement: Arrangement) => void;
}

export interface RealisedParts {
  readonly arrangement: Arrangement;
  /** A limit cut some search short. */
  readonly timedOut: boolean;
}

/** It gets time in proportion to its share. */
interface Weighted<Item> {
  readonly item: Item;
  readonly share: number;
}

/** One search for each part. */
type Step = readonly Weighted<Rounds>[];

/** Both papers stop at parts of three rows. */
const LEAST_PART_ROWS = 3;

function mostOf(searches: readonly PartSearch[], measure: (search: PartSearch) => number): number {
  return searches.reduce((most, search) => Math.max(most, measure(search)), 0);
}

/** The top one holds every part's first construction, and also its smallest lattice. */
function heightsOf(searches: readonly PartSearch[]): number[] {
  const top = mostOf(searches, ({ part, height }) =>
    Math.max(height, part.guards.length + part.constructions[0].rows),
  );
  const bottom = Math.min(top, mostOf(searches, ({ part }) => part.guards.length) + LEAST_PART_ROWS);
  return Array.from({ length: top - bottom + 1 }, (_, step) => top - step);
}

function bestArrangement(searches: readonly PartSearch[]): Arrangement {
  const heights = new Set([...heightsOf(searches), mostOf(searches, ({ height }) => height)]);
  const arrangements = [...heights]
    .filter((height) => searches.every((search) => search.narrowest(height)))
    .map((height) =>
      searches.map((search) => ({ guards: search.part.guards, body: search.narrowest(height) as Lattice })),
    );
  return leastBy(arrangements, (arrangement) => areaOf(mergedShape(arrangement)));
}

function stepsOf(searches: readonly PartSearch[]): Weighted<Step>[] {
  const forArea = searches.map((search) => ({ item: search.forArea, share: 1 }));
  if (searches.length === 1) return [{ item: forArea, share: 1 }];
  const heights = heightsOf(searches);
  const areas = heights.map(
    (height) => height * searches.reduce((cols, search) => cols + search.likelyWidth(height) + 1, -1),
  );
  const least = areas.reduce((a, b) => Math.min(a, b));
  const forHeights = heights.map((height, at) => ({
    item: searches.map((search) => ({
      item: search.forHeight(height),
      share: search.narrowest(height) ? 1 : TUNING.missingPartShare,
    })),
    share: (least / areas[at]) ** TUNING.heightPreference,
  }));
  return [...forHeights, { item: forArea, share: TUNING.partAreaShare }];
}

/** The unsettled search that is furthest behind its share, in the step that is furthest behind its own. */
function nextSearch(steps: readonly Weighted<Step>[]): Rounds | null {
  const isOpen = ({ item }: Weighted<Rounds>): boolean => !item.settled;
  const open = steps.filter(({ item }) => item.some(isOpen));
  if (open.length === 0) return null;
  const step = leastBy(
    open,
    ({ item, share }) =>
      item.reduce<number>((sum, search) => sum + search.item.spent, TUNING.firstPartSlice) / share,
  );
  return leastBy(step.item.filter(isOpen), ({ item, share }) => (item.spent + TUNING.firstPartSlice) / share)
    .item;
}

export function realiseParts(
  parts: readonly GuardedPart[],
  { deadline, maxDelay, onImproved }: PartsSettings,
): RealisedParts {
  const searches = parts.map((part) => new PartSearch(part, maxDelay));
  let arrangement: Arrangement = [];
  let quietUntil = 0;
  const report = (): void => {
    const startedAt = performance.now();
    const best = bestArrangement(searches);
    if (arrangement.length === 0 || areaOf(mergedShape(best)) < areaOf(mergedShape(arrangement))) {
      arrangement = best;
      onImproved?.(best);
    }
    quietUntil = startedAt + (performance.now() - startedAt) / TUNING.reportingShare;
  };
  while (!isOver(deadline)) {
    if (performance.now() >= quietUntil) report();
    const search = nextSearch(stepsOf(searches));
    if (!search) break;
    search.next(deadline);
  }
  report();
  const timedOut = stepsOf(searches).some((step) => step.item.some(({ item }) => item.cutShort));
  return { arrangement, timedOut };
}

/** A lattice for each leaf, from left to right. */
export function realisePlan(plan: Plan, settings: PartsSettings): RealisedParts {
  const parts = leavesOf(plan).map((leaf) => ({
    ...leaf,
    constructions: [ipsLattice(leaf.cover), leaf.construction],
  }));
  return realiseParts(parts, settings);
}
