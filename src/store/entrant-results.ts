// Every result that can enter a comparison. Each statement reads a few rows per function, however many are stored.
import type { Transaction } from './database.js';
import { ATLAS_CONTRIBUTOR } from './tokens.js';

export type Evidence = 'VERIFIED' | 'SUBMITTED' | 'CLAIM';

export interface EntrantResult {
  readonly functionId: number;
  readonly evidence: Evidence;
  readonly algorithm: string;
  /** The paper of a claim. */
  readonly source: string | null;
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
      FROM "Function" AS fn JOIN "FunctionClass" AS class ON class.id = fn."classId" WHERE fn.id = ANY(${functionIds}::int[]))
    SELECT subject.id AS "functionId", result.* FROM subject, LATERAL (
      SELECT 'VERIFIED' AS evidence, run.algorithm, NULL AS source, (run.parameters->>'seconds')::float AS budget,
        lattice.rows, lattice.cols, lattice.area, run.seconds, run."timedOut"
      FROM "Run" AS run JOIN "Lattice" AS lattice ON lattice.id = run."latticeId"
      WHERE run."classId" = subject."classId" AND run.kind = 'SYNTHESIS' AND run.state = 'DONE' AND NOT run.warm
        AND NOT lattice.hidden AND run.parameters->'shape' IS NULL
        AND (run.parameters->>'maxDelay')::int IS NOT DISTINCT FROM subject.delay
      UNION ALL
      SELECT 'CLAIM', algorithm, source, NULL, rows, cols, area, seconds, "timedOut" FROM "Claim"
      WHERE label = subject.label AND kind = 'LATTICE' AND area IS NOT NULL AND "maxDelay" IS NOT DISTINCT FROM subject.delay
      UNION ALL
      SELECT 'SUBMITTED', method.name, NULL, NULL, least.*, false FROM "Algorithm" AS method, LATERAL (
        SELECT rows, cols, area, seconds FROM "Lattice"
        WHERE "classId" = subject."classId" AND algorithm = method.name AND "contributorName" <> ${ATLAS_CONTRIBUTOR}
          AND NOT hidden AND (subject.delay IS NULL OR "criticalPath" <= subject.delay)
        ORDER BY area LIMIT 1) AS least
      WHERE method.kind = 'SYNTHESIS' AND method.submitted
    ) AS result`;
}
