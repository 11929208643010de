import { seedBenchmark } from '../src/atlas/seeds/seed-atlas.js';
import type { NamedOutput } from '../src/formats/lattice/write-array.js';
import { quoted } from '../src/formats/text.js';
import { areaOf } from '../src/lattice/lattice.js';
import { arraySpec, functionsOfArray, readArrayOutputs } from '../src/problems/array.js';
import type { FunctionRow } from '../src/store/functions.js';
import { checkAtMost, notFound } from '../src/support/atlas-error.js';
import { type Context, forgetLoaded } from './context.js';
import type { Resolvers } from './generated/types.js';
import { queueJob } from './job.js';
import type { LatticeArray } from './models.js';
import { standingOf } from './standings.js';

function namedOutputs({ functions }: LatticeArray): NamedOutput[] {
  return functions.map(({ outputName, label, inputs }) => ({
    name: outputName ?? (label as string),
    inputs,
  }));
}

/** Longer searches are jobs. */
const MAX_ON_DEMAND_SECONDS = 30;

/** Each has had its first search. */
async function outputsOf(context: Context, benchmark: string): Promise<FunctionRow[]> {
  const functions = await context.load.functionsOfBenchmark.load(benchmark);
  await Promise.all(functions.map((fn) => standingOf(context, fn)));
  return functions;
}

async function arrayOf(
  { db, onThread }: Context,
  functions: FunctionRow[] | null,
): Promise<LatticeArray | null> {
  const outputs = functions && (await readArrayOutputs(db.client, functions));
  return outputs && functions && { array: await onThread('assembleArray', outputs), functions };
}

export const arrayResolvers: Resolvers = {
  Mutation: {
    synthesizeArray: async (_, { benchmark, ...parameters }, context) => {
      await seedBenchmark(context, benchmark);
      const functions = await outputsOf(context, benchmark);
      if (functions.length === 0) throw notFound(`No benchmark is named ${quoted(benchmark)}.`);
      return queueJob(context, arraySpec(benchmark, functions, parameters), null);
    },
  },
  Benchmark: {
    array: async ({ name }, parameters, context) => {
      const refusal = `An array's search takes at most ${MAX_ON_DEMAND_SECONDS} s. A longer one is a job: see \`synthesizeArray\`.`;
      checkAtMost(parameters.seconds, MAX_ON_DEMAND_SECONDS, refusal);
      const functions = await outputsOf(context, name);
      const spec = arraySpec(name, functions, parameters);
      if (parameters.seconds > 0 && (await readArrayOutputs(context.db.client, functions))) {
        await context.load.onDemand.load(spec);
        forgetLoaded(context);
      }
      return arrayOf(context, functions);
    },
  },
  Job: { array: async (job, _, context) => arrayOf(context, await functionsOfArray(context.db.client, job)) },
  LatticeArray: {
    rows: ({ array }) => array.rows,
    cols: ({ array }) => array.cols,
    area: ({ array }) => areaOf(array),
    paddedArea: ({ array }) => array.paddedArea,
    cells: async (each, _, { expect, onThread }) => {
      expect({ entries: areaOf(each.array) });
      return (await onThread('arrayJson', each.array, namedOutputs(each))).cells;
    },
    outputs: ({ array, functions }) =>
      array.parts.map(({ firstCol, lattice }, at) => ({
        function: functions[at],
        firstCol,
        cols: lattice.cols,
      })),
    svg: (each, _, { expect, onThread }) => {
      expect({ bytes: 100 * areaOf(each.array) });
      return onThread('writeArray', each.array, namedOutputs(each), 'svg');
    },
  },
};
