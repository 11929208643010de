ALTER TABLE "FunctionClass" ADD COLUMN "searched" JSONB NOT NULL DEFAULT '{}';

UPDATE "FunctionClass" SET "searched" = totals."searched" FROM (
  SELECT "classId", jsonb_object_agg("maxDelay", "seconds") AS "searched" FROM (
    SELECT "classId", coalesce("parameters"->>'maxDelay', '0') AS "maxDelay",
      sum("seconds" * coalesce(("parameters"->>'threads')::float, 1)) AS "seconds"
    FROM "Run"
    WHERE "kind" = 'SYNTHESIS' AND "state" = 'DONE' AND "algorithm" IN ('auto', 'local-search') AND "seconds" > 0
      AND "reportedBy" IS NULL AND "parameters"->'shape' IS NULL AND "parameters"->'objective' IS NULL
      AND jsonb_typeof(coalesce("parameters"->'threads', '1')) = 'number'
    GROUP BY 1, 2) AS limits
  GROUP BY 1) AS totals
WHERE totals."classId" = "FunctionClass"."id";
