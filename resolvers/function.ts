import { type GraphQLResolveInfo, Kind, responsePathAsArray } from 'graphql';
import { type PackedCover, unpackCover } from '../src/admission/isops.js';
import { renameCube } from '../src/admission/renaming.js';
import { findFunction, readingOf } from '../src/atlas/find-function.js';
import { coverText } from '../src/atlas/tasks/isops.js';
import { cellName, cellsOfCube } from '../src/lattice/cell.js';
import { checkedLimits } from '../src/lattice/limits.js';
import { type FunctionRow, readRepresentative } from '../src/store/functions.js';
import { listFunctions, listLattices } from '../src/store/lists.js';
import { mapPage, type Page } from '../src/store/paging.js';
import type { Context } from './context.js';
import type { Resolvers } from './generated/types.js';
import { constructionOf, shown, withoutNulls } from './look-up.js';
import type { Isop } from './models.js';
import { constructedStanding, settledStanding, standingOf } from './standings.js';

async function functionPage(
  { load }: Context,
  listing: Promise<Page<{ id: number }>>,
): Promise<Page<FunctionRow>> {
  const page = await listing;
  return { ...page, nodes: await Promise.all(page.nodes.map(({ id }) => load.fn.load(id))) };
}

async function isopOf(
  context: Context,
  fn: FunctionRow,
  side: 'cover' | 'dualCover',
  { fieldNodes, path }: GraphQLResolveInfo,
): Promise<Isop> {
  await constructedStanding(context, fn);
  const isop = { ...(await context.load.isops.load(fn.classId))[side], side, fn };
  const asksIfComplete = fieldNodes.some(({ selectionSet }) =>
    selectionSet?.selections.some((field) => field.kind === Kind.FIELD && field.name.value === 'complete'),
  );
  // The field cannot be null, so throwing would take the function, and any list that holds it, from the answer.
  if (!isop.complete && !asksIfComplete) {
    const message = `This ISOP has too many products to find. The answer has only the first ${isop.products}.`;
    context.faults.push({ message, path: responsePathAsArray(path), extensions: { code: 'LIMIT_EXCEEDED' } });
  }
  return isop;
}

async function cubesOf({ db, onThread }: Context, { cubes, side, fn }: Isop): Promise<PackedCover> {
  return cubes ?? onThread('isopCubes', await readRepresentative(db.client, fn.classId), side);
}

export const functionResolvers: Resolvers = {
  Query: {
    function: (_, { ref }, context) => findFunction(context, context.load.functionIndex, ref),
    reading: (_, { ref }, context) => readingOf(context, ref),
    functions: (_, { filter, orderBy, direction, ...page }, context) =>
      functionPage(context, listFunctions(context.db.client, withoutNulls(filter), orderBy, direction, page)),
    openProblems: (_, { suite, direction, ...page }, context) =>
      functionPage(
        context,
        listFunctions(
          context.db.client,
          { suite: suite ?? undefined, optimal: false, solved: true },
          'GAP',
          direction,
          page,
        ),
      ),
  },
  Function: {
    benchmark: ({ benchmarkName }, _, { load }) =>
      benchmarkName === null ? null : load.benchmark.load(benchmarkName),
    equivalents: async (fn, _, { load }) =>
      (await load.labelledOfClass.load(fn.classId)).filter(({ id }) => id !== fn.id),
    isop: (fn, _, context, info) => isopOf(context, fn, 'cover', info),
    dualIsop: (fn, _, context, info) => isopOf(context, fn, 'dualCover', info),
    leastDegree: async (fn, _, { load }) => (await load.standing.load(fn.classId)).leastDegree,
    dualLeastDegree: async (fn, _, { load }) => (await load.standing.load(fn.classId)).dualLeastDegree,
    best: async (fn, args, context) => {
      const limits = checkedLimits(args);
      return shown((await standingOf(context, fn, limits)).best(limits), fn);
    },
    optimal: async (fn, args, context) => {
      const limits = checkedLimits(args);
      return (await standingOf(context, fn, limits)).isOptimal(limits);
    },
    searchSeconds: async (fn, args, context) => {
      const limits = checkedLimits(args);
      return (await standingOf(context, fn, limits)).searchSeconds(limits);
    },
    gap: async (fn, _, context) => {
      const standing = await standingOf(context, fn);
      const best = standing.best();
      return best ? best.area - standing.bound().area : null;
    },
    paretoFront: async (fn, _, context) =>
      (await settledStanding(context, fn)).front.map((row) => ({ ...row, fn })),
    history: async (fn, _, context) => {
      await standingOf(context, fn);
      return (await context.load.history.load(fn.classId)).map((row) => ({ ...row, fn }));
    },
    lattices: async (fn, { filter, orderBy, direction, ...page }, context) => {
      await standingOf(context, fn);
      const where = { ...withoutNulls(filter), classId: fn.classId };
      const rows = await listLattices(
        context.db.client,
        where,
        orderBy === 'AREA' ? 'area' : 'id',
        direction,
        page,
      );
      return mapPage(rows, (row) => ({ ...row, fn }));
    },
    construction: (fn, { algorithm }, context) => constructionOf(context, fn, algorithm),
  },
  Isop: {
    cubes: async (isop, _, context) => {
      context.expect({ entries: isop.products * isop.degree });
      const names = Array.from({ length: 2 * isop.fn.inputs.length + 2 }, (_, cell) =>
        cellName(cell, isop.fn.inputs),
      );
      return Array.from(unpackCover(await cubesOf(context, isop), isop.fn.inputs.length), (cube) =>
        cellsOfCube(renameCube(cube, isop.fn.fromCanonical)).map((cell) => names[cell]),
      );
    },
    text: async (isop, _, context) => {
      context.expect({ bytes: 2 * isop.products * isop.degree });
      return isop.cubes
        ? coverText(isop.cubes, isop.fn)
        : context.onThread('coverText', await cubesOf(context, isop), isop.fn);
    },
  },
};
