// Gates for all k-out-of-n diagrams, beside Melkonian's. The seconds include verifying every mode.
// node dist/bench/hyperterms.js
import { integrate } from '../src/hyperterm/integrate.js';
import { publishedHyperterms } from '../src/suites/published.js';
import { reportTarget } from './support/measures.js';

const ALGORITHMS: readonly string[] = ['integer-program', 'recursive-allocation', 'divide-and-conquer'];
const MOST_GATES: ReadonlyMap<number, number> = new Map([
  [10, 189],
  [20, 3799],
]);

for (const { n, table, simpleGates, hypergates } of publishedHyperterms()) {
  const figures = [`n = ${n}`, `Table ${table}: ${simpleGates + hypergates}`];
  for (const algorithm of table === '1' ? ALGORITHMS : []) {
    const { counts, hyperterm, seconds } = await integrate(
      { kind: 'k-out-of-n', units: n, ks: Array.from({ length: n }, (_, k) => k + 1) },
      { algorithm },
    );
    figures.push(`${algorithm} ${counts.gates} (${hyperterm ? `${seconds.toFixed(2)} s` : 'counted'})`);
    const most = algorithm === 'divide-and-conquer' && MOST_GATES.get(n);
    if (most)
      reportTarget(
        `n = ${n}: ${counts.gates} gates`,
        `at most ${most} in under a second`,
        counts.gates <= most && seconds < 1,
      );
  }
  if (table === '1') console.log(figures.join(', '));
}
