import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { audit } from '../../src/atlas/audit/audit.js';
import { certify, checkCertificate, readFunction } from '../../src/index.js';
import { ResultFile } from '../../src/support/result-file.js';
import { folderWith } from '../formats/support.js';
import { as, emptyAtlas, linesOf } from '../support/in-process.js';
import { lacksTool } from '../support/outside.js';

// Two members of one class, whose least lattice is larger than the structural bound of 9.
const TABLES = { one: '0x1802', twin: '0x4009' };
const REFUTATIONS = 'refutations { rows cols basis contributor { name } }';
const SUBMIT = `mutation ($input: SubmitProofInput!) { submitProof(input: $input) {
  ... on ProofRejected { message } ... on ProofAccepted { alreadyKnown lowerBound { area } refutation { basis } } } }`;

const ask = (atlas, name, fields) => atlas.get(`{ function(ref: { label: "${name}:0" }) { ${fields} } }`);
const submit = (atlas, name, input, who = 'A lab') =>
  atlas.get(SUBMIT, { input: { function: { label: `${name}:0` }, ...input } }, as(who));

async function atlasWithFunctions() {
  const atlas = await emptyAtlas();
  for (const [name, text] of Object.entries({ ...TABLES, other: '0x6996' }))
    await atlas.get(`mutation { importBenchmark(input: { name: "${name}", text: "${text}" }) { added } }`);
  return atlas;
}

async function ownProof(shape) {
  const folder = folderWith({});
  expect(await certify(readFunction(TABLES.one), shape, folder)).toBe('refuted');
  const [claim, proof] = ['claim.json', 'proof.lrat'].map((name) => readFileSync(join(folder, name), 'utf8'));
  return { claim, proof };
}

async function expectCertificate(atlas, name, shape) {
  const { certificate } = await ask(
    atlas,
    name,
    `certificate(${shape}) { claim formula proof gzippedProof }`,
  );
  const { claim, formula, proof, gzippedProof } = certificate;
  expect(String(gunzipSync(Buffer.from(gzippedProof, 'base64')))).toBe(proof);
  const folder = folderWith({ 'claim.json': claim, 'formula.cnf': formula, 'proof.lrat': proof });
  return { ...(await checkCertificate(readFunction(TABLES[name]), folder)), proof };
}

test('a contributed proof raises the bound of the whole class, in its name, and only if it holds', async () => {
  const [atlas, { claim, proof }] = [await atlasWithFunctions(), await ownProof({ rows: 3, cols: 3 })];
  const rejections = [
    ['one', { claim, proof: proof.replace(/.*\n$/, '') }, 'ends before it reaches the empty clause'],
    ['one', { claim: claim.replace('"cols": 3', '"cols": 4'), proof }, 'The proof fails at line'],
    ['one', { claim, gzippedProof: gzipSync(proof).subarray(0, -20).toString('base64') }, 'not whole gzip'],
    ['one', { claim, gzippedProof: gzipSync(proof.replace(/.*\n$/, '')).toString('base64') }, 'empty clause'],
    ['one', { claim: '[', proof }, 'The claim is not JSON.'],
    ['other', { claim, proof }, 'about another function'],
  ];
  for (const [name, input, message] of rejections)
    expect((await submit(atlas, name, input)).message).toContain(message);
  await expect(submit(atlas, 'one', { claim })).rejects.toThrow('Give either');
  expect(await ask(atlas, 'one', `lowerBound { area } ${REFUTATIONS}`)).toEqual({
    lowerBound: { area: 9 },
    refutations: [],
  });
  await expect(ask(atlas, 'one', 'certificate(rows: 3, cols: 3) { claim }')).rejects.toThrow(
    'it is not refuted',
  );

  const accepted = await submit(atlas, 'one', { claim, gzippedProof: gzipSync(proof).toString('base64') });
  expect(accepted).toMatchObject({ alreadyKnown: false, refutation: { basis: 'CERTIFICATE' } });
  expect(accepted.lowerBound.area).toBeGreaterThan(9);
  expect(await submit(atlas, 'one', { claim, proof }, 'A latecomer')).toMatchObject({ alreadyKnown: true });
  expect(await submit(atlas, 'one', await ownProof({ rows: 3, cols: 2 }))).toMatchObject({
    refutation: null,
  });
  expect((await ask(atlas, 'twin', REFUTATIONS)).refutations).toEqual([
    { rows: 3, cols: 3, basis: 'CERTIFICATE', contributor: { name: 'A lab' } },
  ]);
  for (const name of ['one', 'twin'])
    expect((await expectCertificate(atlas, name, 'rows: 3, cols: 3')).proof).toBe(proof);
});

test('a proof under a delay limit stays one', async () => {
  const atlas = await atlasWithFunctions();
  await submit(atlas, 'one', await ownProof({ rows: 3, cols: 3, maxDelay: 4 }));
  expect(await ask(atlas, 'one', 'lowerBound { area } refutations { maxDelay }')).toEqual({
    lowerBound: { area: 9 },
    refutations: [{ maxDelay: 4 }],
  });
});

test("a job's refutation gets its certificate on demand, and a dump can carry it", async () => {
  const atlas = await atlasWithFunctions();
  await atlas.job(
    'synthesize(input: { function: { label: "twin:0" }, shape: { rows: 3, cols: 3 } })',
    'fits',
  );
  const basisIn = async (each) => (await ask(each, 'one', REFUTATIONS)).refutations.map(({ basis }) => basis);
  expect(await basisIn(atlas)).toEqual(['PROVER']);
  expect(await expectCertificate(atlas, 'twin', 'rows: 2, cols: 3')).toMatchObject({ rows: 3, cols: 3 });
  expect(await basisIn(atlas)).toEqual(['CERTIFICATE']);

  const [bare, full] = [await atlas.exported(), await atlas.exported({ certificates: true })];
  const copy = await emptyAtlas();
  const widened = linesOf(full).map((line) => JSON.stringify(line.certificate ? { ...line, cols: 4 } : line));
  await expect(copy.restore(widened.join('\n'), { vouch: true })).rejects.toThrow(
    'Its certificate is for 3×3.',
  );
  await copy.restore(bare, { vouch: true });
  expect(await basisIn(copy)).toEqual(['VOUCHED']);
  const stranger = await emptyAtlas();
  expect((await stranger.restore(full, { proofSeconds: 0 })).unproved).toEqual([]);
  expect(await basisIn(stranger)).toEqual(['CERTIFICATE']);
  await expectCertificate(stranger, 'one', 'rows: 3, cols: 3');
});

test.skipIf(lacksTool('cadical'))("an outside solver's assignment becomes a lattice", async () => {
  const atlas = await atlasWithFunctions();
  const { claim, formula } = (await ask(atlas, 'twin', 'problem(rows: 4, cols: 4) { claim formula }'))
    .problem;
  const send = (assignment) =>
    atlas.get(
      `mutation ($input: SubmitAssignmentInput!) { submitAssignment(input: $input) {
        ... on LatticeAccepted { lattice { area contributor { name } } } } }`,
      { input: { function: { label: 'twin:0' }, claim, assignment, algorithm: 'cadical' } },
      as('A lab'),
    );
  const { stdout } = spawnSync('cadical', { input: formula, encoding: 'utf8' });
  expect(await send(stdout)).toEqual({ lattice: { area: 16, contributor: { name: 'A lab' } } });
  await expect(send('v 1 2 0')).rejects.toThrow('The assignment does not satisfy clause');
});

test('an audit goes on from its findings, and notices what has gone wrong since', async () => {
  const atlas = await atlasWithFunctions();
  await submit(atlas, 'one', await ownProof({ rows: 3, cols: 3 }));
  await atlas.job('route(input: { function: { label: "one:0" }, seconds: 0.3 })', 'state');
  await atlas.job('integrate(problem: { units: 3 })', 'state');
  const path = join(folderWith({}), 'audit.jsonl');
  const run = async () => {
    const found = [];
    await audit(atlas.services, new ResultFile(path), {
      seconds: 100,
      jobs: 2,
      onFinding: (each) => found.push(each),
    });
    return found.map(({ subject, verdict, message }) => message ?? `${subject} ${verdict}`).sort();
  };
  expect(await run()).toEqual([
    'hyperterm 1 holds',
    'one:0 does not fit 3×3 holds',
    'one:0 holds',
    'other:0 holds',
  ]);
  expect(await run()).toEqual([]);
  const faults = async (sql) => {
    await atlas.services.db.client.$executeRawUnsafe(sql);
    return (await run()).join('\n');
  };
  writeFileSync(path, '');
  expect(await faults('UPDATE "Certificate" SET proof = substring(proof for 200)')).toContain(
    'not whole gzip',
  );
  await faults('DELETE FROM "Certificate"');
  expect(await faults('UPDATE "Refutation" SET rows = 4, cols = 4')).toContain('The proof fails at line');
  expect(await faults('DELETE FROM "Certificate"')).toContain('the function fits it');
  expect(await faults('UPDATE "Solution" SET cost = cost - 1')).toContain('Hyperterm 1: A figure');
  expect(await faults('UPDATE "FunctionClass" SET "boundArea" = 99')).toContain('The bound: A figure');
  expect(await faults("UPDATE \"Layout\" SET sites = decode(repeat('00', length(sites)), 'hex')")).toContain(
    'Layout 1:',
  );
  expect(await faults("UPDATE \"Lattice\" SET cells = decode(repeat('01', area), 'hex')")).toContain(
    'does not compute',
  );
});
