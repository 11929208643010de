export { type SynthesisOptions, type SynthesisResult, synthesize } from './buildable/synthesize.js';
export type { LatticeArray } from './circuit/array.js';
export {
  type CircuitOptions,
  type CircuitResult,
  type OutputOutcome,
  synthesizeCircuit,
} from './circuit/synthesize-circuit.js';
export { anyFunctionOfLattice } from './formats/function/build-output.js';
export { describeReading } from './formats/function/describe-reading.js';
export {
  type FunctionFile,
  type FunctionFormat,
  type FunctionOutput,
  openFile,
  type ReadOptions,
  readAnyFunction,
  readAnyFunctions,
  readFunction,
  readFunctions,
} from './formats/function/read-functions.js';
export { writeCover } from './formats/function/write-cover.js';
export { readHyperterm } from './formats/hyperterm/read-hyperterm.js';
export { type HypertermFormat, writeHyperterm } from './formats/hyperterm/write-hyperterm.js';
export { type CheckOptions, checkLatticeText, type LatticeCheck } from './formats/lattice/check-lattice.js';
export { type NamedLattice, readLattice, readLatticeAlone } from './formats/lattice/read-lattice.js';
export { type SpiceOptions, writeSpice } from './formats/lattice/spice.js';
export { writeArray } from './formats/lattice/write-array.js';
export {
  LATTICE_FORMATS,
  type LatticeFormat,
  type WriteOptions,
  writeLattice,
} from './formats/lattice/write-lattice.js';
export { moduleBlif, moduleVerilog } from './formats/lattice/write-netlist.js';
export { layoutJson } from './formats/layout/layout-json.js';
export { layoutSvg } from './formats/layout/layout-svg.js';
export { layoutText, readLayoutText } from './formats/layout/layout-text.js';
export { decodeText } from './formats/text.js';
export { countGates, type Hyperterm, type HypertermNode } from './hyperterm/hyperterm.js';
export { type Integration, type IntegrationOptions, integrate } from './hyperterm/integrate.js';
export { parseHyperterm } from './hyperterm/parse.js';
export { printHyperterm } from './hyperterm/print.js';
export type { HypertermProblem } from './hyperterm/problem.js';
export { substitute } from './hyperterm/substitute.js';
export { verifyHyperterm } from './hyperterm/verify.js';
export { type Cell, cellName, literalCell, ONE, ZERO } from './lattice/cell.js';
export {
  andLattices,
  complementLattice,
  orLattices,
  padLattice,
  sumOfProductsLattice,
} from './lattice/compose.js';
export { conductingPath } from './lattice/conducting-path.js';
export { type CriticalPath, criticalPath, meetsDelay } from './lattice/critical-path.js';
export { dualProductLattice } from './lattice/dual-product.js';
export { DEFAULT_DELAY_MODEL, type DelayModel, elmoreDelay, pathDelay } from './lattice/elmore-delay.js';
export { formulaLattice } from './lattice/formula-lattice.js';
export {
  areaOf,
  type Lattice,
  latticeOfRows,
  MAX_CELLS,
  namedCells,
  type Shape,
  substituteInputs,
} from './lattice/lattice.js';
export type { LowerBound, Refutation } from './lattice/lower-bound.js';
export type { ObjectiveName as Objective } from './lattice/objectives.js';
export { parityLattice } from './lattice/parity.js';
export { functionOfLattice, type Verdict } from './lattice/verify.js';
export { checkLayout } from './layout/check-layout.js';
export { type Layout, volumeOf } from './layout/layout.js';
export { type RouteOptions, type RouteResult, route } from './layout/route.js';
export type { Stretch } from './layout/stretch/stretcher.js';
export {
  type BooleanFunction,
  complement,
  createFunction,
  dual,
  MAX_INPUTS,
  shrinkToSupport,
  valueAt,
} from './logic/boolean-function.js';
export { type CanonicalForm, canonicalForm } from './logic/canonical-form.js';
export { type Cover, type Cube, degreeOf } from './logic/cube.js';
export { fingerprint } from './logic/fingerprint.js';
export type { Formula } from './logic/formula.js';
export { type IsopPair, isop, isopPair } from './logic/isop.js';
export { leastDegree, leastDegreeCover } from './logic/least-degree.js';
export { type TruthTable, tableOf } from './logic/truth-table.js';
export {
  type AnyFunction,
  isWide,
  MAX_WIDE_INPUTS,
  type Minterm,
  type WideFunction,
} from './logic/wide-function.js';
export { dratToLrat } from './sat/drat-to-lrat.js';
export { type GeneratedBenchmark, generatedBenchmarks } from './suites/generated-suites.js';
export { AtlasError, type ErrorCode } from './support/atlas-error.js';
export { createStopFlag, raiseStopFlag, type StopFlag } from './support/deadline.js';
export { latticeOfAssignment } from './synthesis/certificate/assignment.js';
export { type CertifyOptions, certify, writeProblem } from './synthesis/certificate/certify.js';
export { checkCertificate, checkProof } from './synthesis/certificate/check-certificate.js';
export { type CertifiedResult, synthesizeCertified } from './synthesis/certificate/synthesize-certified.js';
export { decompose } from './synthesis/decomposition/decompose.js';
export { ENGINE_OPTIONS, type GivenOptions, type OptionInfo } from './synthesis/options.js';
export { readStatement as readClaim, type Statement as ProofClaim } from './synthesis/proof/statement.js';
export { completeStatement as completeClaim, refutationDimacs } from './synthesis/proof/statement-formula.js';
export { synthesisAlgorithms } from './synthesis/registry.js';
export type { SynthesisEvent, SynthesisParameters } from './synthesis/run-types.js';
export { coversOf, fingerprintOf, structuralBound, verify } from './view/view.js';
