// Every result that can enter a comparison. Each statement reads a few rows per function, however many are stored.
import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import type { Objective } from '../buildable/goal.js';
import { Prisma } from './generated/client.js';
import type { Transaction } from './transaction.js';
import { VISIBLE_LATTICES, VISIBLE_LAYOUTS } from './visibility.js';

export type Evidence = 'VERIFIED' | 'SUBMITTED' | 'CLAIM';

/** What makes results one entrant's. */
export interface EntrantOrigin {
  readonly evidence: Evidence;
  readonly algorithm: string;
  /** Of the algorithm. By default it is one of synthesis. */
  readonly kind?: 'LAYOUT' | null;
  /** The paper of a claim. */
  readonly source?: string | null;
  /** Whose dump a run came from. */
  readonly reportedBy?: string | null;
  /** Who submitted a lattice. */
  readonly contributorName?: string | null;
  /** How many others had submitted under the method's name before they did. */
  readonly forerunners?: number | null;
}

export interface EntrantResult extends EntrantOrigin {
  readonly functionId: number;
  /** The time limit of a run whose algorithm takes one. */
  readonly budget: number | null;
  /** Set for a run. */
  readonly run: { readonly version: number; readonly seed?: number; readonly threads?: number } | null;
  /** Set when a lattice was submitted only for a function that is equivalent to this one. */
  readonly isBorrowed: boolean;
  readonly rows: number;
  readonly cols: number;
  readonly area: number;
  /** These two are null in a comparison by area. */
  readonly layers: number | null;
  readonly volume: number | null;
  readonly seconds: number | null;
  readonly timedOut: boolean;
}

const IS_BORROWED: Prisma.Sql = Prisma.sql`NOT EXISTS (
  SELECT FROM ${VISIBLE_LATTICES} AS lattice
  WHERE (algorithm, "contributorName", "classId") = (method.name, method."contributorName", subject."classId")
    AND subject.id = ANY("functionId" || "alsoFor"))`;

/** For each objective: the papers' claims, and each method's best. The runs' columns come first, and name them. */
const OTHERS: Readonly<Record<Objective, Prisma.Sql>> = {
  area: Prisma.sql`
    SELECT 'CLAIM', algorithm, NULL, source, NULL, NULL, NULL, NULL, rows, cols, NULL, seconds, "timedOut", NULL, false FROM "Claim"
    WHERE label = subject.label AND kind = 'LATTICE' AND area IS NOT NULL AND "maxDelay" IS NOT DISTINCT FROM subject.delay
    UNION ALL
    SELECT 'SUBMITTED', method.name, NULL, NULL, NULL, method."contributorName", forerunners, NULL, least.*, false, NULL, ${IS_BORROWED} FROM method, LATERAL (
      SELECT rows, cols, NULL::int, seconds FROM ${VISIBLE_LATTICES} AS lattice
      WHERE (algorithm, "contributorName", "classId") = (method.name, method."contributorName", subject."classId")
        AND NOT "isCopy" AND (subject.delay IS NULL OR "criticalPath" <= subject.delay)
      ORDER BY area LIMIT 1) AS least`,
  volume: Prisma.sql`
    SELECT 'CLAIM', algorithm, 'LAYOUT', source, NULL, NULL, NULL, NULL, rows, cols, layers, seconds, "timedOut", NULL, false FROM "Claim"
    WHERE label = subject.label AND kind = 'LAYOUT' AND layers IS NOT NULL AND subject.delay IS NULL
    UNION ALL
    SELECT 'SUBMITTED', method.name, 'LAYOUT', NULL, NULL, method."contributorName", forerunners, NULL, least.*, false, NULL, false FROM method, LATERAL (
      SELECT layout.rows, layout.cols, "layerCount", layout.seconds
      FROM ${VISIBLE_LAYOUTS} AS layout JOIN "Lattice" AS lattice ON lattice.id = "latticeId"
      WHERE (layout.algorithm, layout."contributorName", layout."classId") = (method.name, method."contributorName", subject."classId")
        AND (subject.delay IS NULL OR ("criticalPath" <= subject.delay AND layout.cells = lattice.cells))
      ORDER BY volume LIMIT 1) AS least`,
};

/**
 * With `tightestDelay`, the results whose delay limit is their function's least degree. Otherwise, those with none.
 * Runs with a limit on layers answer another question, and are in no comparison.
 */
export function readEntrantResults(
  tx: Transaction,
  functionIds: readonly number[],
  { tightestDelay, objective }: { readonly tightestDelay: boolean; readonly objective: Objective },
): Promise<EntrantResult[]> {
  const [methodKind, runObjective] = objective === 'volume' ? ['LAYOUT', objective] : ['SYNTHESIS', null];
  return tx.$queryRaw`
    WITH subject AS MATERIALIZED (
      SELECT fn.id, fn.label, fn."classId", CASE WHEN ${tightestDelay} THEN greatest(1, class."leastDegree") END AS delay
      FROM "Function" AS fn JOIN "FunctionClass" AS class ON class.id = fn."classId" WHERE fn.id = ANY(${functionIds}::int[])),
    method AS MATERIALIZED (
      SELECT name, "contributorName", (row_number() OVER (PARTITION BY name ORDER BY id))::int - 1 AS forerunners
      FROM "Method" WHERE kind = ${methodKind}::"JobKind" AND "contributorName" <> ${ATLAS_CONTRIBUTOR})
    SELECT subject.id AS "functionId", result.*, rows * cols AS area, rows * cols * (layers + 1) AS volume FROM subject, LATERAL (
      SELECT CASE WHEN run."reportedBy" IS NULL THEN 'VERIFIED' ELSE 'SUBMITTED' END AS evidence, run.algorithm, NULL AS kind,
        NULL AS source, run."reportedBy", NULL AS "contributorName", NULL::int AS forerunners,
        (run.parameters->>'seconds')::float AS budget, lattice.rows, lattice.cols, layout."layerCount" AS layers,
        run.seconds, run."timedOut", run.parameters || jsonb_build_object('version', run.version) AS run, false AS "isBorrowed"
      FROM "Run" AS run JOIN ${VISIBLE_LATTICES} AS lattice ON lattice.id = run."latticeId"
        LEFT JOIN "Layout" AS layout ON layout.id = run."layoutId" AND NOT layout.hidden
      WHERE run."classId" = subject."classId" AND run.kind = 'SYNTHESIS' AND run.state = 'DONE' AND NOT run.warm
        AND run.parameters->'shape' IS NULL AND (run.parameters->>'maxDelay')::int IS NOT DISTINCT FROM subject.delay
        AND run.parameters->>'objective' IS NOT DISTINCT FROM ${runObjective}::text AND run.parameters->'maxLayers' IS NULL
        AND (${runObjective}::text IS NULL OR layout.id IS NOT NULL)
      UNION ALL ${OTHERS[objective]}
    ) AS result`;
}

/** Each function's record, as the results of an entrant. */
export function readRecordResults(
  tx: Transaction,
  functionIds: readonly number[],
  { tightestDelay, objective }: { readonly tightestDelay: boolean; readonly objective: Objective },
): Promise<Pick<EntrantResult, 'functionId' | 'rows' | 'cols' | 'area' | 'layers' | 'volume'>[]> {
  const withinDelay = Prisma.sql`(NOT ${tightestDelay} OR "criticalPath" <= greatest(1, class."leastDegree"))`;
  const least =
    objective === 'area'
      ? Prisma.sql`SELECT rows, cols, NULL::int AS layers FROM "Lattice"
          WHERE "classId" = class.id AND "onFront" AND ${withinDelay} ORDER BY area`
      : Prisma.sql`SELECT layout.rows, layout.cols, "layerCount" AS layers
          FROM ${VISIBLE_LAYOUTS} AS layout JOIN "Lattice" AS lattice ON lattice.id = "latticeId"
          WHERE layout."classId" = class.id AND ${withinDelay} AND (NOT ${tightestDelay} OR layout.cells = lattice.cells) ORDER BY volume`;
  return tx.$queryRaw`
    SELECT fn.id AS "functionId", least.*, rows * cols AS area, rows * cols * (layers + 1) AS volume
    FROM "Function" AS fn JOIN "FunctionClass" AS class ON class.id = fn."classId", LATERAL (${least} LIMIT 1) AS least
    WHERE fn.id = ANY(${functionIds}::int[])`;
}
