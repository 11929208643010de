import { addFunctions } from '../src/atlas/add-functions.js';
import { checkLattice, submitLattice } from '../src/atlas/submissions.js';
import { latticeBibtex } from '../src/formats/lattice/lattice-bibtex.js';
import type { LatticeFormat } from '../src/formats/lattice/write-lattice.js';
import { quoted } from '../src/formats/text.js';
import { pathDelay } from '../src/lattice/elmore-delay.js';
import type { Lattice as Grid } from '../src/lattice/lattice.js';
import { checkedLimits, type Limits } from '../src/lattice/limits.js';
import { mintermWhere } from '../src/logic/wide-function.js';
import { algorithmNamed } from '../src/problems/registry.js';
import type { FunctionRow } from '../src/store/functions.js';
import { readRecentRecords } from '../src/store/leaders.js';
import { checkPageSize } from '../src/store/paging.js';
import { latticeRowId } from '../src/store/permanent-ids.js';
import { badInput } from '../src/support/atlas-error.js';
import { type Context, forgetLoaded, signedIn } from './context.js';
import type { Resolvers, ResolversTypes, Site, SubmitLatticeInput } from './generated/types.js';
import { functionNamed, latticeById, namesOfCells, shown, withoutNulls } from './look-up.js';
import type { Lattice } from './models.js';
import { standingAgainst, standingOf } from './standings.js';
import { addressOfLattice } from './visitor.js';

function storedGrid({ load, expect }: Context, { id, area }: Lattice): Promise<Grid> {
  expect({ bytes: area });
  return load.cells.load(id);
}

function sitesOf(indices: readonly number[], cols: number): Site[] {
  return indices.map((at) => ({ row: Math.floor(at / cols), col: at % cols }));
}

function mintermOf({ inputs, declaredInputs }: FunctionRow, on: readonly string[]): bigint {
  const declared = new Set(declaredInputs);
  const stray = on.find((name) => !declared.has(name));
  if (stray !== undefined)
    throw badInput(`The function has no input ${quoted(stray)}. Its inputs are: ${inputs.join(', ')}.`);
  return mintermWhere(inputs.length, (input) => on.includes(inputs[input]));
}

export async function submittedLattice(
  context: Context,
  input: SubmitLatticeInput,
): Promise<Awaited<ResolversTypes['SubmitLatticeResult']>> {
  const fn = await functionNamed(context, input.function);
  const result = await submitLattice(context, signedIn(context), fn, input, (size) =>
    standingAgainst(context, fn, size),
  );
  if (!result.valid) return { __typename: 'LatticeRejected', ...result };
  // A record that it has displaced may now be a point of the front, and get a search of its own.
  forgetLoaded(context);
  await standingAgainst(context, fn, result.row);
  return { __typename: 'LatticeAccepted', ...result, lattice: { ...result.row, fn } };
}

/** From the standing that the rest of the answer shows. */
async function isRecord(context: Context, { id, fn }: Lattice, limits: Limits = {}): Promise<boolean> {
  return (await standingOf(context, fn, limits)).best(limits)?.id === id;
}

export const latticeResolvers: Resolvers = {
  Query: {
    lattice: async (_, args, context) =>
      latticeById(
        context,
        await latticeRowId(context.db.client, args.id),
        args.function && (await functionNamed(context, args.function)),
      ),
    functionOfLattice: async (_, { lattice }, context) =>
      (await addFunctions(context, [await context.onThread('readLatticeFunction', lattice)]))[0],
    checkLattice: async (_, args, context) => {
      const check = await checkLattice(context, await functionNamed(context, args.function), args);
      return check.valid ? null : check;
    },
    latticeWarnings: async (_, args, context) =>
      (await checkLattice(context, await functionNamed(context, args.function), args)).warnings ?? [],
    recentRecords: async (_, { first }, context) => {
      const records = await readRecentRecords(context.db.client, checkPageSize(first));
      const lattices = records.map(async ({ latticeId, functionId }) =>
        latticeById(context, latticeId, await context.load.fn.load(functionId)),
      );
      return (await Promise.all(lattices)).filter((lattice) => lattice !== null);
    },
  },
  Mutation: {
    submitLattice: (_, { input }, context) => submittedLattice(context, input),
  },
  LatticeAccepted: {
    isRecord: ({ lattice }, _, context) => isRecord(context, lattice),
    previousBest: async ({ lattice }, _, context) => {
      const history = (await isRecord(context, lattice))
        ? await context.load.history.load(lattice.classId)
        : [];
      return shown(history[history.findIndex(({ id }) => id === lattice.id) - 1], lattice.fn);
    },
  },
  Lattice: {
    function: ({ fn }) => fn,
    isRecord: (lattice, args, context) => isRecord(context, lattice, checkedLimits(args)),
    optimal: async (lattice, args, { load }) =>
      (await load.standing.load(lattice.classId)).isOptimal(checkedLimits(args), lattice),
    cells: async ({ id, area, fn }, _, { load, expect }) => {
      expect({ entries: area });
      return namesOfCells(await load.cells.load(id), fn);
    },
    criticalPathAtLeast: ({ pathSites }) => pathSites.length,
    criticalPathSites: ({ pathSites, cols }) => sitesOf(pathSites, cols),
    elmoreDelay: ({ criticalPath }, model) =>
      criticalPath ? pathDelay(criticalPath, withoutNulls(model)) : null,
    conductingPath: async (lattice, { on }, context) => {
      const path = await context.onThread(
        'findConductingPath',
        await storedGrid(context, lattice),
        lattice.fn,
        mintermOf(lattice.fn, on),
      );
      return path && sitesOf(path, lattice.cols);
    },
    algorithm: ({ algorithm }) => algorithmNamed('SYNTHESIS', algorithm),
    contributor: ({ contributorName }) => ({ name: contributorName }),
    derivedFrom: async ({ derivedFromId, fn }, _, context) => {
      const origin = await latticeById(context, derivedFromId);
      return origin?.classId === fn.classId ? { ...origin, fn } : origin;
    },
    export: async (lattice, { format, spiceModel, named }, context) => {
      const { declaredInputs, outputName } = lattice.fn;
      const options = {
        declaredInputs,
        outputName,
        models: spiceModel ?? undefined,
        name: named ? (lattice.fn.label ?? lattice.fn.fingerprint) : undefined,
      };
      return context.onThread(
        'exportLattice',
        await storedGrid(context, lattice),
        lattice.fn,
        format.toLowerCase() as LatticeFormat,
        options,
      );
    },
    bibtex: async (lattice, _, context) =>
      latticeBibtex({
        ...lattice,
        ...(await addressOfLattice(context, lattice)),
        subject: lattice.fn.label ?? `function ${lattice.fn.fingerprint.slice(0, 12)}`,
      }),
  },
};
