import {
  bestClaim,
  boundClaimStatus,
  type ClaimStatus,
  latticeClaimStatus,
  statusAgainst,
} from '../src/atlas/claim-status.js';
import { resolveProblem } from '../src/hyperterm/problem.js';
import { latticeLimits } from '../src/lattice/limits.js';
import { algorithmNamed } from '../src/problems/registry.js';
import { readHypertermClaims } from '../src/store/claims.js';
import type { FunctionRow } from '../src/store/functions.js';
import { isDualProduct } from '../src/store/lattices.js';
import { inFewestLayers, type LayoutRow } from '../src/store/layouts.js';
import { listClaims } from '../src/store/lists.js';
import type { ClaimKind } from '../src/store/rows.js';
import { publishedSources, type Source } from '../src/suites/sources.js';
import type { Context } from './context.js';
import type { Resolvers } from './generated/types.js';
import { bestHyperterm } from './hyperterm.js';
import { withoutNulls } from './look-up.js';
import type { Claim } from './models.js';
import { standingOf } from './standings.js';

const SOURCES: readonly Source[] = publishedSources();

export function sourceOf({ source }: { source?: string | null }): Source | null {
  return SOURCES.find(({ key }) => key === source) ?? null;
}

function paperOf(claim: Claim): Source {
  return sourceOf(claim) as Source;
}

export async function claimsOf(
  { load }: Context,
  { label }: FunctionRow,
  kind?: ClaimKind,
): Promise<Claim[]> {
  const claims = label === null ? [] : await load.claims.load(label);
  return claims.filter((claim) => kind === undefined || claim.kind === kind);
}

export async function statusOf(
  { load }: Context,
  { label }: Claim,
  judge: (fn: FunctionRow) => Promise<ClaimStatus>,
): Promise<ClaimStatus> {
  const fn = await load.functionIndex.byLabel(label);
  return fn ? judge(fn) : 'UNCONFIRMED';
}

/** Any function has a layout in one layer, if its lattice may be large enough. That beats no claim. */
async function rivalsOf(
  { load }: Context,
  { rows, cols }: Claim,
  { classId }: FunctionRow,
): Promise<LayoutRow[]> {
  const layouts = await load.layoutsOfClass.load(classId);
  const lattices = await Promise.all(layouts.map(({ latticeId }) => load.lattice.load(latticeId)));
  return layouts.filter(
    (layout, at) => layout.area <= Number(rows) * Number(cols) || isDualProduct(lattices[at]),
  );
}

export const claimResolvers: Resolvers = {
  Query: {
    claims: (_, { first, after, ...filter }, { db }) =>
      listClaims(db.client, withoutNulls(filter), { first, after }),
    sources: () => SOURCES,
    hypertermClaims: (_, __, { db }) => readHypertermClaims(db.client),
  },
  Function: {
    // A paper that prints only the benchmark's name gives no label for one of its outputs.
    aliases: async (fn, _, context) =>
      [...new Set((await claimsOf(context, fn)).map(({ paperLabel }) => paperLabel))].filter(
        (alias) => alias !== fn.benchmarkName,
      ),
    claims: (fn, _, context) => claimsOf(context, fn, 'LATTICE'),
    bestClaim: async (fn, _, context) => bestClaim(await claimsOf(context, fn)) ?? null,
    boundClaims: (fn, _, context) => claimsOf(context, fn, 'BOUND'),
    layoutClaims: (fn, _, context) => claimsOf(context, fn, 'LAYOUT'),
  },
  HypertermProblem: {
    claims: ({ problem }, _, { db }) =>
      problem.kind === 'k-out-of-n' && problem.ks.length === problem.units
        ? readHypertermClaims(db.client, problem.units)
        : [],
  },
  Algorithm: { source: sourceOf },
  Claim: {
    source: paperOf,
    // Only the chains are defined by what the paper prints.
    labelInferred: ({ label }) => !label.startsWith('chain-'),
    function: ({ label }, _, { load }) => load.functionIndex.byLabel(label),
    algorithm: ({ algorithm }) => algorithmNamed('SYNTHESIS', algorithm as string),
    status: (claim, _, context) =>
      statusOf(context, claim, async (fn) =>
        latticeClaimStatus(claim, await standingOf(context, fn, latticeLimits(claim))),
      ),
  },
  BoundClaim: {
    source: paperOf,
    status: (claim, _, context) =>
      statusOf(context, claim, async (fn) =>
        boundClaimStatus(claim.area as number, await standingOf(context, fn)),
      ),
  },
  LayoutClaim: {
    source: paperOf,
    algorithm: ({ algorithm }) => algorithmNamed('LAYOUT', algorithm as string),
    status: (claim, _, context) =>
      statusOf(context, claim, async (fn) =>
        statusAgainst(claim.layers, inFewestLayers(await rivalsOf(context, claim, fn))?.layers),
      ),
  },
  HypertermClaim: {
    source: paperOf,
    problem: ({ units }) => resolveProblem({ kind: 'k-out-of-n', units: units as number }),
    gates: ({ simpleGates, hypergates }) => Number(simpleGates) + Number(hypergates),
    status: async ({ units, simpleGates, hypergates }, _, context) => {
      const best = await bestHyperterm(
        context,
        resolveProblem({ kind: 'k-out-of-n', units: units as number }).problem,
      );
      return statusAgainst(Number(simpleGates) + Number(hypergates), best?.cost);
    },
  },
};
