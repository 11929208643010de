import { MAX_INPUTS } from '../logic/boolean-function.js';
import { badInput } from '../support/atlas-error.js';
import { deadlineIn, type StopFlag } from '../support/deadline.js';
import { canonicalBound } from './diagram-counts.js';
import { finishDraft } from './draft.js';
import { countGates, type Hyperterm, type HypertermCounts } from './hyperterm.js';
import { type HypertermProblem, resolveProblem } from './problem.js';
import { hypertermAlgorithm } from './registry.js';
import { verifyHyperterm } from './verify.js';

export const DEFAULT_INTEGRATION_SECONDS = 60;

/** `integrate`'s algorithm and budget. */
export interface IntegrationOptions {
  readonly algorithm?: string;
  /** Limits the SAT search and the integer programs. The constructions always finish. */
  readonly seconds?: number;
  readonly stopFlag?: StopFlag;
}

/** What `integrate` found. */
export interface Integration {
  readonly algorithm: string;
  /** Verified in every mode. Null when only the counts can be given: `message` says why. */
  readonly hyperterm: Hyperterm | null;
  readonly counts: HypertermCounts;
  readonly message?: string;
  /** Whether it is proved that no tree of NOT gates and gates of two operands has fewer. */
  readonly optimal: boolean;
  /** Whether the time limit or the stop flag cut the work short, so that a longer run may do better. */
  readonly timedOut: boolean;
  readonly separateGates: number;
  /** For k-out-of-n problems. It bounds canonical trees only. */
  readonly canonicalBound?: number;
  readonly seconds: number;
}

/** Finds one hyperterm whose modes give every target of the problem. */
export async function integrate(
  problem: HypertermProblem,
  options: IntegrationOptions = {},
): Promise<Integration> {
  const started = performance.now();
  const { seconds = DEFAULT_INTEGRATION_SECONDS } = options;
  if (!(seconds > 0 && Number.isFinite(seconds)))
    throw badInput(`The time limit must be a positive number of seconds, not ${seconds}.`);
  const resolved = resolveProblem(problem);
  const { problem: normal, inputs, targets, separateGates } = resolved;
  const algorithm = hypertermAlgorithm(normal.kind, options.algorithm);
  const built = await algorithm.build(resolved, deadlineIn(seconds, options.stopFlag));
  const result = (
    hyperterm: Hyperterm | null,
    counts: HypertermCounts,
    optimal: boolean,
    message?: string,
  ): Integration => ({
    algorithm: algorithm.name,
    hyperterm,
    counts,
    ...(message && { message }),
    optimal,
    timedOut: built.timedOut ?? false,
    separateGates,
    ...(normal.kind === 'k-out-of-n' && { canonicalBound: canonicalBound(normal.units, normal.ks) }),
    seconds: (performance.now() - started) / 1000,
  });
  if ('counts' in built) return result(null, built.counts, false, built.message);

  const hyperterm = finishDraft(built.draft, inputs, targets.length);
  const counts = countGates(hyperterm.tree);
  if (inputs.length > MAX_INPUTS)
    return result(
      null,
      counts,
      false,
      `Trees are verified for at most ${MAX_INPUTS} units, so only the counts are given.`,
    );
  const verdict = verifyHyperterm(hyperterm, normal);
  if (!verdict.valid) throw new Error(`${algorithm.name} built a wrong hyperterm. ${verdict.message}`);
  // A diagram depends on every unit, so a tree that reads each once cannot be beaten.
  const readsOnce = normal.kind === 'k-out-of-n' && counts.gates === inputs.length - 1;
  return result(hyperterm, counts, readsOnce || (built.optimal ?? false), built.message);
}
