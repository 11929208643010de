CREATE TYPE "JobKind" AS ENUM ('SYNTHESIS', 'LAYOUT', 'HYPERTERM');
CREATE TYPE "JobState" AS ENUM ('QUEUED', 'RUNNING', 'DONE', 'FAILED', 'CANCELLED');
CREATE TYPE "ClaimKind" AS ENUM ('LATTICE', 'BOUND', 'LAYOUT', 'HYPERTERM');
CREATE TYPE "ContributionKind" AS ENUM ('LATTICE', 'LAYOUT', 'HYPERTERM');

CREATE TABLE "FunctionClass" (
  "id" SERIAL PRIMARY KEY,
  "fingerprint" TEXT NOT NULL,
  "inputCount" INTEGER NOT NULL,
  "onSet" BYTEA NOT NULL,
  "careSet" BYTEA NOT NULL,
  "leastDegree" INTEGER NOT NULL,
  "dualLeastDegree" INTEGER NOT NULL,
  "boundFacts" JSONB NOT NULL,
  "boundArea" INTEGER NOT NULL,
  "boundReason" TEXT NOT NULL,
  "bestArea" INTEGER,
  "bestLatticeId" INTEGER
);
CREATE UNIQUE INDEX "FunctionClass_fingerprint_key" ON "FunctionClass" ("fingerprint");

CREATE TABLE "Function" (
  "id" SERIAL PRIMARY KEY,
  "key" TEXT NOT NULL,
  "label" TEXT,
  "classId" INTEGER NOT NULL,
  "benchmarkName" TEXT,
  "output" INTEGER,
  "outputName" TEXT,
  "fingerprint" TEXT NOT NULL,
  "fullySpecified" BOOLEAN NOT NULL,
  "inputs" TEXT[] NOT NULL,
  "declaredInputs" TEXT[] NOT NULL,
  "onSet" BYTEA NOT NULL,
  "careSet" BYTEA NOT NULL,
  "toCanonical" INTEGER[] NOT NULL,
  "fromCanonical" INTEGER[] NOT NULL
);
CREATE UNIQUE INDEX "Function_key_key" ON "Function" ("key");
CREATE UNIQUE INDEX "Function_label_key" ON "Function" ("label");
CREATE INDEX "Function_classId_idx" ON "Function" ("classId");
CREATE INDEX "Function_benchmarkName_output_idx" ON "Function" ("benchmarkName", "output");

CREATE TABLE "Isop" (
  "classId" INTEGER PRIMARY KEY,
  "cubes" INTEGER[] NOT NULL,
  "dualCubes" INTEGER[] NOT NULL
);

CREATE TABLE "Suite" (
  "name" TEXT PRIMARY KEY,
  "description" TEXT NOT NULL
);

CREATE TABLE "SuiteMember" (
  "suiteName" TEXT NOT NULL,
  "label" TEXT NOT NULL,
  PRIMARY KEY ("suiteName", "label")
);

CREATE TABLE "Benchmark" (
  "name" TEXT PRIMARY KEY,
  "suiteName" TEXT NOT NULL
);

CREATE TABLE "Algorithm" (
  "kind" "JobKind" NOT NULL,
  "name" TEXT NOT NULL,
  "submitted" BOOLEAN NOT NULL DEFAULT false,
  PRIMARY KEY ("kind", "name")
);

CREATE TABLE "Contributor" (
  "name" TEXT PRIMARY KEY
);

CREATE TABLE "Token" (
  "id" SERIAL PRIMARY KEY,
  "hash" TEXT NOT NULL,
  "contributorName" TEXT NOT NULL,
  "admin" BOOLEAN NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "revokedAt" TIMESTAMPTZ(3)
);
CREATE UNIQUE INDEX "Token_hash_key" ON "Token" ("hash");

CREATE TABLE "Lattice" (
  "id" SERIAL PRIMARY KEY,
  "digest" TEXT NOT NULL,
  "classId" INTEGER NOT NULL,
  "functionId" INTEGER NOT NULL,
  "rows" INTEGER NOT NULL,
  "cols" INTEGER NOT NULL,
  "area" INTEGER NOT NULL,
  "cells" BYTEA NOT NULL,
  "criticalPath" INTEGER,
  "pathSites" INTEGER[] NOT NULL,
  "algorithm" TEXT NOT NULL,
  "contributorName" TEXT NOT NULL,
  "seconds" DOUBLE PRECISION,
  "reference" TEXT,
  "derivedFromId" INTEGER,
  "createdAt" TIMESTAMPTZ(3) NOT NULL,
  "hidden" BOOLEAN NOT NULL DEFAULT false,
  "setRecord" BOOLEAN NOT NULL,
  "onFront" BOOLEAN NOT NULL
);
CREATE UNIQUE INDEX "Lattice_digest_key" ON "Lattice" ("digest");
CREATE INDEX "Lattice_classId_area_id_idx" ON "Lattice" ("classId", "area", "id");
CREATE INDEX "Lattice_classId_algorithm_area_idx" ON "Lattice" ("classId", "algorithm", "area");
CREATE INDEX "Lattice_classId_setRecord_idx" ON "Lattice" ("classId", "setRecord");
CREATE INDEX "Lattice_classId_onFront_idx" ON "Lattice" ("classId", "onFront");

CREATE TABLE "Refutation" (
  "classId" INTEGER NOT NULL,
  "rows" INTEGER NOT NULL,
  "cols" INTEGER NOT NULL,
  "maxDelay" INTEGER NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  PRIMARY KEY ("classId", "rows", "cols", "maxDelay")
);

CREATE TABLE "Layout" (
  "id" SERIAL PRIMARY KEY,
  "digest" TEXT NOT NULL,
  "classId" INTEGER NOT NULL,
  "latticeId" INTEGER NOT NULL,
  "rows" INTEGER NOT NULL,
  "cols" INTEGER NOT NULL,
  "layerCount" INTEGER NOT NULL,
  "volume" INTEGER NOT NULL,
  "cells" BYTEA NOT NULL,
  "sites" BYTEA NOT NULL,
  "algorithm" TEXT NOT NULL,
  "contributorName" TEXT NOT NULL,
  "seconds" DOUBLE PRECISION,
  "reference" TEXT,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "hidden" BOOLEAN NOT NULL DEFAULT false
);
CREATE UNIQUE INDEX "Layout_digest_key" ON "Layout" ("digest");
CREATE INDEX "Layout_classId_idx" ON "Layout" ("classId");
CREATE INDEX "Layout_latticeId_idx" ON "Layout" ("latticeId");

CREATE TABLE "Hyperterm" (
  "id" SERIAL PRIMARY KEY,
  "digest" TEXT NOT NULL,
  "problemKey" TEXT NOT NULL,
  "problem" JSONB NOT NULL,
  "gates" INTEGER NOT NULL,
  "hypergates" INTEGER NOT NULL,
  "functionalVariables" INTEGER NOT NULL,
  "body" TEXT NOT NULL,
  "optimal" BOOLEAN NOT NULL,
  "algorithm" TEXT NOT NULL,
  "contributorName" TEXT NOT NULL,
  "seconds" DOUBLE PRECISION,
  "reference" TEXT,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "hidden" BOOLEAN NOT NULL DEFAULT false
);
CREATE UNIQUE INDEX "Hyperterm_digest_key" ON "Hyperterm" ("digest");
CREATE INDEX "Hyperterm_problemKey_gates_idx" ON "Hyperterm" ("problemKey", "gates");

CREATE TABLE "Decomposition" (
  "id" SERIAL PRIMARY KEY,
  "functionId" INTEGER NOT NULL,
  "request" TEXT NOT NULL,
  "latticeId" INTEGER NOT NULL,
  "tree" JSONB NOT NULL
);
CREATE UNIQUE INDEX "Decomposition_functionId_request_key" ON "Decomposition" ("functionId", "request");

CREATE TABLE "Run" (
  "id" SERIAL PRIMARY KEY,
  "memoKey" TEXT NOT NULL,
  "kind" "JobKind" NOT NULL,
  "algorithm" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "parameters" JSONB NOT NULL,
  "warm" BOOLEAN NOT NULL,
  "classId" INTEGER,
  "functionId" INTEGER,
  "state" "JobState" NOT NULL,
  "latticeId" INTEGER,
  "layoutId" INTEGER,
  "hypertermId" INTEGER,
  "outcome" JSONB,
  "seconds" DOUBLE PRECISION,
  "timedOut" BOOLEAN NOT NULL DEFAULT false,
  "error" TEXT,
  "request" INTEGER NOT NULL DEFAULT 0,
  "ticket" INTEGER NOT NULL DEFAULT 0,
  "failedStarts" INTEGER NOT NULL DEFAULT 0,
  "requestedBy" TEXT,
  "tokenId" INTEGER,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "finishedAt" TIMESTAMPTZ(3)
);
CREATE UNIQUE INDEX "Run_memoKey_key" ON "Run" ("memoKey");
CREATE INDEX "Run_classId_algorithm_idx" ON "Run" ("classId", "algorithm");
CREATE INDEX "Run_state_tokenId_idx" ON "Run" ("state", "tokenId");

CREATE TABLE "Campaign" (
  "id" SERIAL PRIMARY KEY,
  "key" TEXT NOT NULL,
  "suite" TEXT NOT NULL,
  "algorithms" TEXT[] NOT NULL,
  "requestedBy" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "Campaign_key_key" ON "Campaign" ("key");

CREATE TABLE "CampaignRun" (
  "campaignId" INTEGER NOT NULL,
  "runId" INTEGER NOT NULL,
  PRIMARY KEY ("campaignId", "runId")
);

CREATE TABLE "Claim" (
  "id" SERIAL PRIMARY KEY,
  "kind" "ClaimKind" NOT NULL,
  "source" TEXT NOT NULL,
  "table" TEXT NOT NULL,
  "paperLabel" TEXT NOT NULL,
  "label" TEXT NOT NULL,
  "algorithm" TEXT,
  "maxDelay" INTEGER,
  "rows" INTEGER,
  "cols" INTEGER,
  "area" INTEGER,
  "criticalPath" INTEGER,
  "layers" INTEGER,
  "units" INTEGER,
  "simpleGates" INTEGER,
  "hypergates" INTEGER,
  "separateGates" INTEGER,
  "seconds" DOUBLE PRECISION,
  "timedOut" BOOLEAN NOT NULL DEFAULT false,
  "claimedOptimal" BOOLEAN NOT NULL DEFAULT false
);
CREATE INDEX "Claim_label_idx" ON "Claim" ("label");
CREATE INDEX "Claim_paperLabel_idx" ON "Claim" ("paperLabel");

CREATE TABLE "Moderation" (
  "id" SERIAL PRIMARY KEY,
  "kind" "ContributionKind" NOT NULL,
  "contributionId" INTEGER NOT NULL,
  "hidden" BOOLEAN NOT NULL,
  "reason" TEXT NOT NULL,
  "by" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE "SeedState" (
  "name" TEXT PRIMARY KEY,
  "digest" TEXT NOT NULL
);

ALTER TABLE "Function" ADD FOREIGN KEY ("classId") REFERENCES "FunctionClass" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Function" ADD FOREIGN KEY ("benchmarkName") REFERENCES "Benchmark" ("name") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Isop" ADD FOREIGN KEY ("classId") REFERENCES "FunctionClass" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "SuiteMember" ADD FOREIGN KEY ("suiteName") REFERENCES "Suite" ("name") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Benchmark" ADD FOREIGN KEY ("suiteName") REFERENCES "Suite" ("name") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Token" ADD FOREIGN KEY ("contributorName") REFERENCES "Contributor" ("name") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Lattice" ADD FOREIGN KEY ("classId") REFERENCES "FunctionClass" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Lattice" ADD FOREIGN KEY ("functionId") REFERENCES "Function" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Lattice" ADD FOREIGN KEY ("contributorName") REFERENCES "Contributor" ("name") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Lattice" ADD FOREIGN KEY ("derivedFromId") REFERENCES "Lattice" ("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Refutation" ADD FOREIGN KEY ("classId") REFERENCES "FunctionClass" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Layout" ADD FOREIGN KEY ("classId") REFERENCES "FunctionClass" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Layout" ADD FOREIGN KEY ("latticeId") REFERENCES "Lattice" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Layout" ADD FOREIGN KEY ("contributorName") REFERENCES "Contributor" ("name") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Hyperterm" ADD FOREIGN KEY ("contributorName") REFERENCES "Contributor" ("name") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Decomposition" ADD FOREIGN KEY ("functionId") REFERENCES "Function" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Decomposition" ADD FOREIGN KEY ("latticeId") REFERENCES "Lattice" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Run" ADD FOREIGN KEY ("classId") REFERENCES "FunctionClass" ("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Run" ADD FOREIGN KEY ("functionId") REFERENCES "Function" ("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Run" ADD FOREIGN KEY ("latticeId") REFERENCES "Lattice" ("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Run" ADD FOREIGN KEY ("layoutId") REFERENCES "Layout" ("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "Run" ADD FOREIGN KEY ("hypertermId") REFERENCES "Hyperterm" ("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "CampaignRun" ADD FOREIGN KEY ("campaignId") REFERENCES "Campaign" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "CampaignRun" ADD FOREIGN KEY ("runId") REFERENCES "Run" ("id") ON DELETE RESTRICT ON UPDATE CASCADE;
