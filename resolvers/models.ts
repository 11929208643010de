// What stands behind each GraphQL type that is more than its fields. `codegen.yml` maps them.

import type { IsopSummary } from '../src/admission/isops.js';
import type { Comparison as Compared } from '../src/atlas/comparisons.js';
import type { StoredDecomposition } from '../src/atlas/decompositions.js';
import type { ListedRecord } from '../src/atlas/record-sets.js';
import type { LatticeArray as Assembled } from '../src/circuit/array.js';
import type { ResolvedProblem } from '../src/hyperterm/problem.js';
import type { Goal } from '../src/lattice/goal.js';
import type { IsopPair } from '../src/logic/isop.js';
import type { AlgorithmInfo } from '../src/problems/registry.js';
import type { CertificateRow } from '../src/store/certificates.js';
import type { FunctionRow } from '../src/store/functions.js';
import type { LatticeRow } from '../src/store/lattices.js';
import type { LayoutRow } from '../src/store/layouts.js';
import type { Page } from '../src/store/paging.js';
import type { Benchmark, Claim, Run } from '../src/store/rows.js';
import type { SolutionRow } from '../src/store/solutions.js';
import type { Statement } from '../src/synthesis/proof/statement.js';

export type { ComparisonSummary } from '../src/atlas/comparison-summary.js';
export type { PartTree as DecompositionPart } from '../src/atlas/decompositions.js';
export type { Entrant, Entry as ComparisonResult } from '../src/atlas/entrants.js';
export type { Benchmark, Campaign, Claim, Moderation, Suite, Token } from '../src/store/rows.js';
export type { DatedRefutation as Refutation } from '../src/store/standing.js';
export type {
  AlgorithmInfo as Algorithm,
  Compared as Comparison,
  FunctionRow as Function,
  ResolvedProblem as HypertermProblem,
  SolutionRow as Hyperterm,
};

/** A class's result, with the member in whose input names it is shown. */
type Shown<Row> = Row & { readonly fn: FunctionRow };

export type Lattice = Shown<LatticeRow>;
export type Layout = Shown<LayoutRow>;
export type Decomposition = Shown<StoredDecomposition>;
export type Isop = Shown<IsopSummary & { readonly side: keyof IsopPair }>;
export type ShapeProblem = Shown<{ readonly claim: Statement }>;
export type Certificate = ShapeProblem & { readonly stored: CertificateRow };
export type LatticeArray = { readonly array: Assembled; readonly functions: readonly FunctionRow[] };
export type GoalRecord = Shown<{ readonly goal: Goal; readonly row: LatticeRow | LayoutRow }>;
export type LatticeAccepted = {
  readonly __typename: 'LatticeAccepted';
  readonly lattice: Lattice;
  readonly alreadyKnown: boolean;
  readonly warnings: string[];
};
export type LayoutAccepted = { readonly __typename: 'LayoutAccepted'; readonly layout: Layout };
export type HypertermAccepted = { readonly __typename: 'HypertermAccepted'; readonly hyperterm: SolutionRow };
export type Job = Run & { readonly fn: FunctionRow | null };
export type ComparisonRow = Compared['rowsWithGaps'][number] & Pick<Compared, 'request'>;

export interface HypertermMode {
  readonly solutionId: number;
  readonly index: number;
  readonly label: string;
}

export type BenchmarkPage = Page<Benchmark>;
export type ClaimPage = Page<Claim>;
export type FunctionPage = Page<FunctionRow>;
export type JobPage = Page<Job>;
export type LatticePage = Page<Lattice>;
export type RecordRow = ListedRecord;
export type RecordSet = readonly ListedRecord[];
