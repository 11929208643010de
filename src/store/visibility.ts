// The rule for hidden contributions, for Prisma's filters and for SQL. Every read that can reach one
// applies it, or follows `setRecord`, `onFront` or `bestLatticeId`, which only a visible lattice has.
import { Prisma } from './generated/client.js';

const UNHIDDEN = { hidden: false } as const;

/** A layout goes with its lattice. */
export const VISIBLE = {
  lattice: UNHIDDEN,
  layout: { ...UNHIDDEN, lattice: UNHIDDEN },
  hyperterm: UNHIDDEN,
} as const;

export const VISIBLE_LATTICES: Prisma.Sql = Prisma.sql`(SELECT * FROM "Lattice" WHERE NOT hidden)`;

export const VISIBLE_LAYOUTS: Prisma.Sql = Prisma.sql`(
  SELECT * FROM "Layout" WHERE NOT hidden AND EXISTS (SELECT FROM ${VISIBLE_LATTICES} AS own WHERE own.id = "latticeId"))`;

/** Runs that ended with a contribution that is hidden, or that route one. */
export const RUN_OF_HIDDEN: Prisma.RunWhereInput = {
  OR: [
    { latticeId: { not: null }, lattice: { isNot: VISIBLE.lattice } },
    { layoutId: { not: null }, layout: { isNot: VISIBLE.layout } },
    { hypertermId: { not: null }, hyperterm: { isNot: VISIBLE.hyperterm } },
  ],
};
