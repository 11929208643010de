import { type Integration, integrate } from '../hyperterm/integrate.js';
import type { NormalProblem } from '../hyperterm/problem.js';
import type { Reporter, RunReport } from './problem.js';

export interface HypertermTask {
  readonly problem: NormalProblem;
  readonly algorithm: string;
  readonly seconds: number;
}

export type HypertermFindings = Pick<Integration, 'hyperterm' | 'optimal'>;

export async function solveHyperterm(
  { problem, ...options }: HypertermTask,
  { stopFlag }: Reporter<HypertermFindings>,
): Promise<HypertermFindings & RunReport> {
  const { hyperterm, optimal, seconds, timedOut, counts, message } = await integrate(problem, {
    ...options,
    stopFlag,
  });
  return { hyperterm, optimal, seconds, timedOut, outcome: { counts: { ...counts }, message } };
}
