// Each technique that finds a function's structure, as an algorithm of its own.

import type { BooleanFunction } from '../../logic/boolean-function.js';
import { notApplicable } from '../../support/atlas-error.js';
import { type Deadline, isOver } from '../../support/deadline.js';
import type { SynthesisAlgorithm } from '../algorithm.js';
import { localSearch } from '../local-search.js';
import { latticeOfPiece, type Piece, type StructureTechnique } from '../structure/piece.js';
import { searchParts } from '../structure/search-parts.js';
import { findStructure } from '../structure/structure.js';

const ROUNDS: number = 2;

const LACKS: Readonly<Record<StructureTechnique, string>> = {
  'disjoint-support':
    'The function has no disjoint-support decomposition: it reads no set of inputs through one function of them.',
  symmetric:
    'The function is not symmetric in all its inputs, nor in any three of them, however they are negated.',
  'decision-diagram':
    'No order of the inputs was found in which the decision diagram is narrow enough to lie flat.',
};

/** Searches the parts briefly and composes them. Throws NOT_APPLICABLE when the technique finds no structure. */
export function buildStructure(
  fn: BooleanFunction,
  technique: StructureTechnique,
  deadline: Deadline,
  seed: number = 1,
): { piece: Piece; timedOut: boolean } {
  const structure = findStructure(fn, [technique]);
  if (!structure) throw notApplicable(LACKS[technique]);
  for (let round = 0; round < ROUNDS; round++) {
    for (const _ of searchParts(structure, round, seed)) {
      if (isOver(deadline)) return { piece: structure.compose(), timedOut: true };
    }
  }
  return { piece: structure.compose(), timedOut: false };
}

function structured(
  name: StructureTechnique,
  description: string,
  parameters: SynthesisAlgorithm['parameters'],
): SynthesisAlgorithm {
  return {
    name,
    version: 1,
    uses: parameters.includes('seconds') ? [localSearch] : [],
    description,
    parameters,
    run: (run): void => {
      const { piece, timedOut } = buildStructure(run.table, name, run.deadline, run.parameters.seed);
      run.timedOut = timedOut;
      run.offer(latticeOfPiece(piece));
    },
  };
}

export const disjointSupport: SynthesisAlgorithm = structured(
  'disjoint-support',
  'Splits the function into parts that share no input, by AND, OR, XOR or a choice, searches each part and composes them.',
  ['seconds', 'seed', 'maxDelay'],
);

export const symmetric: SynthesisAlgorithm = structured(
  'symmetric',
  'A grid that counts the true inputs. A partly symmetric function is split by the count of its largest group.',
  ['seconds', 'seed', 'maxDelay'],
);

export const decisionDiagram: SynthesisAlgorithm = structured(
  'decision-diagram',
  'An ordered decision diagram that lies flat, with a row of edges and a row of nodes for each input.',
  ['maxDelay'],
);
