// The rule for hidden contributions, for Prisma's filters and for SQL. Every read that can reach one
// applies it, or follows `setRecord`, `onFront` or `bestLatticeId`, which only a visible lattice has.
import { Prisma } from './generated/client.js';

const UNHIDDEN = { hidden: false } as const;

/** A layout goes with its lattice. */
export const VISIBLE = {
  lattice: UNHIDDEN,
  layout: { ...UNHIDDEN, lattice: UNHIDDEN },
  solution: UNHIDDEN,
} as const;

export const VISIBLE_LATTICES: Prisma.Sql = Prisma.sql`(SELECT * FROM "Lattice" WHERE NOT hidden)`;

/** Without their sites. Rearranging a lattice changes its paths, so the critical path is then unknown. */
export const VISIBLE_LAYOUTS: Prisma.Sql = Prisma.sql`(
  SELECT own.id, own."classId", "latticeId", own.rows, own.cols, area, "layerCount" AS layers, volume, own.algorithm,
    own."contributorName", own.seconds, own.reference, own."createdAt",
    CASE WHEN own.cells = lattice.cells THEN "criticalPath" END AS "criticalPath"
  FROM "Layout" AS own JOIN ${VISIBLE_LATTICES} AS lattice ON lattice.id = "latticeId" WHERE NOT own.hidden)`;

/** Runs that ended with a contribution that is hidden, or that route one. */
export const RUN_OF_HIDDEN: Prisma.RunWhereInput = {
  OR: [
    { latticeId: { not: null }, lattice: { isNot: VISIBLE.lattice } },
    { layoutId: { not: null }, layout: { isNot: VISIBLE.layout } },
    { solutionId: { not: null }, solution: { isNot: VISIBLE.solution } },
  ],
};
