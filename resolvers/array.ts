import type { BenchmarkArray } from '../src/atlas/arrays.js';
import { arrayOf } from '../src/atlas/arrays.js';
import type { NamedOutput } from '../src/formats/lattice/write-array.js';
import { areaOf } from '../src/lattice/lattice.js';
import type { Resolvers } from './generated/types.js';
import { standingOf } from './look-up.js';

function namedOutputs({ functions }: BenchmarkArray): NamedOutput[] {
  return functions.map(({ outputName, label, inputs }) => ({
    name: outputName ?? (label as string),
    inputs,
  }));
}

export const arrayResolvers: Resolvers = {
  Benchmark: {
    array: async ({ name }, { seconds }, context) => {
      const functions = await context.load.functionsOfBenchmark.load(name);
      await Promise.all(functions.map((fn) => standingOf(context, fn)));
      return arrayOf(context, functions, seconds);
    },
  },
  LatticeArray: {
    rows: ({ array }) => array.rows,
    cols: ({ array }) => array.cols,
    area: ({ array }) => areaOf(array),
    paddedArea: ({ array }) => array.paddedArea,
    cells: async (each, _, { expect, quick }) => {
      expect({ entries: areaOf(each.array) });
      return (await quick('arrayJson', each.array, namedOutputs(each))).cells;
    },
    outputs: ({ array, functions }) =>
      array.parts.map(({ firstCol, lattice }, at) => ({
        function: functions[at],
        firstCol,
        cols: lattice.cols,
      })),
    svg: (each, _, { expect, quick }) => {
      expect({ bytes: 100 * areaOf(each.array) });
      return quick('writeArray', each.array, namedOutputs(each), 'svg');
    },
  },
};
