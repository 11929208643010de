// One thread's search: of the function's parts, if it has any, and of the whole, in turns.
import { areaOf, type Lattice } from '../../lattice/lattice.js';
import type { SearchProblem } from '../search/frontier.js';
import { Searcher } from '../search/searcher.js';
import { PARTS } from '../search/tuning.js';
import { latticeOfPiece } from './piece.js';
import { searchParts } from './search-parts.js';
import type { Structure } from './structure.js';

export class StructuredSearch {
  private readonly whole: Searcher;
  private partMoves: number = 0;
  private rounds: number = 0;
  private round: Generator<number> | null = null;

  constructor(
    private readonly problem: SearchProblem,
    private structure: Structure | null,
  ) {
    this.whole = new Searcher(problem);
  }

  get moves(): number {
    return this.whole.moves + this.partMoves;
  }

  learn(lattice: Lattice): void {
    this.whole.learn(lattice);
  }

  /** As `Searcher.takeTurn`. */
  takeTurn(mostMoves: number): Lattice | null | 'exhausted' {
    const { structure, whole } = this;
    if (!structure || (!this.round && whole.moves < this.partMoves * PARTS.wholeShare))
      return whole.takeTurn(mostMoves);
    this.round ??= searchParts(structure, this.rounds++, this.problem.seed);
    const turn = this.round.next();
    if (!turn.done) {
      this.partMoves += turn.value;
      return null;
    }
    this.round = null;
    const composed = structure.compose();
    if (this.partMoves === 0 || areaOf(composed) > PARTS.mostExcess * areaOf(whole.best))
      this.structure = null;
    if (areaOf(composed) >= areaOf(whole.best)) return null;
    const lattice = latticeOfPiece(composed);
    whole.learn(lattice);
    return lattice;
  }
}
