// Every result that can enter a comparison. Of a method's many solutions, only the few that could be its best are read.
import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import type { Shape } from '../lattice/lattice.js';
import type { Size, SolutionType } from '../lattice/objectives.js';
import type { SynthesisParameters } from '../synthesis/run-types.js';
import { Prisma } from './generated/client.js';
import type { Transaction } from './transaction.js';
import { VISIBLE_LATTICES, VISIBLE_LAYOUTS } from './visibility.js';

export type Evidence = 'VERIFIED' | 'SUBMITTED' | 'CLAIM';

/** What makes results one entrant's. */
export interface EntrantOrigin {
  readonly evidence: Evidence;
  readonly algorithm: string;
  /** Of the algorithm. By default it is one of synthesis. */
  readonly kind?: string | null;
  /** The paper of a claim. */
  readonly source?: string | null;
  /** Whose dump a run came from. */
  readonly reportedBy?: string | null;
  /** Who submitted a lattice. */
  readonly contributorName?: string | null;
  /** How many others had submitted under the method's name before they did. */
  readonly forerunners?: number | null;
}

export interface EntrantResult extends EntrantOrigin, Omit<Size, keyof Shape>, Shape {
  readonly functionId: number;
  /** A run's, with its version, or the limits of a claim. Null for a submission. */
  readonly parameters: (Partial<SynthesisParameters> & { readonly version?: number }) | null;
  /** Set when a lattice was submitted only for a function that is equivalent to this one. */
  readonly isBorrowed: boolean;
  readonly seconds: number | null;
  readonly timedOut: boolean;
}

const BY_METHOD = Prisma.sql`(algorithm, "contributorName", "classId") = (method.name, method."contributorName", subject."classId")`;

/** For each type of solution: the kind of its methods, their own solutions, and whether those are borrowed. */
const SUBMITTED: Readonly<Record<SolutionType, readonly [string, Prisma.Sql, Prisma.Sql]>> = {
  lattice: [
    'SYNTHESIS',
    Prisma.sql`(SELECT *, NULL::int AS layers FROM ${VISIBLE_LATTICES} AS lattice WHERE NOT "isCopy")`,
    Prisma.sql`NOT EXISTS (SELECT FROM ${VISIBLE_LATTICES} AS lattice WHERE ${BY_METHOD} AND subject.id = ANY("functionId" || "alsoFor"))`,
  ],
  layout: ['LAYOUT', VISIBLE_LAYOUTS, Prisma.sql`false`],
};

/**
 * The cold runs, the papers' claims and the submissions, whatever goal each answers. Where `onlyArea` matters,
 * an index gives each method's least lattice, however many it has. `methods` names the only submissions to read.
 */
export function readEntrantResults(
  tx: Transaction,
  functionIds: readonly number[],
  type: SolutionType,
  { onlyArea, methods }: { onlyArea: boolean; methods?: readonly string[] },
): Promise<EntrantResult[]> {
  const [kind, solutions, isBorrowed] = SUBMITTED[type];
  const [distinct, order] = onlyArea
    ? ['', 'area LIMIT 1']
    : ['DISTINCT ON (layers, "criticalPath")', 'layers, "criticalPath", area, id'];
  return tx.$queryRaw`
    WITH subject AS MATERIALIZED (SELECT id, label, "classId" FROM "Function" WHERE id = ANY(${functionIds}::int[])),
    method AS MATERIALIZED (
      SELECT name, "contributorName", (row_number() OVER (PARTITION BY name ORDER BY id))::int - 1 AS forerunners
      FROM "Method" WHERE kind = ${kind} AND "contributorName" <> ${ATLAS_CONTRIBUTOR} AND coalesce(name = ANY(${methods ?? null}::text[]), true))
    SELECT subject.id AS "functionId", result.*, rows * cols AS area FROM subject, LATERAL (
      SELECT CASE WHEN run."reportedBy" IS NULL THEN 'VERIFIED' ELSE 'SUBMITTED' END AS evidence, run.algorithm, run.kind,
        NULL AS source, run."reportedBy", NULL AS "contributorName", NULL::int AS forerunners,
        lattice.rows, lattice.cols, layout."layerCount" AS layers, lattice."criticalPath", run.seconds, run."timedOut",
        run.parameters || jsonb_build_object('version', run.version) AS parameters, false AS "isBorrowed"
      FROM "Run" AS run JOIN ${VISIBLE_LATTICES} AS lattice ON lattice.id = run."latticeId"
        LEFT JOIN "Layout" AS layout ON layout.id = run."layoutId" AND NOT layout.hidden
      WHERE run."classId" = subject."classId" AND run.kind = 'SYNTHESIS' AND run.state = 'DONE' AND NOT run.warm
      UNION ALL
      SELECT 'CLAIM', algorithm, ${kind}::text, source, NULL, NULL, NULL, rows, cols, layers, "criticalPath", seconds, "timedOut",
        jsonb_build_object('maxDelay', "maxDelay"), false
      FROM "Claim" WHERE label = subject.label AND kind = ${type.toUpperCase()}::"ClaimKind" AND rows * cols > 0
      UNION ALL
      SELECT 'SUBMITTED', method.name, ${kind}::text, NULL, NULL, method."contributorName", forerunners, least.*, false, NULL, ${isBorrowed}
      FROM method, LATERAL (
        SELECT ${Prisma.raw(distinct)} rows, cols, layers, "criticalPath", seconds
        FROM ${solutions} AS solution WHERE ${BY_METHOD} ORDER BY ${Prisma.raw(order)}) AS least
    ) AS result`;
}
