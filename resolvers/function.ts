import { findFunction } from '../src/atlas/find-function.js';
import { writeCover } from '../src/formats/function/write-cover.js';
import { cellName, cellsOfCube } from '../src/lattice/cell.js';
import { type Cover, degreeOf } from '../src/logic/cube.js';
import type { FunctionRow } from '../src/store/functions.js';
import { isopsOfRow } from '../src/store/isops.js';
import { listFunctions, listLattices } from '../src/store/lists.js';
import { mapPage, type Page } from '../src/store/paging.js';
import { renameCover } from '../src/store/renaming.js';
import type { Context } from './context.js';
import type { Resolvers } from './generated/types.js';
import { constructedStanding, constructionOf, shown, standingOf, withoutNulls } from './look-up.js';
import type { Isop } from './models.js';

async function functionPage(
  { load }: Context,
  listing: Promise<Page<{ id: number }>>,
): Promise<Page<FunctionRow>> {
  const page = await listing;
  return { ...page, nodes: await Promise.all(page.nodes.map(({ id }) => load.fn.load(id))) };
}

async function isopOf(context: Context, fn: FunctionRow, side: 'cover' | 'dualCover'): Promise<Isop> {
  await constructedStanding(context, fn);
  const cover: Cover = isopsOfRow(await context.load.isops.load(fn.classId))[side];
  return { fn, cover: renameCover(cover, fn.fromCanonical) };
}

export const functionResolvers: Resolvers = {
  Query: {
    function: (_, { ref }, context) => findFunction(context, context.load.functionIndex, ref),
    functions: (_, { filter, orderBy, direction, ...page }, context) =>
      functionPage(context, listFunctions(context.db.prisma, withoutNulls(filter), orderBy, direction, page)),
    openProblems: (_, { suite, direction, ...page }, context) =>
      functionPage(
        context,
        listFunctions(
          context.db.prisma,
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
    isop: (fn, _, context) => isopOf(context, fn, 'cover'),
    dualIsop: (fn, _, context) => isopOf(context, fn, 'dualCover'),
    leastDegree: async (fn, _, { load }) => (await load.standing.load(fn.classId)).leastDegree,
    dualLeastDegree: async (fn, _, { load }) => (await load.standing.load(fn.classId)).dualLeastDegree,
    best: async (fn, args, context) => {
      const { maxDelay } = withoutNulls(args);
      return shown((await standingOf(context, fn, maxDelay)).best(maxDelay), fn);
    },
    optimal: async (fn, args, context) => {
      const { maxDelay } = withoutNulls(args);
      return (await standingOf(context, fn, maxDelay)).isOptimal(maxDelay);
    },
    gap: async (fn, _, context) => {
      const standing = await standingOf(context, fn);
      const best = standing.best();
      return best ? best.area - standing.bound().area : null;
    },
    paretoFront: async (fn, _, context) =>
      (await constructedStanding(context, fn)).front.map((row) => ({ ...row, fn })),
    history: async (fn, _, context) => {
      await standingOf(context, fn);
      return (await context.load.history.load(fn.classId)).map((row) => ({ ...row, fn }));
    },
    lattices: async (fn, { filter, orderBy, direction, ...page }, context) => {
      await standingOf(context, fn);
      const { algorithm, contributor, maxDelay, maxArea } = withoutNulls(filter);
      const where = {
        classId: fn.classId,
        hidden: false,
        algorithm,
        contributorName: contributor,
        criticalPath: { lte: maxDelay },
        area: { lte: maxArea },
      };
      const rows = await listLattices(
        context.db.prisma,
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
    products: ({ cover }) => cover.length,
    degree: ({ cover }) => degreeOf(cover),
    cubes: ({ cover, fn }) => cover.map((cube) => cellsOfCube(cube).map((cell) => cellName(cell, fn.inputs))),
    text: ({ cover, fn }) => writeCover(cover, fn.inputs),
  },
};
