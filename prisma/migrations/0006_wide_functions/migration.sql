ALTER TABLE "Isop" ADD COLUMN "complete" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN "dualComplete" BOOLEAN NOT NULL DEFAULT true;

CREATE INDEX "Function_fingerprint_idx" ON "Function"("fingerprint");
