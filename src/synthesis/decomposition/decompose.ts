// A decomposition as a result of its own: the tree of parts, and where each sits in the merged lattice.
import type { Lattice, Shape } from '../../lattice/lattice.js';
import { verify } from '../../lattice/verify.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { isop } from '../../logic/isop.js';
import { AtlasError } from '../../support/atlas-error.js';
import { type Deadline, deadlineIn, type StopFlag } from '../../support/deadline.js';
import { DEFAULT_DULB } from '../parameters.js';
import { mergeParts } from './merge.js';
import { bestSplit, type Plan, planOfSplit, planRecursively, wholeTerm } from './plan.js';
import type { Arrangement } from './realise-parts.js';
import { realisePlan } from './realise-plan.js';
import { DECOMPOSITION_TECHNIQUES, type DecompositionTechnique } from './techniques.js';

export { DECOMPOSITION_TECHNIQUES, type DecompositionTechnique };

/** A rectangle of the merged lattice, with its top left corner counted from 0. */
export interface Placement extends Shape {
  readonly row: number;
  readonly col: number;
}

export interface DecompositionNode {
  /** Over the root's inputs. */
  readonly fn: BooleanFunction;
  /** How this node is split. Null at a leaf. */
  readonly technique: DecompositionTechnique | null;
  /** The index of the input that it is split on. Null at a leaf. */
  readonly variable: number | null;
  /** What it is to its parent, such as "cofactor at x3 = 1". */
  readonly role: string;
  /** Cut out, this rectangle is a lattice for `fn`. The literals that it is ANDed with lie above it. */
  readonly placement: Placement;
  /** From left to right. Parts that are constant 0 are left out. */
  readonly parts: readonly DecompositionNode[];
}

export interface Decomposition {
  /** Verified. */
  readonly lattice: Lattice;
  readonly root: DecompositionNode;
  /** More time might give a smaller lattice. */
  readonly timedOut: boolean;
}

/** With a technique or a variable the function is split once. With neither it is split as SISYPHUS does. */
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
  const refuse = (message: string): never => {
    throw new AtlasError('BAD_INPUT', message);
  };
  if (technique !== undefined && !DECOMPOSITION_TECHNIQUES.includes(technique))
    refuse(`No decomposition is named "${technique}". Choose from: ${DECOMPOSITION_TECHNIQUES.join(', ')}.`);
  if (variable !== undefined && fn.inputs[variable] === undefined)
    refuse(`The function has ${fn.inputs.length} inputs, counted from 0, so there is no input ${variable}.`);
  if (seconds !== undefined && !(Number.isFinite(seconds) && seconds > 0))
    refuse(`seconds must be a number above 0, not ${seconds}.`);
  if (dulb !== undefined && !(Number.isInteger(dulb) && dulb >= 0))
    refuse(`dulb must be a whole number of 0 or more, not ${dulb}.`);
}

function planOf(fn: BooleanFunction, options: DecomposeOptions, deadline: Deadline): Plan {
  const { technique, variable, dulb = DEFAULT_DULB } = options;
  const whole = wholeTerm({ fn, cover: isop(fn) });
  if (technique === undefined && variable === undefined) return planRecursively(whole, dulb, deadline);
  const split = bestSplit(
    whole,
    dulb,
    deadline,
    technique && [technique],
    variable === undefined ? undefined : [variable],
  );
  if (split)
    return planOfSplit(whole, split, (part) => planRecursively(part, Number.POSITIVE_INFINITY, deadline));
  const where = variable === undefined ? 'any input' : fn.inputs[variable];
  throw new AtlasError(
    'NOT_APPLICABLE',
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

/** Every part is synthesised afresh. Those that the time does not reach keep a construction. */
export async function decompose(fn: BooleanFunction, options: DecomposeOptions = {}): Promise<Decomposition> {
  checkOptions(fn, options);
  const deadline = deadlineIn(options.seconds ?? 1, options.stopFlag);
  const plan = planOf(fn, options, deadline);
  const { arrangement, timedOut } = await realisePlan(plan, { deadline });
  const lattice = mergeParts(arrangement);
  if (!verify(lattice, fn).valid) throw new Error('A merged lattice does not compute its function.');
  return { lattice, root: placeParts(plan, arrangement, lattice.rows), timedOut };
}
