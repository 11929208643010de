import type { Cover } from '../logic/cube.js';
import type { IsopPair } from '../logic/isop.js';
import type { Transaction } from './database.js';
import type { Isop } from './generated/client.js';

function packed(cover: Cover): number[] {
  return cover.flatMap(({ mask, bits }) => [mask, bits]);
}

function unpacked(numbers: readonly number[]): Cover {
  return Array.from({ length: numbers.length / 2 }, (_, at) => ({
    mask: numbers[2 * at],
    bits: numbers[2 * at + 1],
  }));
}

export function isopsOfRow(row: Isop): IsopPair {
  return { cover: unpacked(row.cubes), dualCover: unpacked(row.dualCubes) };
}

export async function saveIsops(
  tx: Transaction,
  entries: readonly (IsopPair & { classId: number })[],
): Promise<void> {
  const data = entries.map(({ classId, cover, dualCover }) => ({
    classId,
    cubes: packed(cover),
    dualCubes: packed(dualCover),
  }));
  await tx.isop.createMany({ data, skipDuplicates: true });
}
