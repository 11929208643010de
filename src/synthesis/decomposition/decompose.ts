// A decomposition as a result of its own: the tree of parts, and where each sits in the merged lattice.

import type { Lattice } from '../../lattice/lattice.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { isop } from '../../logic/isop.js';
import { badInput, checkAmong, notApplicable } from '../../support/atlas-error.js';
import { type Deadline, deadlineIn, type StopFlag } from '../../support/deadline.js';
import { verify } from '../../view/view.js';
import { buildStructure } from '../constructions/structured.js';
import { DEFAULT_DULB } from '../parameters.js';
import { isStructureTechnique, latticeOfPiece } from '../structure/piece.js';
import {
  DECOMPOSITION_TECHNIQUES,
  type DecompositionNode,
  type DecompositionTechnique,
} from './decomposition-node.js';
import { mergeParts } from './merge.js';
import { placePiece } from './place-piece.js';
import { bestSplit, type Plan, planOfSplit, planRecursively, wholeTerm } from './plan.js';
import type { Arrangement } from './realise-parts.js';
import { realisePlan } from './realise-parts.js';
import type { SplitTechnique } from './techniques.js';

export interface Decomposition {
  /** Verified. */
  readonly lattice: Lattice;
  readonly root: DecompositionNode;
  /** More time might give a smaller lattice. */
  readonly timedOut: boolean;
}

/**
 * With one of SISYPHUS's techniques or a variable the function is split once, and with neither as SISYPHUS does.
 * The other techniques follow the function's structure as far as it goes, and take no variable.
 */
export interface DecomposeOptions {
  readonly technique?: DecompositionTechnique;
  /** The index of an input. */
  readonly variable?: number;
  /** 1 by default. */
  readonly seconds?: number;
  /** SISYPHUS splits a part while its bounds differ by more than this. 31 by default. */
  readonly dulb?: number;
  readonly stopFlag?: StopFlag;
}

function checkOptions(fn: BooleanFunction, { technique, variable, seconds, dulb }: DecomposeOptions): void {
  if (technique !== undefined) checkAmong('decomposition', technique, DECOMPOSITION_TECHNIQUES);
  if (variable !== undefined && fn.inputs[variable] === undefined)
    throw badInput(
      `The function has ${fn.inputs.length} inputs, counted from 0, so there is no input ${variable}.`,
    );
  if (variable !== undefined && isStructureTechnique(technique))
    throw badInput(`The ${technique} decomposition chooses its own inputs, so it takes no variable.`);
  if (seconds !== undefined && !(Number.isFinite(seconds) && seconds > 0))
    throw badInput(`seconds must be a number above 0, not ${seconds}.`);
  if (dulb !== undefined && !(Number.isInteger(dulb) && dulb >= 0))
    throw badInput(`dulb must be a whole number of 0 or more, not ${dulb}.`);
}

function planOf(
  fn: BooleanFunction,
  technique: SplitTechnique | undefined,
  { variable, dulb = DEFAULT_DULB }: DecomposeOptions,
  deadline: Deadline,
): Plan {
  const whole = wholeTerm({ fn, cover: isop(fn) });
  if (technique === undefined && variable === undefined) return planRecursively(whole, dulb, deadline);
  const split = bestSplit(
    whole,
    dulb,
    deadline,
    technique && [technique],
    variable === undefined ? undefined : [variable],
  );
  if (split) return planOfSplit(whole, split, (part) => planRecursively(part, Infinity, deadline));
  const where = variable === undefined ? 'any input' : fn.inputs[variable];
  throw notApplicable(
    `Decomposing on ${where}${technique ? ` by ${technique}` : ''} would give back the function itself.`,
  );
}

function placeParts(root: Plan, arrangement: Arrangement, height: number): DecompositionNode {
  let [leaf, nextCol] = [0, 0];
  const place = ({ fn, technique, variable, role, guards, parts: plans }: Plan): DecompositionNode => {
    const col = nextCol;
    if (plans.length === 0) nextCol += arrangement[leaf++].body.cols + 1;
    const parts = plans.map(place);
    const placement = { row: guards.length, col, rows: height - guards.length, cols: nextCol - 1 - col };
    return { fn, technique, variable, role, placement, parts };
  };
  return place(root);
}

function build(fn: BooleanFunction, options: DecomposeOptions): Decomposition {
  const { technique } = options;
  const deadline = deadlineIn(options.seconds ?? 1, options.stopFlag);
  if (isStructureTechnique(technique)) {
    const { piece, timedOut } = buildStructure(fn, technique, deadline);
    return { lattice: latticeOfPiece(piece), root: placePiece(piece, fn), timedOut };
  }
  const plan = planOf(fn, technique, options, deadline);
  const { arrangement, timedOut } = realisePlan(plan, { deadline });
  const lattice = mergeParts(arrangement);
  return { lattice, root: placeParts(plan, arrangement, lattice.rows), timedOut };
}

/** Every part is synthesised afresh. Those that the time does not reach keep a construction. */
export async function decompose(fn: BooleanFunction, options: DecomposeOptions = {}): Promise<Decomposition> {
  checkOptions(fn, options);
  const decomposition = build(fn, options);
  if (!verify(decomposition.lattice, fn).valid)
    throw new Error('A merged lattice does not compute its function.');
  return decomposition;
}
