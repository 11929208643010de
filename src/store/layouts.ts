import type { Credit } from '../admission/credit.js';
import type { VerifiedLayout } from '../admission/solutions.js';
import { areaOf } from '../lattice/lattice.js';
import { FRONTS, type Size } from '../lattice/objectives.js';
import { type Extent, type Layout, volumeOf } from '../layout/layout.js';
import { frontOf } from '../support/front.js';
import { pluck } from '../support/pluck.js';
import { sha256 } from '../support/sha256.js';
import { creditColumns, type Saved, saveCredits, savedRows } from './credits.js';
import { Prisma, type Layout as StoredLayout } from './generated/client.js';
import { insertRows } from './insert-rows.js';
import { lockVerifiedClasses } from './records.js';
import type { Transaction } from './transaction.js';
import { VISIBLE_LAYOUTS } from './visibility.js';

export type LayoutRow = Omit<StoredLayout, 'cells' | 'sites' | 'digest' | 'hidden' | 'layerCount'> &
  Extent &
  Size;

export interface LayoutEntry extends Credit {
  readonly fn: { readonly classId: number };
  readonly latticeId: number;
  readonly verified: VerifiedLayout;
}

export async function saveLayouts(tx: Transaction, entries: readonly LayoutEntry[]): Promise<Saved[]> {
  if (entries.length === 0) return [];
  await saveCredits(tx, 'LAYOUT', entries);
  await lockVerifiedClasses(tx, entries);
  const data = entries.map(({ fn, latticeId, verified: { layout }, ...credit }) => {
    const { rows, cols, cells } = layout.lattice;
    const sites = Buffer.concat(layout.layers);
    const digest = sha256(String(latticeId), cells, sites, credit.algorithm, credit.contributorName);
    const size = { rows, cols, layerCount: layout.layers.length, volume: volumeOf(layout) };
    return { digest, classId: fn.classId, latticeId, ...size, cells, sites, ...creditColumns(credit) };
  });
  const created = await insertRows(tx, 'Layout', data);
  return savedRows(tx, 'Layout', pluck(data, 'digest'), created);
}

type Wiring = Pick<StoredLayout, 'rows' | 'cols' | 'cells' | 'sites' | 'layerCount'>;

/** In its class's inputs. */
export function layoutOfRow({ rows, cols, cells, sites, layerCount }: Wiring): Layout {
  const area = areaOf({ rows, cols });
  const layers = Array.from({ length: layerCount }, (_, layer) =>
    sites.subarray(layer * area, (layer + 1) * area),
  );
  return { lattice: { rows, cols, cells }, layers };
}

/** With their sites. Hidden ones too, so the ids must come from rows that the caller may see. */
export function readWirings(tx: Transaction, ids: readonly number[]): Promise<StoredLayout[]> {
  return tx.layout.findMany({
    where: { id: { in: [...ids] } },
    orderBy: [{ layerCount: 'asc' }, { createdAt: 'asc' }],
  });
}

/** The visible ones, oldest first. A class has few, so their records and front are not stored. */
export function readLayouts(
  tx: Transaction,
  ids: readonly number[],
  by: 'classId' | 'id' = 'classId',
): Promise<LayoutRow[]> {
  return tx.$queryRaw`
    SELECT * FROM ${VISIBLE_LAYOUTS} AS layout WHERE ${Prisma.raw(`"${by}"`)} = ANY(${ids}::int[]) ORDER BY "createdAt", id`;
}

/** Of those, the least volume. */
export function inFewestLayers(layouts: readonly LayoutRow[]): LayoutRow | undefined {
  return frontOf(layouts, FRONTS.layout)[0];
}
