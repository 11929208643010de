// One tree whose modes give several circuits.

import { z } from 'zod';
import { judgeHyperterm } from '../admission/hyperterms.js';
import { admitOutcome } from '../admission/outcomes.js';
import { orRefusal, type VerifiedSolution } from '../admission/solutions.js';
import { readHyperterm } from '../formats/hyperterm/read-hyperterm.js';
import { integrate } from '../hyperterm/integrate.js';
import { type NormalProblem, resolveProblem } from '../hyperterm/problem.js';
import { hypertermAlgorithm, hypertermAlgorithms } from '../hyperterm/registry.js';
import type { RunSpec } from '../store/runs.js';
import { saveSolution } from '../store/solutions.js';
import { keyOfValue } from '../support/key-of-value.js';
import { resolveParameters } from '../synthesis/parameters.js';
import type { HypertermFindings, HypertermTask } from './hyperterm-solver.js';
import { creditOfRun, type Problem, type SolutionFormat, specOf } from './problem.js';

const count = z.int32().positive();

const format: SolutionFormat<NormalProblem> = {
  noun: 'hyperterm',
  subject: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('k-out-of-n'), units: count, ks: z.array(count) }),
    z.object({ kind: z.literal('terms'), terms: z.array(z.string()) }),
  ]),
  judge: (problem, text, isLeast) =>
    judgeHyperterm(resolveProblem(problem).problem, readHyperterm(text, problem), isLeast),
  async proveLeast(problem, gates, seconds) {
    const { counts, optimal, timedOut } = await integrate(problem, { algorithm: 'exact', seconds });
    if (counts.gates < gates) return 'beaten';
    return optimal ? 'least' : timedOut ? 'timed-out' : 'unknown';
  },
};

export function hypertermSpec(problem: NormalProblem, name: string | undefined, seconds: number): RunSpec {
  resolveParameters({ seconds });
  return specOf(hypertermProblem, hypertermAlgorithm(problem.kind, name), { problem, seconds });
}

export const hypertermProblem: Problem<HypertermTask, HypertermFindings, { solution?: VerifiedSolution }> = {
  kind: 'HYPERTERM',
  algorithms: hypertermAlgorithms.map((each) => ({ ...each, parameters: ['seconds'] })),
  solutions: format,
  solver: { module: 'problems/hyperterm-solver', name: 'solveHyperterm' },
  load: async (_, { parameters, algorithm }) => ({ task: { ...(parameters as HypertermTask), algorithm } }),
  admit: ({ problem }, { hyperterm, optimal = false }) => ({
    solution: hyperterm ? orRefusal(judgeHyperterm(problem, hyperterm, optimal)) : undefined,
  }),
  save: async (tx, spec, { solution, ...report }) => ({
    solutionId: solution && (await saveSolution(tx, spec.kind, solution, creditOfRun(spec, report))).id,
  }),
  async restore({ lattice, layout, solution, said }, { parameters }) {
    const { data: problem } = format.subject.safeParse((parameters as HypertermTask).problem);
    if (lattice || layout || !problem || keyOfValue(problem) !== keyOfValue(solution?.problem ?? problem))
      return null;
    return admitOutcome({ message: said.message, counts: solution?.figures ?? said.counts });
  },
};
