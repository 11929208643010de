CREATE TYPE "RefutationBasis" AS ENUM ('CERTIFICATE', 'PROVER', 'IMPLIED', 'VOUCHED');

-- Nothing says which of the older rows came from the prover, so all get the weakest basis.
ALTER TABLE "Refutation" ADD COLUMN "basis" "RefutationBasis" NOT NULL DEFAULT 'VOUCHED',
  ADD COLUMN "contributorName" TEXT NOT NULL DEFAULT 'Lattice Atlas';
ALTER TABLE "Refutation" ALTER "basis" DROP DEFAULT, ALTER "contributorName" DROP DEFAULT;

CREATE TABLE "Certificate" (
  "classId" INTEGER NOT NULL,
  "rows" INTEGER NOT NULL,
  "cols" INTEGER NOT NULL,
  "maxDelay" INTEGER NOT NULL,
  "encoding" INTEGER NOT NULL,
  "claim" TEXT NOT NULL,
  "proofBytes" INTEGER NOT NULL,
  "proof" BYTEA NOT NULL,
  PRIMARY KEY ("classId", "rows", "cols", "maxDelay"),
  FOREIGN KEY ("classId", "rows", "cols", "maxDelay")
    REFERENCES "Refutation" ("classId", "rows", "cols", "maxDelay") ON DELETE CASCADE ON UPDATE CASCADE
);
-- A proof is compressed already.
ALTER TABLE "Certificate" ALTER "proof" SET STORAGE EXTERNAL;
