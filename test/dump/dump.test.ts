import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { exportDump } from '../../src/atlas/dump/export-dump.js';
import { restoreDump } from '../../src/atlas/dump/restore-dump.js';
import { openServices } from '../../src/jobs/services.js';
import { createLogger } from '../../src/support/logger.js';
import { packagePath } from '../../src/support/package-path.js';
import { Atlas, command, hardFunction, scratchFolder, seededFolder, useAtlas } from '../support/atlas.js';

const atlas = useAtlas();
const SAMPLE = readFileSync(packagePath('test/fixtures/dump-1.jsonl'), 'utf8');
const linesOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function fileWith(content) {
  const path = join(scratchFolder(), 'dump');
  writeFileSync(path, content);
  return path;
}

let databases = 0;
/** With a database that holds nothing, not even the seeds. */
async function withEmptyAtlas(use) {
  const name = `empty${databases++}`;
  await atlas.sql(`CREATE DATABASE ${name}`);
  const services = await openServices(
    { databaseUrl: atlas.databaseUrl.replace(/postgres$/, name), dataDir: '' },
    createLogger('silent'),
  );
  const restore = (content, proofSeconds = 60) => restoreDump(services, fileWith(content), { proofSeconds });
  const exported = async () => {
    let text = '';
    await exportDump(services.db, async (lines) => {
      for await (const line of lines) text += line;
    });
    return linesOf(text).slice(1);
  };
  await use({ restore, exported }).finally(services.close);
}

/** The sample, with the first line of a type changed. */
function edited(type, change) {
  const lines = linesOf(SAMPLE);
  const line = lines.find((each) => each.type === type);
  Object.assign(line, change(line));
  return lines.map((each) => JSON.stringify(each)).join('\n');
}

test('the dump of version 1 opens whole, however it was saved, and only once', () =>
  withEmptyAtlas(async ({ restore, exported }) => {
    expect(new Set(linesOf(SAMPLE).map(({ type }) => type)).size).toBe(12);
    const windows = `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}\r\n`;
    for (const saved of [SAMPLE, gzipSync(SAMPLE), windows, Buffer.from(windows, 'utf16le')]) {
      expect((await restore(saved)).unproved).toEqual([]);
      expect(await exported()).toEqual(linesOf(SAMPLE).slice(1));
    }
  }));

test('a damaged dump changes nothing', () =>
  withEmptyAtlas(async ({ restore, exported }) => {
    await expect(restore(SAMPLE.slice(0, -40))).rejects.toThrow('cut short');
    await expect(restore(gzipSync(SAMPLE).subarray(0, 900))).rejects.toThrow('Cannot read');
    await expect(restore(SAMPLE.replace(/.*"refutation".*\n/, ''))).rejects.toThrow('its end line counts');
    await expect(restore(edited('header', () => ({ version: 2 })))).rejects.toThrow('Upgrade');
    await expect(restore(edited('lattice', () => ({ rows: -1 })))).rejects.toThrow(/Line \d+: rows/);
    const inCodePage = Buffer.from(
      edited('suite', () => ({ description: 'Søndergaard' })),
      'latin1',
    );
    await expect(restore(inCodePage)).rejects.toThrow('not UTF-8');
    await expect(restore('.i 2')).rejects.toThrow('no dump');
    expect(await exported()).toHaveLength(1);
  }));

test('a wrong solution, a false proof and a clashing label are refused', () =>
  withEmptyAtlas(async ({ restore }) => {
    await expect(restore(edited('lattice', ({ cells }) => ({ cells: cells.map(() => 1) })))).rejects.toThrow(
      'does not compute its function',
    );
    await expect(restore(edited('refutation', () => ({ rows: 6, cols: 6 })))).rejects.toThrow(
      'the function fits it',
    );
    await expect(restore(edited('layout', ({ layers }) => ({ layers: layers.slice(0, 1) })))).rejects.toThrow(
      /Line \d+ of the dump is refused/,
    );
    await expect(
      restore(edited('hyperterm', ({ hyperterm }) => ({ hyperterm: hyperterm.replaceAll('"and"', '"or"') }))),
    ).rejects.toThrow('refused');
    const negated = ({ on }) => ({
      on: Buffer.from(Buffer.from(on, 'base64').map((byte) => ~byte)).toString('base64'),
    });
    await expect(restore(edited('function', negated))).rejects.toMatchObject({ code: 'LABEL_TAKEN' });
  }));

test('a proof that is not found again in time is left out, unless the admin vouches for it', () =>
  withEmptyAtlas(async ({ restore, exported }) => {
    const proofs = async () => (await exported()).filter(({ type }) => type === 'refutation').length;
    expect((await restore(SAMPLE, 1e-9)).unproved.length).toBeGreaterThan(0);
    expect(await proofs()).toBe(0);
    await restore(SAMPLE, null);
    expect(await proofs()).toBe(linesOf(SAMPLE).filter(({ type }) => type === 'refutation').length);
  }));

test('the commands carry one living atlas into another, without its tokens', async () => {
  const [ref, token] = [hardFunction(7, 5), await atlas.tokenFor('Traveller')];
  const { lattice } = await atlas.job(
    await atlas.synthesize({ function: ref, seconds: 2 }),
    'lattice { export(format: TEXT) }',
  );
  await atlas.submit({ function: ref, lattice: lattice.export, reference: '<b>"Ünï"</b>\n=1' }, token);
  const path = join(scratchFolder(), 'atlas.jsonl.gz');
  expect(await command(['export', path, '--data-dir', atlas.dataDir])).toMatchObject({ status: 0 });
  const [{ hash }] = await atlas.sql('SELECT hash FROM "Token"');
  expect(gunzipSync(readFileSync(path)).toString()).not.toMatch(new RegExp(`${hash}|${token}`));

  const other = await new Atlas(await seededFolder()).start();
  try {
    expect(await command(['restore', path, '--data-dir', other.dataDir])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Restored'),
    });
    const query =
      'query ($ref: FunctionRef!) { function(ref: $ref) { lowerBound { area } history { area createdAt } lattices(filter: { contributor: "Traveller" }) { nodes { cells reference } } } }';
    expect(await other.ask(query, { ref })).toEqual(await atlas.ask(query, { ref }));
  } finally {
    await other.stop();
  }
});
