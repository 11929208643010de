import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkResult } from '../bench/support/check.js';
import { anyFunctionByLabel, hasFunction } from '../bench/support/functions.js';
import { resultPath, unpackCells } from '../bench/support/result-file.js';
import { FINGERPRINT_DIGITS } from '../src/atlas/audit/audit.js';
import { readRecordFiles, recordPath, seededBenchmarks } from '../src/atlas/seeds/record-files.js';
import { latticeOfSeed } from '../src/atlas/seeds/seed-lines.js';
import { isExtra } from '../src/atlas/seeds/seed-units.js';
import { layoutJson } from '../src/formats/layout/layout-json.js';
import { readLayoutText } from '../src/formats/layout/layout-text.js';
import { areaOf } from '../src/lattice/lattice.js';
import { proofCovers } from '../src/lattice/lower-bound.js';
import { publishedLattices, publishedLayouts } from '../src/suites/published.js';
import { groupBy } from '../src/support/group-by.js';
import { ResultFile } from '../src/support/result-file.js';
import { ENCODING } from '../src/synthesis/proof/lattice-formula.js';
import { fingerprintOf } from '../src/view/view.js';
import { command, scratchFolder, until, useAtlas } from './support/atlas.js';
import { lacksShared, sharedPath } from './support/outside.js';

const files = readRecordFiles();
const records = files.flatMap(({ functions }) => functions);
const claimed = new Set([...publishedLattices(), ...publishedLayouts()].map((claim) => claim.function));

describe.skipIf(lacksShared)('by the independent checker', () => {
  // The benchmarks passed each of the others when they found it, and checking all again would take minutes.
  const sampled = (file) =>
    file.functions.filter(
      ({ label }, at) =>
        claimed.has(label) ||
        (file.suite !== 'mcnc' && file.suite !== 'epfl') ||
        (file.suite === 'mcnc' && at % 40 === 3),
    );
  test.each(files.filter((file) => sampled(file).length > 0))(
    'the records of $benchmark are right',
    async (file) => {
      for (const { label, inputs, lattices, ...record } of sampled(file)) {
        expect(fingerprintOf(anyFunctionByLabel(label))).toBe(record.fingerprint);
        for (const { cells, runs = [], layouts = [] } of lattices) {
          const limits = runs.flatMap(({ parameters }) => parameters.maxDelay ?? []);
          await checkResult(label, unpackCells(cells), {
            maxDelay: limits.length ? Math.min(...limits) : undefined,
          });
          for (const { text } of layouts) {
            const layout = layoutJson(readLayoutText(text.join('\n'), inputs), inputs);
            await checkResult(label, layout.cells, { layers: layout.layers });
          }
        }
      }
    },
  );

  test('every published function that has a PLA has a record', () => {
    const labels = [...publishedLattices(), ...publishedLayouts()].map((claim) => claim.function);
    expect(records.map(({ label }) => label)).toEqual(
      expect.arrayContaining([...new Set(labels)].filter(hasFunction)),
    );
  });
});

test('every seeded function of a paper has a layout that can be built', () => {
  const own = records.filter(({ label }) => claimed.has(label));
  expect(own.length).toBeGreaterThan(100);
  expect(
    own.filter(({ lattices }) => !lattices.some(({ layouts }) => layouts)).map(({ label }) => label),
  ).toEqual([]);
});

test('no seeded lattice has a shape that is seeded as refuted', () => {
  const clashing = records.filter(({ lattices, refuted, inputs }) =>
    lattices.some(({ cells }) => refuted.some((proof) => proofCovers(proof, latticeOfSeed(cells, inputs)))),
  );
  expect(clashing).toEqual([]);
});

test('the committed audit has certified every seeded refutation, in this encoding', () => {
  const findings = [...new ResultFile(resultPath('audit')).results.values()];
  expect(findings.filter(({ verdict }) => verdict !== 'holds')).toEqual([]);
  const certified = groupBy(
    findings
      .filter(({ refutation }) => refutation?.encoding === ENCODING)
      .flatMap(({ refutation }) => refutation.functions.map((start) => ({ start, refutation }))),
    ({ start }) => start,
  );
  const seeded = records.flatMap(({ label, fingerprint, refuted }) =>
    refuted.map((shape) => ({ label, shape, start: fingerprint.slice(0, FINGERPRINT_DIGITS) })),
  );
  expect(seeded.length).toBeGreaterThan(700);
  expect(
    seeded.filter(
      ({ shape, start }) =>
        !certified.get(start)?.some(({ refutation }) => proofCovers(refutation, shape, shape)),
    ),
  ).toEqual([]);
});

describe('a new atlas', () => {
  const atlas = useAtlas();
  const functionsOf = async (suite, fields) =>
    (await atlas.get(`{ functions(filter: { suite: "${suite}" }, first: 1000) { nodes { ${fields} } } }`))
      .nodes;
  const counts = () =>
    atlas.sql(
      `SELECT ${['Lattice', 'Layout', 'Run', 'Refutation', 'Claim'].map((table) => `(SELECT count(*) FROM "${table}") AS "${table}"`)}`,
    );

  test("holds Aksoy and Altun's Table I in at most 2,400 switches", async () => {
    const functions = await functionsOf('aksoy-altun-2020-table-I', 'best { rows cols }');
    expect(functions).toHaveLength(26);
    expect(functions.reduce((sum, { best }) => sum + areaOf(best), 0)).toBeLessThanOrEqual(2400);
  });

  test('has a lattice at both delay limits of Table VI', async () => {
    const claims = publishedLattices().filter((each) => each.table === 'VI' && areaOf(each) > 0);
    for (const own of groupBy(claims, (claim) => `${claim.function} ${claim.maxDelay}`).values()) {
      const [{ function: label, maxDelay }] = own;
      const { best } = await atlas.get(
        `{ function(ref: { label: "${label}" }) { best(maxDelay: ${maxDelay}) { area } } }`,
      );
      expect(best.area, label).toBeLessThanOrEqual(Math.min(...own.map(areaOf)));
    }
  });

  test('has proved all 402 classes of four inputs', async () => {
    expect(await functionsOf('classes', 'optimal')).toEqual(Array(402).fill({ optimal: true }));
  });

  test("refutes Gange's optimum for b12:1", async () => {
    const { best, optimal, claims } = await atlas.get(
      '{ function(ref: { label: "b12:1" }) { best { area } optimal claims { rows cols claimedOptimal status } } }',
    );
    expect([best.area, optimal]).toEqual([15, true]);
    expect(claims).toContainEqual({ rows: 4, cols: 4, claimedOptimal: true, status: 'REFUTED' });
  });

  test('writes back the seeds that it read', async () => {
    const folder = scratchFolder();
    const { status, stderr } = await command([
      'seeds',
      'write',
      '--data-dir',
      atlas.dataDir,
      '--suite',
      'mcnc',
      'revlib',
      '--folder',
      folder,
    ]);
    expect(status, stderr).toBe(0);
    for (const { benchmark } of files.filter(
      (file) => !isExtra(file) && file.functions.every((each) => each.fullySpecified),
    ))
      expect(readFileSync(recordPath(benchmark, folder), 'utf8')).toBe(
        readFileSync(recordPath(benchmark), 'utf8'),
      );
    expect(seededBenchmarks(folder).length).toBeGreaterThan(50);
  });

  test('loads a circuit that no paper uses when it is asked for, wide outputs too', async () => {
    const { label, lattices, inputs } = files
      .find(({ benchmark }) => benchmark === 'x2dn')
      .functions.find((each) => each.inputs.length > 20);
    expect(await atlas.sql(`SELECT FROM "Benchmark" WHERE name = 'x2dn'`)).toEqual([]);
    expect(await atlas.get(`{ function(ref: { label: "${label}" }) { inputs best { area } } }`)).toEqual({
      inputs,
      best: { area: areaOf(latticeOfSeed(lattices[0].cells, inputs)) },
    });
  });

  test("seeds again without doubling anything or displacing a user's record", async () => {
    const ref = '{ function(ref: { label: "parity-2:0" }) { best { id contributor { name } } } }';
    const { lattices, inputs } = records.find(({ label }) => label === 'parity-2:0');
    await atlas.submit({ function: { label: 'parity-2:0' }, lattice: lattices[0].cells.join('\n'), inputs });
    await atlas.get(
      `mutation { setHidden(kind: LATTICE, id: "${(await atlas.get(ref)).best.id}", hidden: true, reason: "Test") { hidden } }`,
    );
    const before = [await counts(), await atlas.get(ref)];
    await atlas.sql(
      `DELETE FROM "SeedState" WHERE name IN ('claims', 'records/parity-2', 'records/b12', 'records/br2')`,
    );
    await atlas.stop();
    await atlas.start();
    await until(async () => (await atlas.get('{ host { seeding { loaded } } }')).seeding === null);
    expect([await counts(), await atlas.get(ref)]).toEqual(before);
  });

  test.skipIf(lacksShared)("takes in a record with don't-cares when its PLA comes", async () => {
    const { label, lattices, inputs } = files
      .filter((file) => file.suite === 'mcnc' && !isExtra(file))
      .flatMap(({ functions }) => functions)
      .find(({ fullySpecified }) => !fullySpecified);
    const query = `{ function(ref: { label: "${label}" }) { best { area } } }`;
    expect(await atlas.get(query).catch(() => null)).toBeNull();
    await command([
      'import',
      sharedPath('benchmarks', `${label.split(':')[0]}.pla`),
      '--data-dir',
      atlas.dataDir,
    ]);
    expect((await atlas.get(query)).best.area).toBe(areaOf(latticeOfSeed(lattices[0].cells, inputs)));
  });
});
