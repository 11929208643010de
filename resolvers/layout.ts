import { runOnDemand } from '../src/atlas/on-demand-runs.js';
import { outcomeOf } from '../src/atlas/run-verdicts.js';
import { submitLayout } from '../src/atlas/submissions.js';
import { cellName } from '../src/lattice/cell.js';
import { recordOf } from '../src/lattice/goal.js';
import { OBJECTIVES } from '../src/lattice/objectives.js';
import type { Layout as Wiring } from '../src/layout/layout.js';
import { layoutSpec } from '../src/problems/layout.js';
import { algorithmNamed } from '../src/problems/registry.js';
import { synthesisSpec } from '../src/problems/synthesis.js';
import type { FunctionRow } from '../src/store/functions.js';
import { rowId } from '../src/store/ids.js';
import { inFewestLayers, layoutOfRow } from '../src/store/layouts.js';
import type { Run } from '../src/store/rows.js';
import { badInput, notFound } from '../src/support/atlas-error.js';
import { bestOf } from '../src/support/front.js';
import { firstSearchSeconds } from '../src/support/host-settings.js';
import { type Context, signedIn } from './context.js';
import type { Resolvers, ResolversTypes, RouteInput } from './generated/types.js';
import { queueJob } from './job.js';
import { constructionOf, functionNamed, hiddenNote, latticeById, namesOfCells, shown } from './look-up.js';
import type { Lattice, Layout } from './models.js';
import { standingOf } from './standings.js';

type Routing = Awaited<ResolversTypes['Routing']> & { readonly layout: Layout | null };

/** A search for volume begins with one for area, so it gets the time of several. */
const FIRST_WIRING_SEARCHES = 3;
const FIRST_LAYOUT = { seconds: 10, seed: 1, firstOnly: true } as const;

async function routingOfRun({ load }: Context, run: Run, fn: FunctionRow): Promise<Routing> {
  const { routing, message, layerBound } = outcomeOf(run);
  const result = shown(run.layoutId === null ? null : await load.layout.load(run.layoutId), fn);
  const layout = result?.latticeId === run.latticeId ? result : null;
  const outcome = layout ? 'FOUND' : routing === 'impossible' ? 'IMPOSSIBLE' : 'NONE_FOUND';
  return {
    outcome,
    layout,
    stretched: layout ? null : result,
    reason: run.layoutId && !result ? hiddenNote('layout') : message,
    lowerBound: layerBound,
  };
}

async function routingOf(context: Context, { id, fn }: Lattice): Promise<Routing> {
  const stored = (await context.load.layoutsOfClass.load(fn.classId)).filter(
    ({ latticeId }) => latticeId === id,
  );
  const layout = shown(inFewestLayers(stored), fn);
  if (layout) return { outcome: 'FOUND', layout };
  return routingOfRun(
    context,
    await context.load.onDemand.load(layoutSpec(fn, id, undefined, FIRST_LAYOUT)),
    fn,
  );
}

async function latticeToRoute(context: Context, input: RouteInput): Promise<Lattice> {
  const fn = input.function && (await functionNamed(context, input.function));
  if (!input.lattice && !fn) throw badInput('Give the `lattice` to route, or a `function`.');
  const lattice = input.lattice
    ? await latticeById(context, rowId(input.lattice), fn)
    : await constructionOf(context, fn as FunctionRow, 'dual-product');
  if (!lattice) throw notFound('There is no such lattice.');
  return lattice;
}

async function storedWiring({ load, expect }: Context, { id, volume }: Layout): Promise<Wiring> {
  expect({ bytes: volume });
  return layoutOfRow(await load.sites.load(id));
}

/** So that the first layout to be contributed is no record just for that. */
async function wireUnasked(context: Context, fn: FunctionRow): Promise<void> {
  await standingOf(context, fn);
  const seconds = FIRST_WIRING_SEARCHES * firstSearchSeconds();
  if (seconds > 0 && (await context.load.layoutsOfClass.load(fn.classId)).length === 0)
    await runOnDemand(context, [synthesisSpec(fn, undefined, { objective: 'volume', seconds, threads: 1 })]);
}

export const layoutResolvers: Resolvers = {
  Query: {
    layout: async (_, args, context) => {
      const row = await context.load.layout.load(rowId(args.id));
      const lattice =
        row &&
        (await latticeById(
          context,
          row.latticeId,
          args.function && (await functionNamed(context, args.function)),
        ));
      return lattice && shown(row, lattice.fn);
    },
  },
  Mutation: {
    route: async (_, { input }, context) => {
      const { id, fn } = await latticeToRoute(context, input);
      return queueJob(
        context,
        layoutSpec(fn, id, input.algorithm ?? undefined, { seconds: input.seconds, seed: input.seed }),
        fn,
      );
    },
    submitLayout: async (_, { input }, context) => {
      const fn = await functionNamed(context, input.function);
      const result = await submitLayout(context, signedIn(context), fn, input, () =>
        wireUnasked(context, fn),
      );
      if (result.valid) return { __typename: 'LayoutAccepted', layout: { ...result.row, fn } };
      return 'counterexample' in result
        ? { __typename: 'LatticeRejected', ...result }
        : { __typename: 'LayoutRejected', ...result };
    },
  },
  Function: {
    bestLayout: async (fn, { by }, context) => {
      const layouts = await context.load.layoutsOfClass.load(fn.classId);
      const stored = by === 'LAYERS' ? inFewestLayers(layouts) : recordOf(layouts, { objective: 'volume' });
      if (stored) return { ...stored, fn };
      const lattice = await constructionOf(context, fn, 'dual-product');
      return lattice && (await routingOf(context, lattice)).layout;
    },
  },
  Lattice: {
    layout: async (lattice, _, context) => (await routingOf(context, lattice)).layout,
    routing: (lattice, _, context) => routingOf(context, lattice),
  },
  Job: {
    routing: (job, _, context) =>
      job.kind === 'LAYOUT' && job.fn && (job.layoutId || job.outcome)
        ? routingOfRun(context, job, job.fn)
        : null,
  },
  LayoutAccepted: {
    isRecord: async ({ layout }, _, { load }) => {
      const layouts = await load.layoutsOfClass.load(layout.classId);
      const records = Object.values(OBJECTIVES).map(({ ranks, ranking }) =>
        ranks === 'layout' ? bestOf(layouts, ranking) : undefined,
      );
      return [inFewestLayers(layouts), ...records].some((record) => record?.id === layout.id);
    },
  },
  Layout: {
    layerCount: ({ layers }) => layers,
    lattice: async ({ latticeId, fn }, _, context) => (await latticeById(context, latticeId, fn)) as Lattice,
    cells: async (layout, _, context) => {
      context.expect({ entries: layout.area });
      return namesOfCells((await storedWiring(context, layout)).lattice, layout.fn);
    },
    layers: async (layout, _, context) => {
      context.expect({ entries: layout.area * layout.layers });
      const { lattice, layers } = await storedWiring(context, layout);
      return layers.map((cells) => namesOfCells({ ...lattice, cells }, layout.fn, null));
    },
    nets: async (layout, _, context) =>
      (await context.onThread('findNets', await storedWiring(context, layout), layout.fn)).map((net) => ({
        ...net,
        literal: cellName(net.literal, layout.fn.inputs),
      })),
    algorithm: ({ algorithm }) => algorithmNamed('LAYOUT', algorithm),
    contributor: ({ contributorName }) => ({ name: contributorName }),
    json: async (layout, _, context) =>
      context.onThread('exportLayout', await storedWiring(context, layout), layout.fn),
    svg: async (layout, { layer }, context) =>
      context.onThread('drawLayer', await storedWiring(context, layout), layout.fn, layer),
  },
};
