-- A new kind of problem needs no migration: kinds are text, and one table holds the solutions of them all.
ALTER TABLE "Run" ALTER "kind" TYPE TEXT;
ALTER TABLE "Method" ALTER "kind" TYPE TEXT;
ALTER TABLE "Moderation" ALTER "kind" TYPE TEXT;
DROP TYPE "JobKind", "ContributionKind";

ALTER TABLE "Hyperterm" RENAME TO "Solution";
ALTER SEQUENCE "Hyperterm_id_seq" RENAME TO "Solution_id_seq";
ALTER TABLE "Run" RENAME "hypertermId" TO "solutionId";
ALTER TABLE "Solution" ADD COLUMN "kind" TEXT NOT NULL DEFAULT 'HYPERTERM', ADD COLUMN "figures" JSONB;
UPDATE "Solution" SET "figures" = jsonb_build_object(
  'gates', "gates", 'hypergates', "hypergates", 'fixedGates', "gates" - "hypergates",
  'functionalVariables', "functionalVariables");
ALTER TABLE "Solution" ALTER "kind" DROP DEFAULT, ALTER "figures" SET NOT NULL, DROP COLUMN "hypergates";
ALTER TABLE "Solution" RENAME "gates" TO "cost";
ALTER TABLE "Solution" RENAME "functionalVariables" TO "tieBreak";
