import { classFacts, type FunctionEntry, identify } from '../../store/functions.js';
import { generatedBenchmarks } from '../../suites/generated-suites.js';

export interface GeneratedEntries {
  readonly suite: string;
  readonly benchmark: string;
  readonly entries: FunctionEntry[];
}

export function generateEntries(): GeneratedEntries[] {
  return generatedBenchmarks().map(({ suite, benchmark, functions }) => ({
    suite,
    benchmark,
    entries: functions.map((fn, output) => {
      const identified = identify(fn);
      const place = { benchmarkName: benchmark, output, outputName: null };
      return { ...identified, facts: classFacts(identified.canonical.fn), declaredInputs: fn.inputs, place };
    }),
  }));
}
