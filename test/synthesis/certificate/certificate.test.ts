import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  canonicalForm,
  certify,
  checkCertificate,
  checkProof,
  latticeOfAssignment,
  meetsDelay,
  verify,
} from '../../../src/index.js';
import { withSolver } from '../../../src/sat/solver.js';
import { deadlineIn } from '../../../src/support/deadline.js';
import { sha256 } from '../../../src/support/sha256.js';
import { writeCertificate } from '../../../src/synthesis/certificate/certify.js';
import { Board, createBoardMemory } from '../../../src/synthesis/proof/board.js';
import { ENCODING } from '../../../src/synthesis/proof/lattice-formula.js';
import { ShapeProof } from '../../../src/synthesis/proof/shape-proof.js';
import { completeStatement, statementFormula } from '../../../src/synthesis/proof/statement-formula.js';
import { renamingOfCells } from '../../../src/view/renaming.js';
import { viewOf } from '../../../src/view/view.js';
import { folderWith } from '../../formats/support.js';
import { anyFunction } from '../../support/arbitraries.js';
import { plainLratCheck } from '../../support/plain-lrat.js';
import { plant, plantedLattice } from '../../support/planted.js';
import { fourInputFunction, smallShapes, someLatticeFits } from '../../support/small-lattices.js';

const proofIn = (folder) => readFileSync(join(folder, 'proof.lrat'));

test('a shape gets a certificate exactly when no lattice fits it, and a plain checker agrees', () =>
  fc.assert(
    fc.asyncProperty(
      anyFunction(4, { minInputs: 4 }),
      fc.constantFrom(...smallShapes),
      fc.constantFrom(undefined, undefined, 3, 4),
      async (fn, shape, maxDelay) => {
        const folder = folderWith({});
        const fits = someLatticeFits(fn, shape, maxDelay);
        expect(await certify(fn, { ...shape, maxDelay }, folder)).toBe(fits ? 'found' : 'refuted');
        expect(readdirSync(folder)).toHaveLength(fits ? 0 : 3);
        if (fits) return;
        const claim = await checkCertificate(fn, folder);
        expect([claim.rows, claim.cols, claim.maxDelay]).toEqual([shape.rows, shape.cols, maxDelay]);
        expect(plainLratCheck(statementFormula(fn, claim).clauses, String(proofIn(folder)))).toBe(true);
      },
    ),
    { numRuns: 25 },
  ));

test("the formula of a lattice's own shape is satisfiable, and a solution is a right lattice", () =>
  fc.assert(
    fc.asyncProperty(plantedLattice(5, 5, 15), fc.nat(), async ({ fn, shape, maxDelay }, turn) => {
      const claim = completeStatement(fn, { ...shape, maxDelay });
      // A claim may start from any minterm, and the first decides how symmetry is broken.
      const every = [...viewOf(fn).proofTarget().everyMinterm()];
      claim.minterms.unshift(...every.slice(turn % every.length).slice(0, 1));
      const { variables, clauses } = statementFormula(fn, claim);
      const solution = await withSolver((solver) => {
        for (const clause of clauses) solver.addClause(clause);
        expect(solver.solve()).toBe('sat');
        return Array.from({ length: variables }, (_, at) => (solver.value(at + 1) ? at + 1 : -at - 1));
      });
      const lattice = latticeOfAssignment(fn, claim, `s SATISFIABLE\nv ${solution.join(' ')} 0\n`);
      expect(verify(lattice, fn).valid && meetsDelay(lattice, maxDelay ?? 99)).toBe(true);
      expect(() => latticeOfAssignment(fn, claim, 'v 0')).toThrow('does not satisfy clause 1 of');
    }),
    { numRuns: 60 },
  ));

test('a proof holds for no other claim, but serves every function of its class', async () => {
  const [fn, folder] = [fourInputFunction(0x0178), folderWith({})];
  const { fn: representative, fromCanonical } = canonicalForm(fn);
  expect(representative.on).not.toEqual(fn.on);
  expect(await certify(representative, { rows: 3, cols: 3, maxDelay: 3 }, folder)).toBe('refuted');
  const claim = {
    ...(await checkCertificate(representative, folder)),
    renaming: renamingOfCells(fromCanonical),
  };
  const check = (changes, about = fn) => checkProof(about, { ...claim, ...changes }, [proofIn(folder)]);
  await check({});
  for (const changes of [
    { maxDelay: undefined },
    { maxDelay: 4 },
    { rows: 4 },
    { cols: 4 },
    { minterms: [] },
  ])
    await expect(check(changes)).rejects.toThrow('The proof fails at line');
  for (const renaming of [undefined, [1, 1, 2, 3], [1, 2, 3], [0, 1, 2, 3]])
    await expect(check({ renaming })).rejects.toThrow('The claim is about another function.');
  await expect(check({}, fourInputFunction(0x0178, 0x7fff))).rejects.toThrow('about another function');
  await expect(check({ minterms: ['000'] })).rejects.toThrow(
    'lists a minterm that the function does not have',
  );
  await expect(check({ encoding: 0 })).rejects.toThrow('is for encoding 0');
});

test("a claim cannot lean on a don't-care", () => {
  const fn = fourInputFunction(0x0178, 0x7fff);
  const claim = { ...completeStatement(fn, { rows: 2, cols: 2 }), minterms: ['1111'] };
  expect(() => statementFormula(fn, claim)).toThrow('does not care about');
});

test('provers that share a shape make one certificate between them', async () => {
  const [{ fn }, shape] = [plant({ rows: 5, cols: 4 }, 6, 200), { rows: 5, cols: 3 }];
  const [memory, traceFolder, folder] = [createBoardMemory(), folderWith({}), folderWith({})];
  const create = () =>
    ShapeProof.create(viewOf(fn).proofTarget(), shape, { board: new Board(memory), traceFolder });
  const [provers, watched] = [[await create(), await create()], new Board(memory)];
  let outcome = { kind: 'unfinished' };
  for (let turn = 0; outcome.kind === 'unfinished'; turn++) {
    // Each turn ends at the next notice but one, whatever the clock says.
    const last = watched.about(shape).length + 2;
    const deadline = Object.defineProperty(deadlineIn(0), 'at', {
      get: () => (watched.about(shape).length < last ? Number.POSITIVE_INFINITY : 0),
    });
    outcome = provers[turn % 2].advance(deadline);
  }
  for (const prover of provers) prover.dispose();
  expect(new Set(outcome.evidence.traces.map(({ path }) => path)).size).toBe(2);
  writeCertificate(fn, shape, outcome.evidence, folder);
  await checkCertificate(fn, folder);
});

test('the clauses change only together with the number of the encoding', () => {
  const shapes = [
    { rows: 2, cols: 4 },
    { rows: 4, cols: 3 },
    { rows: 3, cols: 5, maxDelay: 4 },
    { rows: 12, cols: 2 },
  ];
  const formulas = [fourInputFunction(0x6996), fourInputFunction(0x0178, 0x7fff)].flatMap((fn) =>
    shapes.map(
      (shape) =>
        statementFormula(fn, { ...completeStatement(fn, shape), minterms: ['1100', '0001'] }).clauses,
    ),
  );
  expect([ENCODING, sha256(JSON.stringify(formulas)).slice(0, 16)]).toEqual([1, '4649ef84c8453aad']);
});
