import { areaOf } from '../../lattice/lattice.js';
import { isOver } from '../../support/deadline.js';
import type { SynthesisRun } from '../synthesis-run.js';
import { dichotomicSearch } from './dichotomic-search.js';
import type { Mapper } from './mapping.js';
import { TUNING } from './options.js';
import { Realisations } from './realisations.js';
import { Rounds } from './rounds.js';

/** The dichotomic search on the whole function, below the run's best lattice. */
export function searchWhole(run: SynthesisRun, mapper: Mapper, lowerBound: number): void {
  if (!run.best) throw new Error('The search needs a lattice to start from.');
  if (areaOf(run.best) <= lowerBound) return;
  const known = new Realisations(mapper, [run.best], run.parameters.maxDelay);
  known.onLattice = (lattice): boolean => run.offer(lattice);
  const rounds = new Rounds(TUNING.firstWholeSlice, (round) =>
    dichotomicSearch(known, Math.max(lowerBound, run.bound.area), round),
  );
  while (!rounds.settled && !isOver(run.deadline)) rounds.next(run.deadline);
  run.timedOut = rounds.cutShort && !run.optimal;
}
