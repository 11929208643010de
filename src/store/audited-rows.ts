// The rows that an audit checks, hidden ones included.

import type { Prisma } from './generated/client.js';
import { rowsOf } from './snapshot.js';
import type { Transaction } from './transaction.js';

const BY_ID = { orderBy: { id: 'asc' } } as const;
const CLASS = {
  ...{ id: true, fingerprint: true, inputCount: true, onSet: true, careSet: true, boundArea: true },
  functions: { ...BY_ID, select: { id: true, label: true, onSet: true, careSet: true, fromCanonical: true } },
  lattices: {
    ...BY_ID,
    select: { id: true, rows: true, cols: true, area: true, cells: true, criticalPath: true },
  },
  layouts: {
    ...BY_ID,
    select: { id: true, rows: true, cols: true, cells: true, sites: true, layerCount: true, volume: true },
  },
  refutations: {
    orderBy: [{ rows: 'asc' }, { cols: 'asc' }, { maxDelay: 'asc' }],
    select: { rows: true, cols: true, maxDelay: true },
  },
} satisfies Prisma.FunctionClassSelect;
const SOLUTION = { id: true, kind: true, problem: true, body: true, cost: true, optimal: true } as const;
const REFUTATION = {
  ...{ classId: true, rows: true, cols: true, maxDelay: true },
  class: {
    select: {
      fingerprint: true,
      functions: { ...BY_ID, select: { id: true, label: true, fingerprint: true } },
    },
  },
} as const;

export type AuditedClass = Prisma.FunctionClassGetPayload<{ select: typeof CLASS }>;
export type AuditedSolution = Prisma.SolutionGetPayload<{ select: typeof SOLUTION }>;
export type AuditedRefutation = Prisma.RefutationGetPayload<{ select: typeof REFUTATION }>;

export function auditedClasses(tx: Transaction): AsyncIterable<AuditedClass> {
  return rowsOf(10, {}, (page) => tx.functionClass.findMany({ ...page, select: CLASS }));
}

export function auditedSolutions(tx: Transaction): AsyncIterable<AuditedSolution> {
  return rowsOf(1, {}, (page) => tx.solution.findMany({ ...page, select: SOLUTION }));
}

export function auditedRefutations(tx: Transaction): Promise<AuditedRefutation[]> {
  return tx.refutation.findMany({ select: REFUTATION, orderBy: { classId: 'asc' } });
}
