import type { Credit } from '../admission/credit.js';
import type { VerifiedLayout } from '../admission/solutions.js';
import { areaOf } from '../lattice/lattice.js';
import { type Layout, volumeOf } from '../layout/layout.js';
import { sha256 } from '../support/sha256.js';
import type { Saved } from './credits.js';
import { creditColumns, saveCredits } from './credits.js';
import type { Layout as StoredLayout } from './generated/client.js';
import { lockVerifiedClasses } from './records.js';
import type { Transaction } from './transaction.js';
import { VISIBLE } from './visibility.js';

export type LayoutRow = Omit<StoredLayout, 'cells' | 'sites'>;
export const WITHOUT_SITES = { cells: true, sites: true } as const;

export type LayoutMeasure = 'LAYERS' | 'VOLUME';

export interface LayoutEntry extends Credit {
  readonly fn: { readonly classId: number };
  readonly latticeId: number;
  readonly verified: VerifiedLayout;
}

export async function saveLayouts(
  tx: Transaction,
  entries: readonly LayoutEntry[],
): Promise<(LayoutRow & Saved)[]> {
  if (entries.length === 0) return [];
  await saveCredits(tx, 'LAYOUT', entries);
  await lockVerifiedClasses(tx, entries);
  const data = entries.map(({ fn, latticeId, verified: { layout }, ...credit }) => {
    const { rows, cols, cells } = layout.lattice;
    const sites = Buffer.concat(layout.layers);
    const digest = sha256(String(latticeId), cells, sites, credit.algorithm, credit.contributorName);
    const size = { rows, cols, layerCount: layout.layers.length, volume: volumeOf(layout) };
    return {
      digest,
      classId: fn.classId,
      latticeId,
      ...size,
      cells: Uint8Array.from(cells),
      sites,
      ...creditColumns(credit),
    };
  });
  const created = await tx.layout.createManyAndReturn({ data, skipDuplicates: true, select: { id: true } });
  const stored = await tx.layout.findMany({
    where: { digest: { in: data.map(({ digest }) => digest) } },
    omit: WITHOUT_SITES,
  });
  return data
    .map(({ digest }) => stored.find((row) => row.digest === digest) as LayoutRow)
    .map((row) => ({ ...row, isNew: created.some(({ id }) => id === row.id) }));
}

/** In its class's inputs. */
export function layoutOfRow({
  rows,
  cols,
  cells,
  sites,
  layerCount,
}: Pick<StoredLayout, 'rows' | 'cols' | 'cells' | 'sites' | 'layerCount'>): Layout {
  const area = areaOf({ rows, cols });
  const layers = Array.from({ length: layerCount }, (_, layer) =>
    sites.subarray(layer * area, (layer + 1) * area),
  );
  return { lattice: { rows, cols, cells }, layers };
}

export function bestLayout(layouts: readonly LayoutRow[], by: LayoutMeasure): LayoutRow | undefined {
  const [first, second] =
    by === 'LAYERS' ? (['layerCount', 'volume'] as const) : (['volume', 'layerCount'] as const);
  return layouts.toSorted((a, b) => a[first] - b[first] || a[second] - b[second] || a.id - b.id)[0];
}

/** With their sites. Hidden ones too, so the ids must come from rows that the caller may see. */
export function readWirings(tx: Transaction, ids: readonly number[]): Promise<StoredLayout[]> {
  return tx.layout.findMany({
    where: { id: { in: [...ids] } },
    orderBy: [{ layerCount: 'asc' }, { createdAt: 'asc' }],
  });
}

/** With `maxDelay`, only those whose lattice is known to meet it. */
export function readLayouts(
  tx: Transaction,
  classIds: readonly number[],
  maxDelay?: number,
): Promise<LayoutRow[]> {
  const AND = maxDelay === undefined ? [] : [{ lattice: { criticalPath: { lte: maxDelay } } }];
  return tx.layout.findMany({
    where: { classId: { in: [...classIds] }, ...VISIBLE.layout, AND },
    omit: WITHOUT_SITES,
  });
}
