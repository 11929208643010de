import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DimacsWriter } from '../../src/sat/clause-sink.js';
import { dratToLrat } from '../../src/sat/drat-to-lrat.js';
import { LRAT_LIMITS, LratChecker } from '../../src/sat/lrat-checker.js';
import { withSolver } from '../../src/sat/solver.js';
import { traceToLrat } from '../../src/sat/trace-to-lrat.js';
import { randomBelow, seededRandom } from '../../src/support/random.js';
import { folderWith, refusal } from '../formats/support.js';
import { lacksTool } from '../support/outside.js';
import { plainLratCheck } from '../support/plain-lrat.js';

function check(variables, clauses, proof, pieceBytes = 1 << 20) {
  return refusal(() => {
    const [checker, bytes] = [new LratChecker(variables, clauses), Buffer.from(proof)];
    for (let at = 0; at < bytes.length; at += pieceBytes) checker.read(bytes.subarray(at, at + pieceBytes));
    checker.finish();
  });
}

function randomFormula(random, variables, count) {
  const literal = () => (1 + randomBelow(random, variables)) * (random() < 0.5 ? 1 : -1);
  const writer = Object.assign(new DimacsWriter(), { variables });
  for (let at = 0; at < count; at++) writer.addClause([literal(), literal(), literal()]);
  return writer;
}

/** Null if it is satisfiable. */
function proofOf({ clauses }, folder) {
  const solve = (solver) => {
    for (const clause of clauses) solver.addClause(clause);
    if (solver.solve() === 'sat') return null;
    traceToLrat(clauses, [solver.traceSoFar()], join(folder, 'proof'));
    return readFileSync(join(folder, 'proof'), 'utf8');
  };
  return withSolver(solve, { tracePath: join(folder, 'trace') });
}

const SQUARE = [
  [1, 2],
  [1, -2],
  [-1, 2],
  [-1, -2],
];

test.each([
  ['5 1 0 1 2 0\n5 d 1 2 0\n6 0 5 3 4 0\n', null],
  ['c a comment\r\n\r\n9 1 0 1 2 0\r\n90  0\t9 3 4 0', null],
  ['5 3 -1 0 0\n6 -3 1 0 -5 0\n7 3 0 5 1 2 0\n8 0 7 6 3 4 0\n', null],
  ['5 1 0 -3 1 0 -4 2 0\n', 'The proof fails at line 1: it is not a whole LRAT step.'],
  ['5 1 0 -3 1 -4 2 0\n6 0 5 3 4 0\n', null],
  ['5 1 0 -3 1 0\n6 0 5 3 4 0\n', 'The proof fails at line 1: clause 5 does not follow from its hints.'],
  ['5 1 0 -3 1 -3 1 0\n', 'The proof fails at line 1: clause 5 does not follow from its hints.'],
  ['5 3 0 0\n6 -3 0 0\n7 0 5 6 0\n', 'The proof fails at line 2: clause 6 does not follow from its hints.'],
  ['', 'The proof ends before it reaches the empty clause.'],
  ['5 0 0\n', 'The proof fails at line 1: clause 5 does not follow from its hints.'],
  ['5 0 1 2 0\n', 'The proof fails at line 1: its hint 1 is not a unit.'],
  ['4 d 2 0\n5 1 0 1 2 0\n', 'The proof fails at line 2: there is no clause 2.'],
  ['5 0 5 0\n', 'The proof fails at line 1: there is no clause 5.'],
  ['4 1 0 1 2 0\n', 'The proof fails at line 1: clause 4 does not come after clause 4.'],
  ['5 1 0 1 2 0\n6 0 5 3 4', 'The proof fails at line 2: it is not a whole LRAT step.'],
  ['5 - 1 0 1 2 0\n', 'The proof fails at line 1: it has a bad number.'],
  ['a\x0a\x02\x00', 'The proof fails at line 1: it is not LRAT in text form.'],
  ['5 1000003 0 0\n', 'Line 1 of the proof passes the limit of 1000000 new variables.'],
])('%j', (proof, message) => {
  expect(check(2, SQUARE, proof)).toBe(message);
  expect(check(2, SQUARE, proof, 1)).toBe(message);
});

test('a clause past the limit is refused', () => {
  const proof = `5 ${'1 '.repeat(LRAT_LIMITS.clauseLiterals + 1)}0 1 2 0\n`;
  expect(check(2, SQUARE, proof)).toBe('Line 1 of the proof passes the limit of 10000 literals in a clause.');
});

test('agrees with a plain checker on altered proofs and formulas', async () => {
  const [random, folder] = [seededRandom(7), folderWith({})];
  const pick = (list) => randomBelow(random, list.length);
  const verdicts = { true: 0, false: 0 };
  for (let round = 0; round < 12; round++) {
    const formula = randomFormula(random, 14, 85);
    const proof = await proofOf(formula, folder);
    if (proof === null) continue;
    expect(check(14, formula.clauses, proof, 7)).toBeNull();
    for (let trial = 0; trial < 60; trial++) {
      const lines = proof
        .trim()
        .split('\n')
        .map((line) => line.split(' '));
      const clauses = [...formula.clauses];
      const line = lines[pick(lines)];
      const changes = [
        () => lines.splice(pick(lines), 1),
        () => lines.splice(pick(lines), 0, ...lines.splice(pick(lines), 1)),
        () => line.splice(pick(line), 1),
        () => line.splice(pick(line), randomBelow(random, 2), String(randomBelow(random, 120) - 20)),
        () => clauses.splice(pick(clauses), 1, ...randomFormula(random, 14, 1).clauses),
      ];
      changes[pick(changes)]();
      const altered = lines.map((each) => `${each.join(' ')}\n`).join('');
      const holds = check(14, clauses, altered) === null;
      expect(holds, altered).toBe(plainLratCheck(clauses, altered));
      verdicts[holds]++;
    }
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(50);
});

test.skipIf(lacksTool('cadical'))(
  "an outside solver's DRAT becomes LRAT, unless it is cut or binary",
  async () => {
    const folder = folderWith({});
    const [cnf, drat, lrat] = ['cnf', 'drat', 'lrat'].map((name) => join(folder, name));
    const formula = randomFormula(seededRandom(3), 150, 720);
    writeFileSync(cnf, formula.text());
    const solve = (...flags) => spawnSync('cadical', ['-q', ...flags, cnf, drat]).status;
    expect(solve('--no-binary')).toBe(20);
    await dratToLrat(cnf, drat, lrat);
    expect(check(150, formula.clauses, readFileSync(lrat))).toBeNull();
    const lines = readFileSync(drat, 'utf8').split('\n');
    writeFileSync(drat, `${lines.slice(0, 20).join('\n')}\n`);
    await expect(dratToLrat(cnf, drat, lrat)).rejects.toThrow('ends before it reaches the empty clause');
    writeFileSync(drat, '1 0\n0\n');
    await expect(dratToLrat(cnf, drat, lrat)).rejects.toThrow('line 1: its clause does not follow');
    solve('--binary');
    await expect(dratToLrat(cnf, drat, lrat)).rejects.toThrow('Give the solver --no-binary');
  },
);
