// `auto` from cold, with default settings and two threads, beside the best published figures.
// node dist/bench/engine.js [--seconds 60] [--only '^area ,^delay '] [--report]
import { type BenchmarkFlags, runBenchmark } from './support/driver.js';
import { reportEngine } from './support/engine-report.js';
import { type EngineCase, engineCases } from './support/engine-sets.js';
import { runEngine } from './support/run-engine.js';

await runBenchmark({
  name: 'engine',
  seconds: 60,
  cases: ({ seconds }) => engineCases(seconds),
  run: ({ label, maxDelay }: EngineCase, { seconds }: BenchmarkFlags) => runEngine(label, seconds, maxDelay),
  report: reportEngine,
});
