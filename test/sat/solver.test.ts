import { expect, test } from 'vitest';
import { addExactlyOne, DimacsWriter, newVariables } from '../../src/sat/clause-sink.js';
import { withSolver } from '../../src/sat/solver.js';
import { createStopFlag, deadlineIn, raiseStopFlag } from '../../src/support/deadline.js';

function addPigeons(sink, holes) {
  const pigeons = Array.from({ length: holes + 1 }, () => newVariables(sink, holes));
  for (const pigeon of pigeons) sink.addClause(pigeon);
  for (let hole = 0; hole < holes; hole++)
    addExactlyOne(
      sink,
      pigeons.map((pigeon) => pigeon[hole]),
    );
}

test('solves incrementally and under assumptions', () =>
  withSolver((solver) => {
    const [a, b, unused] = newVariables(solver, 3);
    solver.addClause([a, b]);
    expect(solver.solve({ assumptions: [-a, -b] })).toBe('unsat');
    expect(solver.failed(-a)).toBe(true);
    solver.addClause([-a]);
    expect(solver.solve()).toBe('sat');
    expect([a, -a, b, -b].map((literal) => solver.value(literal))).toEqual([false, true, true, false]);
    expect(solver.value(unused)).toBe(!solver.value(-unused));
    solver.addClause([-b]);
    expect(solver.solve()).toBe('unsat');
  }));

test('a conflict limit, a deadline and a stop flag each give unknown', () =>
  withSolver((solver) => {
    addPigeons(solver, 16);
    const flag = createStopFlag();
    raiseStopFlag(flag);
    expect(solver.solve({ conflicts: 100 })).toBe('unknown');
    expect(solver.solve({ deadline: deadlineIn(0.05) })).toBe('unknown');
    expect(solver.solve({ deadline: deadlineIn(1000, flag) })).toBe('unknown');
  }));

test('out of memory it answers unknown, and the next solver works', async () => {
  const flood = (solver) => {
    while (!solver.exhausted) solver.addClause(newVariables(solver, 3));
    return solver.solve();
  };
  expect(await withSolver(flood, { maxMegabytes: 30 })).toBe('unknown');
  const overflow = (solver) => {
    solver.addClause([1_000_000_000]);
    return solver.solve();
  };
  expect(await withSolver(overflow)).toBe('unknown');
  await withSolver((solver) => {
    addPigeons(solver, 4);
    expect(solver.solve()).toBe('unsat');
  });
});

test('DIMACS comments stay on their line', () => {
  const writer = new DimacsWriter();
  addExactlyOne(writer, newVariables(writer, 2));
  expect(writer.text(['a\n1 0'])).toBe('c a 1 0\np cnf 2 2\n1 2 0\n-1 -2 0\n');
});
