// The published tables that the engine is measured on.

import { areaOf } from '../../src/lattice/lattice.js';
import type { Refutation } from '../../src/lattice/lower-bound.js';
import { publishedLattices } from '../../src/suites/published.js';
import { groupBy } from '../../src/support/group-by.js';

export interface EngineCase {
  readonly key: string;
  readonly set: SetName;
  readonly label: string;
  readonly maxDelay?: number;
  /** The least area in any paper, within the delay limit. */
  readonly published: number;
}

export interface EngineResult {
  readonly rows: number;
  readonly cols: number;
  readonly area: number;
  readonly lowerBound: number;
  readonly optimal: boolean;
  /** The seconds at the last improvement. */
  readonly foundAt: number;
  readonly seconds: number;
  readonly refuted: readonly Refutation[];
  readonly cells: readonly string[];
}

export const ENGINE_THREADS: number = 2;

export const ENGINE_SETS = {
  area: { source: 'aksoy-altun-2020', tables: ['I'] },
  delay: { source: 'aksoy-2021', tables: ['VI'] },
  proofs: { source: 'gange-2014', tables: ['I', 'II'] },
  chains: { source: 'gange-2014', tables: ['III'] },
} satisfies Record<string, { source: string; tables: string[] }>;

export type SetName = keyof typeof ENGINE_SETS;

/** Table VI has two delay limits for each function. The lower is its degree. */
export function engineCases(seconds: number): EngineCase[] {
  return Object.entries(ENGINE_SETS).flatMap(([set, { source, tables }]) => {
    const claims = publishedLattices().filter(
      (claim) => claim.source === source && tables.includes(claim.table) && areaOf(claim) > 0,
    );
    return [...groupBy(claims, (claim) => claim.function)].map(([label, own]) => {
      const maxDelay =
        set === 'delay' ? Math.min(...own.map((claim) => claim.maxDelay as number)) : undefined;
      const published = Math.min(
        ...publishedLattices()
          .filter((claim) => claim.function === label && areaOf(claim) > 0)
          .filter(({ criticalPath }) => maxDelay === undefined || (criticalPath ?? Infinity) <= maxDelay)
          .map(areaOf),
      );
      return { key: `${set} ${label} ${seconds}s`, set: set as SetName, label, maxDelay, published };
    });
  });
}
