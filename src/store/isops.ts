import type { IsopSummary } from '../admission/isops.js';
import type { Transaction } from './transaction.js';

export interface ClassIsops {
  readonly classId: number;
  readonly cover: IsopSummary;
  readonly dualCover: IsopSummary;
}

export async function saveIsops(tx: Transaction, entries: readonly ClassIsops[]): Promise<void> {
  const data = entries.map(({ classId, cover, dualCover: { products, degree, cubes, complete } }) => ({
    ...{ classId, ...cover },
    ...{ dualProducts: products, dualDegree: degree, dualCubes: cubes, dualComplete: complete },
  }));
  await tx.isop.createMany({ data, skipDuplicates: true });
}

export async function readIsops(tx: Transaction, classIds: readonly number[]): Promise<ClassIsops[]> {
  const rows = await tx.isop.findMany({ where: { classId: { in: [...classIds] } } });
  return rows.map(({ classId, dualProducts, dualDegree, dualCubes, dualComplete, ...cover }) => ({
    classId,
    cover,
    dualCover: { products: dualProducts, degree: dualDegree, cubes: dualCubes, complete: dualComplete },
  }));
}
