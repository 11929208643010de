import { hypertermToJson } from '../formats/hyperterm/hyperterm-text.js';
import { countGates, type Hyperterm } from '../hyperterm/hyperterm.js';
import type { NormalProblem } from '../hyperterm/problem.js';
import { type HypertermRejection, verifyHyperterm } from '../hyperterm/verify.js';
import type { Judged } from './solutions.js';
import { verified } from './verified.js';

/** `isLeast` says that a proof has shown that no tree has fewer gates. */
export function judgeHyperterm(
  problem: NormalProblem,
  hyperterm: Hyperterm,
  isLeast: boolean,
): Judged<HypertermRejection> {
  const verdict = verifyHyperterm(hyperterm, problem);
  if (!verdict.valid) return verdict;
  const figures = { ...countGates(hyperterm.tree) };
  const ranks = { cost: figures.gates, tieBreak: figures.functionalVariables };
  return {
    valid: true,
    verified: verified({ problem, body: hypertermToJson(hyperterm), ...ranks, figures, optimal: isLeast }),
  };
}
