// One thread's search: of the function's parts, if it has any, and of the whole, in turns.

import { areaOf, type Lattice } from '../../lattice/lattice.js';
import { DEFAULT_OPTIONS, type EngineOptions, type Technique } from '../options.js';
import type { SearchProblem } from '../search/frontier.js';
import { Searcher } from '../search/searcher.js';
import type { Structure } from './part.js';
import { latticeOfPiece } from './piece.js';
import { type PartTurn, searchParts } from './search-parts.js';

export class StructuredSearch {
  /** The techniques that had a hand in the last record. */
  credit: readonly Technique[] = [];
  private readonly whole: Searcher;
  private readonly options: EngineOptions['parts'];
  private partMoves: number = 0;
  /** The work that the whole is owed, and what it earns for each unit of the parts'. */
  private owed: number = 0;
  private share: number;

  private isWholeFirst: boolean = false;
  private rounds: number = 0;
  private round: Generator<PartTurn> | null = null;
  /** The composition's, after the last part and after the last round. */
  private latestArea: number = 0;
  private composedArea: number = Infinity;

  constructor(
    private readonly problem: SearchProblem,
    private structure: Structure | null,
  ) {
    this.options = (problem.options ?? DEFAULT_OPTIONS).parts;
    this.share = this.options.firstWholeShare;
    this.whole = new Searcher(problem);
    if (structure) this.chooseFirst(structure);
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
    // The whole may be so far ahead that even well-searched parts would not catch up.
    const excess = this.rounds > 0 ? this.options.mostExcess : this.options.mostFirstExcess;
    const isBehind =
      this.latestArea > excess * areaOf(whole.best) && (this.rounds > 0 || whole.best !== this.problem.start);
    if (structure && !isBehind && this.owed <= 0) return this.turnOfParts(structure);
    const { work } = whole;
    const outcome = whole.takeTurn(mostMoves);
    this.owed -= whole.work - work;
    this.credit = whole.credit;
    return outcome;
  }

  private chooseFirst(structure: Structure): void {
    const { isPatient } = this.problem;
    this.latestArea = areaOf(structure.compose());
    if (isPatient && this.latestArea > this.options.slowComposedArea) this.owed = 2 * this.options.headStart;
    const hasQuickParts = !structure.isGrouped || this.latestArea > this.options.mostHeadStartArea;
    this.isWholeFirst = !isPatient && !hasQuickParts;
    if (this.isWholeFirst) this.owed = this.options.headStart;
  }

  private turnOfParts(structure: Structure): Lattice | null {
    const { whole } = this;
    this.round ??= searchParts(structure, this.rounds, this.problem.seed);
    const turn = this.round.next();
    if (!turn.done) {
      this.partMoves += turn.value.moves;
      const damping = Math.min(1, this.options.mostComposedArea / areaOf(whole.best)) ** 2;
      this.owed +=
        turn.value.work *
        (this.rounds === 0 && this.isWholeFirst ? this.options.hastyWholeShare : this.share * damping);
      if (!turn.value.endsPart) return null;
    }
    const composed = structure.compose();
    this.latestArea = areaOf(composed);
    if (turn.done) {
      if (this.partMoves === 0) this.structure = null;
      this.share =
        areaOf(composed) < this.composedArea
          ? this.options.wholeShare
          : this.share * this.options.effortGrowth;
      [this.round, this.rounds, this.composedArea] = [null, this.rounds + 1, areaOf(composed)];
    }
    if (areaOf(composed) >= areaOf(whole.best)) return null;
    const lattice = latticeOfPiece(composed);
    whole.learn(lattice);
    this.credit = structure.isGrouped ? ['parts', 'groups'] : ['parts'];
    return lattice;
  }
}
