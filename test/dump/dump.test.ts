import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/support/package-path.js';
import { contentOf, emptyAtlas, linesOf } from '../support/in-process.js';

const SAMPLE = readFileSync(packagePath('test/fixtures/dump-1.jsonl'), 'utf8');
const vouch = true;
const rowsOf = async (atlas) => linesOf(await atlas.exported()).slice(1);

/** The sample, with the nth line of a type changed. */
function edited(type, change, nth = 0, text = SAMPLE) {
  const lines = linesOf(text);
  const line = lines.filter((each) => each.type === type)[nth];
  Object.assign(line, change(line));
  return lines.map((each) => JSON.stringify(each)).join('\n');
}

test('the dump of version 1 opens whole, however it was saved, and only once', async () => {
  const atlas = await emptyAtlas();
  expect(new Set(linesOf(SAMPLE).map(({ type }) => type)).size).toBe(12);
  const windows = `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}\r\n`;
  for (const saved of [SAMPLE, gzipSync(SAMPLE), windows, Buffer.from(windows, 'utf16le')]) {
    expect((await atlas.restore(saved, { vouch })).unproved).toEqual([]);
    expect(await rowsOf(atlas)).toEqual(linesOf(SAMPLE).slice(1));
  }
});

test('the dump of version 2 opens whole', async () => {
  const [atlas, dump] = [await emptyAtlas(), readFileSync(packagePath('test/fixtures/dump-2.jsonl'), 'utf8')];
  expect((await atlas.restore(dump, { vouch })).unproved).toEqual([]);
  expect(contentOf(await atlas.exported({ certificates: true }))).toEqual(contentOf(dump));
});

test("a stranger's dump is proved again, and its runs stay theirs until the admin vouches", async () => {
  const atlas = await emptyAtlas();
  const entrants = async () =>
    (await atlas.get('{ suite(name: "imported") { entrants { key evidence } } }')).entrants;
  expect((await atlas.restore(SAMPLE, { from: 'A lab' })).unproved).toEqual([]);
  const asTheirs = (line) => (line.type === 'run' ? { ...line, reportedBy: 'A lab' } : line);
  expect(await rowsOf(atlas)).toEqual(linesOf(SAMPLE).slice(1).map(asTheirs));
  expect(await entrants()).toEqual([{ key: 'dual-product@dump:A lab', evidence: 'SUBMITTED' }]);
  await atlas.restore(SAMPLE, { from: 'A lab', vouch });
  expect(await entrants()).toEqual([{ key: 'dual-product', evidence: 'VERIFIED' }]);
  expect((await atlas.get('{ jobs { nodes { reportedBy } } }')).nodes).toEqual(
    Array(5).fill({ reportedBy: null }),
  );
});

test('a dump that is refused, however late, changes nothing', async () => {
  const atlas = await emptyAtlas();
  const inCodePage = Buffer.from(
    edited('suite', () => ({ description: 'Søndergaard' })),
    'latin1',
  );
  const parts = (change) =>
    edited('decomposition', (line) => ({ parts: line.parts.with(1, { ...line.parts[1], ...change }) }));
  for (const [content, cause] of [
    [SAMPLE.slice(0, -40), 'cut short'],
    [gzipSync(SAMPLE).subarray(0, 900), 'Cannot read'],
    [SAMPLE.replace(/.*"refutation".*\n/, ''), 'its end line counts'],
    [edited('header', () => ({ version: 99 })), 'Upgrade'],
    [edited('lattice', () => ({ rows: -1 })), /Line \d+: rows/],
    [edited('lattice', () => ({ reference: '\0' })), 'cannot be stored'],
    [inCodePage, 'not UTF-8'],
    ['.i 2', 'no dump'],
    [edited('benchmark', () => ({ suite: 'other' })), 'No earlier line is suite other'],
    [edited('lattice', ({ cells }) => ({ cells: cells.map(() => 1) })), 'does not compute its function'],
    [edited('lattice', () => ({ algorithm: 'exact@gange-2014' })), 'cannot hold "@"'],
    [edited('layout', ({ layers }) => ({ layers: layers.slice(0, 1) })), /Line 25 of the dump is refused/],
    [edited('layout', () => ({ lattice: 6 })), 'another shape'],
    [
      edited('hyperterm', ({ hyperterm }) => ({ hyperterm: hyperterm.replaceAll('"and"', '"or"') })),
      'Line 26',
    ],
    [parts({ placement: { row: 0, col: 1, rows: 1, cols: 1 } }), 'does not compute its function'],
    [parts({ depth: 3 }), 'do not form a tree'],
    [edited('run', () => ({ lattice: 99 })), 'No earlier line is lattice 99'],
    [edited('run', () => ({ lattice: 8 })), 'of another function'],
    [edited('run', () => ({ parameters: { seconds: 'long' } })), 'seconds must be a number'],
    [edited('run', () => ({ parameters: { maxDelay: 4 } })), 'does not answer what it asked'],
    [edited('run', () => ({ lattice: 6 }), 1), 'does not answer what it asked'],
    [edited('run', () => ({ lattice: 6 }), 3), 'does not answer what it asked'],
    [
      edited('run', () => ({ parameters: { problem: { kind: 'terms', terms: ['a'] } } }), 4),
      'does not answer',
    ],
    [edited('moderation', () => ({ contribution: 99 })), 'No earlier line is lattice 99'],
  ])
    await expect(atlas.restore(content, { vouch })).rejects.toThrow(cause);
  const falseProof = edited('refutation', () => ({ rows: 6, cols: 6 }));
  await expect(atlas.restore(falseProof)).rejects.toThrow('the function fits it');
  expect(await rowsOf(atlas)).toHaveLength(1);

  await atlas.restore(SAMPLE, { vouch });
  const negated = ({ on }) => ({
    on: Buffer.from(Buffer.from(on, 'base64').map((byte) => ~byte)).toString('base64'),
  });
  await expect(atlas.restore(edited('function', negated), { vouch })).rejects.toMatchObject({
    code: 'LABEL_TAKEN',
  });
});

test('a proof that is not found again in time is left out, unless the admin vouches for it', async () => {
  const atlas = await emptyAtlas();
  const proofs = async () => (await rowsOf(atlas)).filter(({ type }) => type === 'refutation').length;
  expect((await atlas.restore(SAMPLE, { proofSeconds: 1e-9 })).unproved.length).toBeGreaterThan(0);
  expect(await proofs()).toBe(0);
  await atlas.restore(SAMPLE, { vouch });
  expect(await proofs()).toBe(linesOf(SAMPLE).filter(({ type }) => type === 'refutation').length);
});

test.each([false, true])(
  "a run's word makes nothing fit, optimal or impossible (vouched: %s)",
  async (vouch) => {
    const atlas = await emptyAtlas();
    const shaped =
      (rows, cols, fits) =>
      ({ parameters }) => ({
        version: 1,
        lattice: null,
        outcome: { fits },
        parameters: { ...parameters, shape: { rows, cols } },
      });
    const forged = [
      [shaped(5, 5, 'no'), 0],
      [shaped(1, 1, 'yes'), 1],
      [() => ({ outcome: { optimal: true } }), 2],
      [() => ({ layout: null, outcome: { routing: 'impossible', layerBound: 99, message: 'Never' } }), 3],
      [({ outcome }) => ({ hyperterm: null, outcome: { ...outcome, optimal: true } }), 4],
    ].reduce((text, [change, nth]) => edited('run', change, nth, text), SAMPLE);
    await atlas.restore(forged, { vouch, proofSeconds: 1e-9 });
    const { nodes } = await atlas.get(
      '{ jobs { nodes { fits optimal routing { outcome reason lowerBound } } } }',
    );
    expect(nodes.toReversed()).toEqual([
      { fits: 'UNKNOWN', optimal: false, routing: null },
      { fits: 'NO', optimal: false, routing: null },
      { fits: null, optimal: false, routing: null },
      { fits: null, optimal: false, routing: { outcome: 'NONE_FOUND', reason: null, lowerBound: 2 } },
      { fits: null, optimal: false, routing: null },
    ]);
  },
);

test('a tree that an older release wrongly called least is restored without that mark', async () => {
  const atlas = await emptyAtlas();
  const tree = { op: 'and', left: { op: 'and', left: { not: 0 }, right: { not: 1 } }, right: { not: 2 } };
  const hyperterm = JSON.stringify({ inputs: ['a', 'b', 'c'], tree, modes: [{}] });
  const problem = { kind: 'terms', terms: ['!(a | b | c)'] };
  const dump = edited(
    'run',
    () => ({ hyperterm: null }),
    4,
    edited('hyperterm', () => ({ problem, hyperterm })),
  );
  expect((await atlas.restore(dump, { vouch })).unproved).toEqual([]);
  expect(await atlas.get('{ hyperterm(id: 1) { optimal counts { gates } } }')).toEqual({
    optimal: false,
    counts: { gates: 5 },
  });
});

test("a stranger's moderation hides nothing that the atlas already holds", async () => {
  const atlas = await emptyAtlas();
  const best = async () =>
    (await atlas.get('{ function(ref: { label: "sample:0" }) { best { area } } }')).best.area;
  await atlas.restore(SAMPLE, { vouch });
  const hiding = edited(
    'moderation',
    () => ({ contribution: 6 }),
    0,
    edited('lattice', () => ({ hidden: true }), 5),
  );
  await atlas.restore(hiding);
  expect(await best()).toBe(20);
  await atlas.restore(hiding, { vouch });
  expect(await best()).toBe(24);
});
