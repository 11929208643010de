import { fitsWithin } from '../src/lattice/compose.js';
import { areaOf, type Shape } from '../src/lattice/lattice.js';
import { isWithin, latticeLimits } from '../src/lattice/limits.js';
import { readFittingShapes } from '../src/store/lattices.js';
import { AtlasError, badInput, notFound } from '../src/support/atlas-error.js';
import type { Resolvers, ShapeStatus } from './generated/types.js';
import { reachableLimits, standingOf } from './standings.js';

const MAX_SIDE = 64;
const STATUS_OF_VERDICT = { excluded: 'EXCLUDED', refuted: 'REFUTED', open: 'OPEN' } as const;

function shapesUpTo(maxRows: number, maxCols: number): Shape[] {
  if (Math.min(maxRows, maxCols) < 1) throw badInput('`maxRows` and `maxCols` must be at least 1.');
  if (Math.max(maxRows, maxCols) > MAX_SIDE)
    throw new AtlasError('LIMIT_EXCEEDED', `\`shapes\` goes up to ${MAX_SIDE} a side.`, { limit: MAX_SIDE });
  return Array.from({ length: maxRows * maxCols }, (_, at) => ({
    rows: Math.floor(at / maxCols) + 1,
    cols: (at % maxCols) + 1,
  }));
}

export const boundResolvers: Resolvers = {
  Function: {
    lowerBound: async (fn, args, context) => {
      const limits = await reachableLimits(context, fn, args);
      return (await context.load.standing.load(fn.classId)).bound(limits);
    },
    refutations: async (fn, _, { load }) => (await load.standing.load(fn.classId)).refutations,
    shapes: async (fn, { maxRows, maxCols, ...args }, context) => {
      const shapes = shapesUpTo(maxRows, maxCols);
      const limits = await reachableLimits(context, fn, args);
      const standing = await standingOf(context, fn, limits);
      const stored = await readFittingShapes(context.db.client, fn.classId, { rows: maxRows, cols: maxCols });
      // Each added row lengthens the critical path by one.
      const isFound = (shape: Shape): boolean =>
        stored.some(
          (each) =>
            fitsWithin(each, shape) &&
            isWithin(
              { area: areaOf(shape), criticalPath: (each.criticalPath ?? Infinity) + shape.rows - each.rows },
              limits,
            ),
        );
      const statusOf = (shape: Shape): ShapeStatus =>
        isFound(shape) ? 'FOUND' : STATUS_OF_VERDICT[standing.verdict(shape, limits)];
      return shapes.map((shape) => ({ ...shape, status: statusOf(shape) }));
    },
    dimacs: async (fn, { rows, cols, ...args }, { load, onThread }) => {
      const asked = { rows, cols, ...latticeLimits(args) };
      if (Math.min(rows, cols) < 1) throw badInput('`rows` and `cols` must be at least 1.');
      const standing = await load.standing.load(fn.classId);
      if (standing.verdict(asked, asked) === 'open')
        throw notFound(`The shape ${rows}×${cols} is not refuted.`);
      return onThread('refutationDimacs', await load.tables.load(fn), asked);
    },
  },
};
