import { bestLayoutClaim, claimedVolume, statusAgainst } from '../src/atlas/claim-status.js';
import type { TableCell } from '../src/formats/write-table.js';
import type { FunctionRow } from '../src/store/functions.js';
import { layoutFront, volumeHistory, volumeRecord } from '../src/store/layout-records.js';
import type { LayoutRow } from '../src/store/layouts.js';
import { claimsOf, statusOf } from './claim.js';
import type { Context } from './context.js';
import type { Resolvers } from './generated/types.js';
import { shown } from './look-up.js';
import type { Layout } from './models.js';

async function layoutsOf(
  { load }: Context,
  fn: FunctionRow,
  choose: (all: readonly LayoutRow[]) => LayoutRow[],
): Promise<Layout[]> {
  return choose(await load.layoutsOfClass.load(fn.classId)).map((row) => ({ ...row, fn }));
}

export const VOLUMES_HEADER: string[] = [
  'function',
  'inputs',
  'rows',
  'cols',
  'layers',
  'volume',
  'holder',
  'method',
  'best claim',
  'claim source',
  'claim status',
];

/** A function's row in the records table by volume. */
export async function volumesRow(context: Context, fn: FunctionRow): Promise<TableCell[]> {
  const best = volumeRecord(await context.load.layoutsOfClass.load(fn.classId));
  const claim = bestLayoutClaim(await claimsOf(context, fn));
  return [
    ...[fn.label, fn.inputs.length, best?.rows, best?.cols, best?.layerCount, best?.volume],
    ...[best?.contributorName, best?.algorithm],
    ...[
      claim && claimedVolume(claim),
      claim?.source,
      claim && statusAgainst(claimedVolume(claim), best?.volume),
    ],
  ];
}

export const volumeResolvers: Resolvers = {
  Objective: { AREA: 'area', VOLUME: 'volume' },
  Function: {
    volumeRecord: async (fn, { maxLayers }, { load }) =>
      shown(volumeRecord(await load.layoutsOfClass.load(fn.classId), maxLayers ?? undefined), fn),
    volumeHistory: (fn, _, context) => layoutsOf(context, fn, volumeHistory),
    layoutFront: (fn, _, context) => layoutsOf(context, fn, layoutFront),
    bestLayoutClaim: async (fn, _, context) => bestLayoutClaim(await claimsOf(context, fn)) ?? null,
  },
  Layout: { area: ({ rows, cols }) => rows * cols },
  LayoutClaim: {
    volume: claimedVolume,
    volumeStatus: (claim, _, context) =>
      statusOf(context, claim, async ({ classId }) =>
        statusAgainst(
          claimedVolume(claim),
          volumeRecord(await context.load.layoutsOfClass.load(classId))?.volume,
        ),
      ),
  },
  Job: {
    layout: async ({ kind, layoutId, fn }, _, { load }) =>
      kind === 'SYNTHESIS' && layoutId !== null && fn ? shown(await load.layout.load(layoutId), fn) : null,
  },
};
