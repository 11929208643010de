// Search finds the lattices and SAT proves that none is smaller. They run side by side, or in turns on one thread.

import { areaOf } from '../lattice/lattice.js';
import type { SynthesisAlgorithm } from './algorithm.js';
import { localSearch } from './local-search.js';
import { type RunTeam, searchWithTeam } from './run-team.js';
import type { SynthesisRun } from './synthesis-run.js';

function hasStalledInReach(
  { parameters, options, best, seconds }: SynthesisRun,
  { improvedAt }: RunTeam,
): boolean {
  const goal = parameters.shape ?? best;
  const stalled = seconds - improvedAt > Math.max(parameters.seconds * options.prove.stallShare, improvedAt);
  return goal !== null && areaOf(goal) <= options.prove.provableArea && stalled;
}

function isGapNarrow({ parameters, options, best, bound }: SynthesisRun): boolean {
  return (
    parameters.shape !== undefined ||
    (best !== null && areaOf(best) - bound.area <= options.prove.provableGap)
  );
}

/** The prover takes the search's threads once `needsAll`. Returns whether it has done all that it can. */
async function prove(
  run: SynthesisRun,
  team: RunTeam,
  seconds: number,
  needsAll: () => boolean,
): Promise<boolean> {
  const end = run.seconds + seconds;
  let done = false;
  team.addProvers(1, () => {
    done = true;
  });
  const ended = (): boolean => done || run.seconds >= end;
  if ((await team.until(() => ended() || needsAll())) && !ended()) {
    team.searchers.pause(true);
    team.addProvers(run.parameters.threads - 1);
    await team.until(ended);
    team.searchers.pause(false);
  }
  await team.provers.stop();
  return done;
}

async function sideBySide(run: SynthesisRun, team: RunTeam): Promise<void> {
  team.addSearchers(run.parameters.threads - 1);
  await prove(run, team, Infinity, () => hasStalledInReach(run, team) && isGapNarrow(run));
  if (run.finished || run.over) return;
  team.addSearchers(1);
  // The prover gives up on a goal that is out of reach, and the search may yet bring it near.
  const { best } = run;
  const isNear = (): boolean => run.best !== best && hasStalledInReach(run, team);
  if ((await team.until(() => team.searchers.working === 0 || isNear())) && isNear())
    await prove(run, team, Infinity, () => true);
}

async function inTurns(run: SynthesisRun, team: RunTeam): Promise<void> {
  const { firstSearchSeconds, turnGrowth, turnRatio } = run.options.prove;
  const untilIdleOr = (condition: () => boolean): Promise<boolean> =>
    team.until(() => team.searchers.working === 0 || condition());
  team.addSearchers(1);
  // A thread may take a whole first turn to start.
  await untilIdleOr(() => team.moveCount > 0);
  for (let turn = firstSearchSeconds, proved = false; !proved; turn *= turnGrowth) {
    const began = run.seconds;
    if (!(await untilIdleOr(() => run.seconds >= Math.max(began, team.improvedAt) + turn))) return;
    proved = await prove(run, team, turn * turnRatio, () => true);
  }
}

export const auto: SynthesisAlgorithm = {
  name: 'auto',
  version: 1,
  uses: [localSearch],
  description:
    'Constructions, then local search and SAT proofs side by side, until the result is proved optimal.',
  parameters: [...localSearch.parameters, 'objective', 'maxLayers'],
  resumes: true,
  run: (run) =>
    // The prover works by the clock, so a run that must repeat exactly goes without it.
    run.parameters.moves !== undefined || !run.options.use.prover
      ? localSearch.run(run)
      : searchWithTeam(run, (team) => (run.parameters.threads > 1 ? sideBySide : inTurns)(run, team)),
};
