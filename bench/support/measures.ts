import { groupBy } from '../../src/support/group-by.js';

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  await work();
  return (performance.now() - startedAt) / 1000;
}

/** `share` 0.5 is the median. */
export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}

/** Prints a figure beside its target. A miss makes the benchmark exit with 1. */
export function reportTarget(figure: string, target: string, met: boolean): void {
  console.log(`${figure}. Target, ${target}: ${met ? 'met' : 'MISSED'}.`);
  if (!met) process.exitCode = 1;
}

/** Such as `97 RATE_LIMITED, 3 answered`. */
export function tallyText(outcomes: readonly string[]): string {
  const groups = groupBy(outcomes, (outcome) => outcome);
  return Array.from(groups, ([outcome, same]) => `${same.length} ${outcome}`).join(', ') || 'none';
}
