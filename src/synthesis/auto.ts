// Search finds the lattices and SAT proves that none is smaller. They run side by side, or in turns on one thread.
import { areaOf } from '../lattice/lattice.js';
import type { SynthesisAlgorithm } from './algorithm.js';
import { beginSearch } from './constructions/constructions.js';
import { localSearch } from './local-search.js';
import { startProver } from './proof/start-prover.js';
import { SearchTeam } from './search/search-team.js';
import type { SynthesisRun } from './synthesis-run.js';

const FIRST_TURN_SECONDS: number = 0.2;
const TURN_GROWTH: number = 5;
const PROOF_TURN_RATIO: number = 4;
/** Up to about this area, the prover can hope to close the gap. */
const PROVABLE_AREA: number = 28;
/** While the gap is wider, a record is likelier than a proof, so the search keeps its threads. */
const PROVABLE_GAP: number = 4;
/** The search has stalled when its last record is this share of the time limit old, and older than it took. */
const STALL_SHARE: number = 1 / 12;

function hasStalledInReach(run: SynthesisRun, team: SearchTeam): boolean {
  const { shape, seconds } = run.parameters;
  const goal = shape ?? run.best;
  const stalled = run.seconds - team.improvedAt > Math.max(seconds * STALL_SHARE, team.improvedAt);
  return goal !== null && areaOf(goal) <= PROVABLE_AREA && stalled;
}

function isGapNarrow({ parameters, best, bound }: SynthesisRun): boolean {
  return parameters.shape !== undefined || (best !== null && areaOf(best) - bound.area <= PROVABLE_GAP);
}

/** The prover takes the search's threads once `needsAll`. Returns whether it has done all that it can. */
async function prove(
  run: SynthesisRun,
  team: SearchTeam,
  seconds: number,
  needsAll: () => boolean = () => false,
): Promise<boolean> {
  const prover = startProver(run);
  const end = run.seconds + seconds;
  let done = false;
  const settle = (): void => {
    done = true;
  };
  prover.done.then(settle, settle);
  try {
    const ended = (): boolean => done || run.seconds >= end;
    if ((await team.until(() => ended() || needsAll())) && !ended()) {
      team.rest(true);
      prover.hire(run.parameters.threads - 1);
      await team.until(ended);
      team.rest(false);
    }
    return done;
  } finally {
    await prover.stop();
  }
}

async function sideBySide(run: SynthesisRun, team: SearchTeam): Promise<void> {
  team.hire(run.parameters.threads - 1);
  await prove(run, team, Number.POSITIVE_INFINITY, () => hasStalledInReach(run, team) && isGapNarrow(run));
  if (run.finished || run.over) return;
  team.hire(1);
  // The prover gives up on a goal that is out of reach, and the search may yet bring it near.
  const { best } = run;
  const isNear = (): boolean => run.best !== best && hasStalledInReach(run, team);
  if ((await team.until(() => team.idle || isNear())) && isNear())
    await prove(run, team, Number.POSITIVE_INFINITY, () => true);
}

async function inTurns(run: SynthesisRun, team: SearchTeam): Promise<void> {
  team.hire(1);
  // A thread may take a whole first turn to start.
  await team.until(() => team.idle || team.moveCount > 0);
  for (let turn = FIRST_TURN_SECONDS, proved = false; !proved; turn *= TURN_GROWTH) {
    const began = run.seconds;
    if (!(await team.until(() => team.idle || run.seconds >= Math.max(began, team.improvedAt) + turn)))
      return;
    team.rest(true);
    proved = await prove(run, team, turn * PROOF_TURN_RATIO);
    team.rest(false);
  }
}

export const auto: SynthesisAlgorithm = {
  name: 'auto',
  version: 2,
  description:
    'Constructions, then local search and SAT proofs side by side, until the result is proved optimal.',
  parameters: localSearch.parameters,
  resumes: true,
  run: async (run): Promise<void> => {
    // The prover works by the clock, so a run that must repeat exactly goes without it.
    if (run.parameters.moves !== undefined) return localSearch.run(run);
    beginSearch(run);
    if (run.finished || run.over) return;
    const team = new SearchTeam(run);
    try {
      await (run.parameters.threads > 1 ? sideBySide : inTurns)(run, team);
      await team.until(() => team.idle);
    } finally {
      await team.stop();
    }
  },
};
