ALTER TABLE "Run" ADD COLUMN "reportedBy" TEXT;
CREATE INDEX ON "Run" ("reportedBy");

-- A job that was asked for a shape answered with the record, padded, whenever that fitted.
ALTER TABLE "Lattice" ADD COLUMN "isCopy" BOOLEAN NOT NULL DEFAULT false;
UPDATE "Lattice" AS copy SET "isCopy" = true FROM "Run" AS run, "Lattice" AS original
WHERE run."latticeId" = copy.id AND run.kind = 'SYNTHESIS' AND run.parameters ? 'shape'
  AND original.id = copy."derivedFromId" AND original.rows <= copy.rows AND original.cols <= copy.cols
  AND (NOT run.parameters ? 'maxDelay' OR original."criticalPath" + copy.rows - original.rows = copy."criticalPath");
UPDATE "Lattice" AS copy SET hidden = true, "setRecord" = false, "onFront" = false FROM "Lattice" AS original
WHERE copy."isCopy" AND original.id = copy."derivedFromId" AND original.hidden AND NOT copy.hidden;

-- The classes whose records such a copy held get them back from their visible lattices.
CREATE TEMPORARY TABLE ranked ON COMMIT DROP AS
SELECT id,
  coalesce(ARRAY[area, "criticalPath"] < min(ARRAY[area, "criticalPath"]) OVER earlier, true) AS "setRecord",
  coalesce(ARRAY["criticalPath"] < min(ARRAY["criticalPath"]) OVER smaller, true) AS "onFront"
FROM "Lattice" WHERE NOT hidden AND "classId" IN (SELECT "classId" FROM "Lattice" WHERE "isCopy" AND hidden)
WINDOW earlier AS (PARTITION BY "classId" ORDER BY "createdAt", id ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING),
  smaller AS (PARTITION BY "classId" ORDER BY area, "criticalPath", "createdAt", id
    ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING);
UPDATE "Lattice" AS lattice SET "setRecord" = ranked."setRecord", "onFront" = ranked."onFront"
FROM ranked WHERE ranked.id = lattice.id;
UPDATE "FunctionClass" AS class SET ("bestLatticeId", "bestArea") = (
  SELECT id, area FROM "Lattice" WHERE "classId" = class.id AND "onFront" ORDER BY area LIMIT 1)
WHERE id IN (SELECT "classId" FROM "Lattice" WHERE "isCopy" AND hidden);

-- A method now belongs to its contributor.
CREATE TABLE "Method" (
  "id" SERIAL PRIMARY KEY,
  "kind" "JobKind" NOT NULL,
  "name" TEXT NOT NULL,
  "contributorName" TEXT NOT NULL
);
CREATE UNIQUE INDEX ON "Method" ("kind", "name", "contributorName");
INSERT INTO "Method" (kind, name, "contributorName")
SELECT kind, algorithm, "contributorName" FROM (
  SELECT 'SYNTHESIS'::"JobKind" AS kind, algorithm, "contributorName", id FROM "Lattice"
  UNION ALL SELECT 'LAYOUT', algorithm, "contributorName", id FROM "Layout"
  UNION ALL SELECT 'HYPERTERM', algorithm, "contributorName", id FROM "Hyperterm"
) AS used GROUP BY kind, algorithm, "contributorName" ORDER BY min(id);
DROP TABLE "Algorithm";
DROP INDEX "Lattice_classId_algorithm_area_idx";
CREATE INDEX ON "Lattice" ("algorithm", "contributorName", "classId", "area");

-- Covers become bytes, which cost a server far less to read than arrays.
CREATE FUNCTION pg_temp.degree(numbers INTEGER[]) RETURNS INTEGER LANGUAGE sql AS $$
  SELECT coalesce(max(length(replace(mask::bit(32)::text, '0', ''))), 0)
  FROM unnest(numbers) WITH ORDINALITY AS each (mask, place) WHERE place % 2 = 1 $$;
CREATE FUNCTION pg_temp.packed(numbers INTEGER[]) RETURNS BYTEA LANGUAGE sql AS $$
  SELECT CASE WHEN cardinality(numbers) <= 8192 THEN coalesce(string_agg(int4send(number), ''::bytea ORDER BY place), '') END
  FROM unnest(numbers) WITH ORDINALITY AS each (number, place) $$;
ALTER TABLE "Isop" ADD COLUMN "products" INTEGER, ADD COLUMN "degree" INTEGER,
  ADD COLUMN "dualProducts" INTEGER, ADD COLUMN "dualDegree" INTEGER;
UPDATE "Isop" SET products = cardinality(cubes) / 2, degree = pg_temp.degree(cubes),
  "dualProducts" = cardinality("dualCubes") / 2, "dualDegree" = pg_temp.degree("dualCubes");
ALTER TABLE "Isop" ALTER cubes DROP NOT NULL, ALTER "dualCubes" DROP NOT NULL;
ALTER TABLE "Isop" ALTER cubes TYPE BYTEA USING pg_temp.packed(cubes),
  ALTER "dualCubes" TYPE BYTEA USING pg_temp.packed("dualCubes"),
  ALTER products SET NOT NULL, ALTER degree SET NOT NULL,
  ALTER "dualProducts" SET NOT NULL, ALTER "dualDegree" SET NOT NULL;

-- The marks were for trees that negate only inputs. A diagram that reads each unit once is least among all.
UPDATE "Hyperterm" SET optimal = false WHERE gates + 1 IS DISTINCT FROM (problem->>'units')::int;
