export { type CheckOptions, checkLatticeText, type LatticeCheck } from './formats/check-lattice.js';
export {
  type FunctionFile,
  type FunctionFormat,
  type FunctionOutput,
  type ReadOptions,
  readFunction,
  readFunctions,
} from './formats/read-functions.js';
export { type NamedLattice, readLattice, readLatticeAlone } from './formats/read-lattice.js';
export { decodeText } from './formats/text.js';
export { writeCover } from './formats/write-cover.js';
export { type LatticeFormat, type WriteOptions, writeLattice } from './formats/write-lattice.js';
export { type GeneratedBenchmark, generatedBenchmarks } from './suites/generated-suites.js';
