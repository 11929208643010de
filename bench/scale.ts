// The same queries with 100,000 and with 1,000,000 stored lattices.
// node dist/bench/scale.js
import pg from 'pg';
import { Cluster } from '../src/store/embedded/cluster.js';
import { quantile, reportTarget, secondsOf } from './support/measures.js';
import { LOOKUP, publishedLabels } from './support/queries.js';
import { peakMegabytes, ServedAtlas } from './support/served-atlas.js';

const SIZES: readonly number[] = [100_000, 1_000_000];
const METHODS: number = 20;
const CONTRIBUTORS: number = 50;
const MEASURE_MS: number = 4000;

const SUITE: string = 'aksoy-altun-2020-table-I';
const QUERIES: Readonly<Record<string, string>> = {
  lookup: LOOKUP,
  'page of records': `{ functions(filter: { suite: "published" }, orderBy: GAP, first: 60) {
    totalCount nodes { label gap optimal best { area contributor { name } } bestClaim { area status } } } }`,
  'records as CSV': `{ suite(name: "${SUITE}") { recordsTable(format: CSV) } }`,
  comparison: `{ comparison(suite: "${SUITE}", algorithms: ["auto", "method-1", "method-2"]) {
    commonCount summaries { totalArea wins ties ratioToBest } } }`,
  leaderboard: '{ leaderboard { records } }',
};

const ADD_CREDITS: string = `
  INSERT INTO "Contributor" SELECT 'contributor-' || n FROM generate_series(0, ${CONTRIBUTORS - 1}) AS n;
  INSERT INTO "Method" (kind, name, "contributorName") SELECT 'SYNTHESIS', 'method-' || n, name
  FROM generate_series(0, ${METHODS - 1}) AS n, "Contributor" WHERE name LIKE 'contributor-%' ORDER BY name`;

// Submitting a million takes hours, so these are the published functions' verified records, copied under other names.
const ADD_COPIES: string = `
  WITH best AS (
    SELECT *, row_number() OVER () - 1 AS place FROM "Lattice" WHERE id IN (
      SELECT "bestLatticeId" FROM "FunctionClass" AS class JOIN "Function" AS fn ON fn."classId" = class.id
      WHERE fn.label = ANY($2))),
  copies AS (
    SELECT n, n % total AS place, n / total AS round
    FROM generate_series((SELECT count(*) FROM "Lattice"), $1 - 1) AS n, (SELECT count(*) AS total FROM best) AS counted)
  INSERT INTO "Lattice" (digest, "classId", "functionId", rows, cols, area, cells, "criticalPath", "pathSites",
    algorithm, "contributorName", seconds, "createdAt", "setRecord", "onFront")
  SELECT encode(sha256(n::text::bytea), 'hex'), "classId", "functionId", rows, cols, area, cells, "criticalPath", "pathSites",
    'method-' || round % ${METHODS}, 'contributor-' || round / ${METHODS} % ${CONTRIBUTORS}, 1, now(), false, false
  FROM copies JOIN best USING (place)`;

async function medianMilliseconds(
  atlas: ServedAtlas,
  query: string,
  labels: readonly string[],
): Promise<number> {
  const seconds: number[] = [];
  for (const end = performance.now() + MEASURE_MS; performance.now() < end; )
    seconds.push(await secondsOf(() => atlas.get(query, { label: labels[seconds.length % labels.length] })));
  // The first half warms up.
  return 1000 * quantile(seconds.slice(seconds.length >> 1), 0.5);
}

await ServedAtlas.during(async (atlas) => {
  const server = await atlas.serve(2);
  const labels = await publishedLabels(atlas);
  const client = new pg.Client(new Cluster(atlas.dataDir).url());
  await client.connect();
  await client.query(ADD_CREDITS);
  const medians = new Map<string, number[]>(Object.keys(QUERIES).map((name) => [name, []]));
  for (const size of SIZES) {
    await client.query(ADD_COPIES, [size, labels]);
    for (const settle of ['VACUUM ANALYZE', 'CHECKPOINT']) await client.query(settle);
    console.log(`${(await client.query('SELECT count(*) FROM "Lattice"')).rows[0].count} lattices`);
    for (const [name, query] of Object.entries(QUERIES))
      medians.get(name)?.push(await medianMilliseconds(atlas, query, labels));
  }
  await client.end();
  for (const [name, [few, many]] of medians)
    reportTarget(
      `${name}: ${few.toFixed(1)} ms, then ${many.toFixed(1)} ms, ${(many / few).toFixed(2)}×`,
      'at most 2×',
      many <= 2 * few,
    );
  reportTarget(
    `Peak memory of the server: ${peakMegabytes(server)} MB`,
    'under 500 MB',
    peakMegabytes(server) < 500,
  );
});
