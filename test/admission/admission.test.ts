// The gate in front of the store, without a database: it lets in what is right, in the class's inputs, and no more.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { admitCertificate, certifyRefutation } from '../../src/admission/certificates.js';
import { checkCredit } from '../../src/admission/credit.js';
import { admitParts } from '../../src/admission/decompositions.js';
import { classFacts, hasSureFingerprint, identify, identifyAmong } from '../../src/admission/functions.js';
import { judgeHyperterm } from '../../src/admission/hyperterms.js';
import { summarizeCover, unpackCover } from '../../src/admission/isops.js';
import { checkDistinct, checkSlug } from '../../src/admission/names.js';
import { admitOutcome, admitRouting } from '../../src/admission/outcomes.js';
import { proveRefutation } from '../../src/admission/refutations.js';
import { admitLattice, admitLayout } from '../../src/admission/solutions.js';
import { checkLatticeSubmission, checkLayoutSubmission } from '../../src/admission/submissions.js';
import { resolveProblem } from '../../src/hyperterm/problem.js';
import {
  certify,
  dualProductLattice,
  integrate,
  isopPair,
  layoutJson,
  readAnyFunction,
  readFunction,
  readLattice,
  route,
  substituteInputs,
  valueAt,
} from '../../src/index.js';
import { viewOf } from '../../src/view/view.js';
import { folderWith } from '../formats/support.js';
import { joined, pairs } from '../support/wide-functions.js';

const MUX = readFunction('a b + !a c');
const grid = (text, { inputs } = MUX) => readLattice(text, inputs);
const { canonical, classFingerprint } = identify(MUX);

/** By a plain flood from the top row. */
function conducts({ rows, cols, cells }, minterm) {
  const isOn = (cell) => (cell < 2 ? cell === 1 : ((minterm >> ((cell >> 1) - 1)) & 1) !== (cell & 1));
  const reached = new Set([...Array(cols).keys()].filter((at) => isOn(cells[at])));
  for (const at of reached)
    for (const next of [at - cols, at + cols, at % cols ? at - 1 : -1, (at + 1) % cols ? at + 1 : -1])
      if (next >= 0 && next < cells.length && isOn(cells[next])) reached.add(next);
  return [...reached].some((at) => at >= (rows - 1) * cols);
}

describe('a lattice', () => {
  test('is let in exactly when it computes the function, and is then in the inputs of its class', () => {
    const right = grid('a !a 0\nb c 0');
    const changes = fc.array(fc.tuple(fc.nat(5), fc.nat(7)), { maxLength: 2 });
    const seen = new Set();
    fc.assert(
      fc.property(changes, (changed) => {
        const cells = right.cells.slice();
        for (const [at, cell] of changed) cells[at] = cell;
        const lattice = { ...right, cells };
        const isRight = [...Array(8).keys()].every((at) => conducts(lattice, at) === valueAt(MUX, at));
        seen.add(isRight);
        if (!isRight) {
          expect(() => admitLattice(canonical, lattice)).toThrow('does not compute');
          return;
        }
        const admitted = admitLattice(canonical, lattice);
        expect(admitted.classFingerprint).toBe(classFingerprint);
        for (let at = 0; at < 8; at++) expect(conducts(admitted.lattice, at)).toBe(valueAt(canonical.fn, at));
        expect(substituteInputs(admitted.lattice, canonical.fromCanonical)).toEqual(lattice);
      }),
      { seed: 1, numRuns: 300 },
    );
    expect(seen.size).toBe(2);
  });

  test('gets its critical path from the atlas, and must be well formed', () => {
    expect(admitLattice(canonical, { ...grid('a !a\nb c'), criticalPath: 1 }).criticalPath).toBe(2);
    expect(() => admitLattice(canonical, { ...grid('a !a\nb c'), rows: 3 })).toThrow('cannot have 4 cells');
    expect(() => admitLattice(canonical, { rows: 1, cols: 1, cells: Uint8Array.of(8) })).toThrow('lacks');
  });

  test('that a contributor got wrong comes back with a counterexample', () => {
    expect(checkLatticeSubmission('a !a\nb c', MUX, canonical, {})).toMatchObject({ valid: true });
    const check = checkLatticeSubmission('a !a\nb !c', MUX, canonical, {});
    expect(check).toMatchObject({ valid: false, counterexample: expect.anything() });
    expect(check).not.toHaveProperty('verified');
  });
});

test('a layout needs a right lattice, and every net whole', async () => {
  const fn = readFunction('a ^ b ^ c');
  const form = identify(fn).canonical;
  const { layout } = await route(fn, dualProductLattice(isopPair(fn)), { seconds: 0.1 });
  expect(admitLayout(form, layout).layout.layers).toHaveLength(layout.layers.length);
  const unwired = { ...layout, layers: layout.layers.slice(0, 1) };
  expect(() => admitLayout(form, unwired)).toThrow();
  expect(() => admitLayout(canonical, layout)).toThrow('does not compute');
  const submitted = (each, subject = fn) =>
    checkLayoutSubmission(JSON.stringify(layoutJson(each, fn.inputs)), subject, identify(subject).canonical)
      .valid;
  expect([submitted(layout), submitted(unwired), submitted(layout, MUX)]).toEqual([true, false, false]);
});

test('each part of a decomposition must be computed by its own rectangle', () => {
  const node = (text, depth, col, cols) => ({
    fn: readFunction(text),
    depth,
    placement: { row: 0, col, rows: 2, cols },
  });
  const [lattice, root] = [grid('a 0 !a\nb 0 c'), node('a b + !a c', 0, 0, 3)];
  const cutOuts = (...parts) => admitParts(lattice, [root, ...parts]).cutOuts;
  expect(cutOuts(node('a b', 1, 0, 1), node('!a c', 1, 2, 1))).toHaveLength(3);
  expect(() => cutOuts(node('a b', 1, 2, 1))).toThrow('does not compute');
  expect(() => cutOuts(node('a b', 1, 3, 1))).toThrow('outside its lattice');
  expect(() => cutOuts(node('a b', 2, 0, 1))).toThrow('do not form a tree');
});

describe('a function', () => {
  test('shares its class with its renamings and no other', () => {
    const classOf = (text) => identify(readAnyFunction(text)).classFingerprint;
    expect(classOf('!c !a + c b')).toBe(classFingerprint);
    expect(classOf('a b + a c')).not.toBe(classFingerprint);
    expect(classFacts(canonical.fn)).toMatchObject({ leastDegree: 2, dualLeastDegree: 2, boundArea: 4 });
  });

  test('that is wide is told from its lookalikes by SAT, not by its fingerprint', () => {
    const [fn, same, other] = [pairs(14), `${pairs(14)} | x0 & x1 & x2`, joined(28, '&')].map((text) =>
      readAnyFunction(text),
    );
    expect([identify(fn), identify(MUX)].map(hasSureFingerprint)).toEqual([false, true]);
    expect(identifyAmong(same, [other, fn]).contentHash).toBe(identify(fn).contentHash);
    expect(identifyAmong(same, [other])).toBeNull();
  });

  test.each(['a b + !a c', pairs(14)])('keeps its cover when that is packed: %s', (text) => {
    const fn = readAnyFunction(text);
    const [{ cubes, complete }] = viewOf(fn).coverPair();
    const summary = summarizeCover({ cubes, complete }, fn.inputs.length);
    expect(summary).toMatchObject({ products: cubes.length, degree: 2, complete: true });
    expect([...unpackCover(summary.cubes, fn.inputs.length)]).toEqual(
      cubes.map((cube) => structuredClone(cube)),
    );
  });
});

describe('a refutation', () => {
  const fn = readFunction('0x1802');
  const form = identify(fn).canonical;

  test('is proved again, and is refused if the function fits', async () => {
    expect(await proveRefutation(form.fn, { rows: 3, cols: 3 }, 60)).toMatchObject({ basis: 'PROVER' });
    await expect(proveRefutation(form.fn, { rows: 5, cols: 5 }, 60)).rejects.toThrow('fits it');
    const certified = (rows, cols) => certifyRefutation(form.fn, { rows, cols }, 60, folderWith({}));
    expect(await certified(3, 3)).toMatchObject({ rows: 3, cols: 3, basis: 'CERTIFICATE' });
    await expect(certified(4, 4)).rejects.toThrow('fits it');
  });

  test('with a certificate needs a right proof, as text, as gzip or as gzip in base64', async () => {
    const folder = folderWith({});
    await certify(fn, { rows: 3, cols: 3 }, folder);
    const [claim, proof] = ['claim.json', 'proof.lrat'].map((name) =>
      readFileSync(join(folder, name), 'utf8'),
    );
    for (const given of [
      (text) => ({ text }),
      (text) => ({ gzipped: gzipSync(text) }),
      (text) => ({ gzipped: gzipSync(text).toString('base64') }),
    ]) {
      const { certificate, ...refutation } = await admitCertificate(form, claim, given(proof));
      expect(refutation).toMatchObject({ rows: 3, cols: 3, basis: 'CERTIFICATE' });
      expect(String(gunzipSync(certificate.proof))).toBe(proof);
      await expect(admitCertificate(form, claim, given(proof.replace(/.*\n$/, '')))).rejects.toThrow(
        'empty clause',
      );
      await expect(
        admitCertificate(form, claim.replace('"cols": 3', '"cols": 4'), given(proof)),
      ).rejects.toThrow('fails at line');
    }
  });
});

test('a hyperterm is counted by the atlas, and must serve every mode', async () => {
  const problem = (units) => resolveProblem({ kind: 'k-out-of-n', units }).problem;
  const { hyperterm, counts } = await integrate(problem(3));
  expect(judgeHyperterm(problem(3), hyperterm, false).verified).toMatchObject({
    cost: counts.gates,
    optimal: false,
  });
  const swapped = { ...hyperterm, modes: hyperterm.modes.toReversed() };
  expect(judgeHyperterm(problem(3), swapped, true)).toMatchObject({ valid: false });
});

test("a run's own word makes nothing optimal or impossible", () => {
  expect(admitOutcome({ optimal: true, fits: 'no', routing: 'impossible', message: 'Done' })).toEqual({
    message: 'Done',
  });
  const said = { routing: 'impossible', layerBound: 99, message: 'Never' };
  expect(admitRouting(MUX, grid('a !a\nb c'), said)).toEqual({ routing: 'none-found', layerBound: 2 });
});

test('a credit is trimmed text that can be told from the others', () => {
  const credit = { algorithm: ' mine ', contributorName: 'A lab', reference: ' ' };
  expect(checkCredit(credit)).toEqual({ algorithm: 'mine', contributorName: 'A lab', reference: null });
  for (const [change, cause] of [
    [{ seconds: -1 }, 'negative'],
    [{ algorithm: 'exact@gange-2014' }, '"@"'],
    [{ contributorName: 'A\nlab' }, 'control character'],
    [{ reference: 'x'.repeat(2001) }, 'limit of 2000'],
  ])
    expect(() => checkCredit({ ...credit, ...change })).toThrow(cause);
  expect(() => checkSlug('The name', '../x')).toThrow('may hold only');
  expect(() => checkDistinct('The name', '\u0430uto', ['auto'])).toThrow('only looks like "auto"');
});
