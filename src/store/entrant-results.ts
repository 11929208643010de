// Every result that can enter a comparison. Each statement reads a few rows per function, however many are stored.
import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import type { Transaction } from './transaction.js';
import { VISIBLE_LATTICES } from './visibility.js';

export type Evidence = 'VERIFIED' | 'SUBMITTED' | 'CLAIM';

/** What makes results one entrant's. */
export interface EntrantOrigin {
  readonly evidence: Evidence;
  readonly algorithm: string;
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
  readonly rows: number;
  readonly cols: number;
  readonly area: number;
  readonly seconds: number | null;
  readonly timedOut: boolean;
}

/** With `tightestDelay`, the results whose delay limit is their function's least degree. Otherwise, those with none. */
export function readEntrantResults(
  tx: Transaction,
  functionIds: readonly number[],
  tightestDelay: boolean,
): Promise<EntrantResult[]> {
  return tx.$queryRaw`
    WITH subject AS MATERIALIZED (
      SELECT fn.id, fn.label, fn."classId", CASE WHEN ${tightestDelay} THEN greatest(1, class."leastDegree") END AS delay
      FROM "Function" AS fn JOIN "FunctionClass" AS class ON class.id = fn."classId" WHERE fn.id = ANY(${functionIds}::int[])),
    method AS MATERIALIZED (
      SELECT name, "contributorName", (row_number() OVER (PARTITION BY name ORDER BY id))::int - 1 AS forerunners
      FROM "Method" WHERE kind = 'SYNTHESIS' AND "contributorName" <> ${ATLAS_CONTRIBUTOR})
    SELECT subject.id AS "functionId", result.* FROM subject, LATERAL (
      SELECT CASE WHEN run."reportedBy" IS NULL THEN 'VERIFIED' ELSE 'SUBMITTED' END AS evidence, run.algorithm,
        NULL AS source, run."reportedBy", NULL AS "contributorName", NULL::int AS forerunners,
        (run.parameters->>'seconds')::float AS budget, lattice.rows, lattice.cols, lattice.area, run.seconds, run."timedOut"
      FROM "Run" AS run JOIN ${VISIBLE_LATTICES} AS lattice ON lattice.id = run."latticeId"
      WHERE run."classId" = subject."classId" AND run.kind = 'SYNTHESIS' AND run.state = 'DONE' AND NOT run.warm
        AND run.parameters->'shape' IS NULL AND (run.parameters->>'maxDelay')::int IS NOT DISTINCT FROM subject.delay
      UNION ALL
      SELECT 'CLAIM', algorithm, source, NULL, NULL, NULL, NULL, rows, cols, area, seconds, "timedOut" FROM "Claim"
      WHERE label = subject.label AND kind = 'LATTICE' AND area IS NOT NULL AND "maxDelay" IS NOT DISTINCT FROM subject.delay
      UNION ALL
      SELECT 'SUBMITTED', method.name, NULL, NULL, method."contributorName", forerunners, NULL, least.*, false FROM method, LATERAL (
        SELECT rows, cols, area, seconds FROM ${VISIBLE_LATTICES} AS lattice
        WHERE (algorithm, "contributorName", "classId") = (method.name, method."contributorName", subject."classId")
          AND NOT "isCopy" AND (subject.delay IS NULL OR "criticalPath" <= subject.delay)
        ORDER BY area LIMIT 1) AS least
    ) AS result`;
}
