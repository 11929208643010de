import { hypertermAlgorithms } from '../hyperterm/registry.js';
import { layoutAlgorithms } from '../layout/registry.js';
import { readMethodNames } from '../store/credits.js';
import type { JobKind } from '../store/rows.js';
import type { Transaction } from '../store/transaction.js';
import { synthesisAlgorithms } from '../synthesis/registry.js';

export interface AlgorithmInfo {
  readonly kind: JobKind;
  readonly name: string;
  readonly runnable: boolean;
  readonly parameters: readonly string[];
  readonly description?: string;
  readonly version?: number;
  readonly source?: string;
}

const OURS: readonly AlgorithmInfo[] = [
  ...synthesisAlgorithms.map((each) => ({ ...each, kind: 'SYNTHESIS' as const, runnable: true })),
  ...layoutAlgorithms.map((each) => ({
    ...each,
    kind: 'LAYOUT' as const,
    runnable: true,
    parameters: ['seconds', 'seed'],
  })),
  ...hypertermAlgorithms.map((each) => ({
    ...each,
    kind: 'HYPERTERM' as const,
    runnable: true,
    parameters: ['seconds'],
  })),
];

export function algorithmNamed(kind: JobKind, name: string): AlgorithmInfo {
  return (
    OURS.find((each) => each.kind === kind && each.name === name) ?? {
      kind,
      name,
      runnable: false,
      parameters: [],
    }
  );
}

export async function allAlgorithms(tx: Transaction, kind?: JobKind): Promise<AlgorithmInfo[]> {
  const others = (await readMethodNames(tx))
    .map((each) => algorithmNamed(each.kind, each.name))
    .filter(({ runnable }) => !runnable);
  return [...OURS, ...others].filter((each) => kind === undefined || each.kind === kind);
}
