// Runs a benchmark's cases, each in a fresh process, so that it starts cold and its peak memory is its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Command } from 'commander';
import { positiveNumber, wholeNumber } from '../../src/cli/arguments.js';
import { ResultFile } from '../../src/support/result-file.js';
import { resultPath } from './result-file.js';

export interface BenchmarkFlags {
  readonly seconds: number;
  readonly jobs: number;
  readonly only?: string;
  readonly report?: boolean;
  readonly fresh?: boolean;
  readonly results: string;
}

/** Plain data. The key holds whatever changes the result, such as `ex5:43 janus 60s`. */
export interface BenchmarkCase {
  readonly key: string;
}

export type Measured<Result> = Result & { readonly peakMegabytes: number; readonly cpuSeconds: number };

export interface Benchmark<Case extends BenchmarkCase, Result extends object> {
  /** Names the file in `bench/results/`. */
  readonly name: string;
  /** The default of `--seconds`. */
  readonly seconds: number;
  readonly cases: (flags: BenchmarkFlags) => readonly Case[];
  /** Runs in the child process, and throws if its result is wrong. */
  readonly run: (benchmarkCase: Case, flags: BenchmarkFlags) => Result | Promise<Result>;
  /** Prints the chosen cases that have a result. */
  readonly report: (rows: (Case & Measured<Result>)[], flags: BenchmarkFlags) => void;
}

const CHILD_FLAG = '--as-child';

function readFlags(name: string, seconds: number): BenchmarkFlags {
  return new Command(name)
    .option('--seconds <S>', 'time limit of each case', positiveNumber, seconds)
    .option('--jobs <N>', 'cases to run at a time', wholeNumber(1), 1)
    .option('--only <patterns>', 'cases whose key matches one of these comma-separated regular expressions')
    .option('--report', 'print the stored results and run nothing')
    .option('--fresh', 'run cases again even if they have a result')
    .option('--results <file>', 'where results are kept', resultPath(name))
    .parse()
    .opts();
}

async function serveCase<Case extends BenchmarkCase, Result extends object>(
  benchmark: Benchmark<Case, Result>,
): Promise<void> {
  process.once('disconnect', () => process.exit(1));
  const [{ benchmarkCase, flags }] = await once(process, 'message');
  const result = await benchmark.run(benchmarkCase, flags);
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const usage = {
    peakMegabytes: Math.round(maxRSS / 1024),
    cpuSeconds: Math.round((userCPUTime + systemCPUTime) / 1e4) / 100,
  };
  process.send?.({ ...result, ...usage }, () => process.exit(0));
}

async function runInChild<Result>(
  benchmarkCase: BenchmarkCase,
  flags: BenchmarkFlags,
): Promise<Result | undefined> {
  let result: Result | undefined;
  const child = fork(process.argv[1], [CHILD_FLAG]);
  child.on('message', (message) => {
    result = message as Result;
  });
  child.send({ benchmarkCase, flags });
  await once(child, 'close');
  return result;
}

/** The whole of a benchmark's script: `await runBenchmark({ … })`. */
export async function runBenchmark<Case extends BenchmarkCase, Result extends object>(
  benchmark: Benchmark<Case, Result>,
): Promise<void> {
  if (process.argv.includes(CHILD_FLAG)) return serveCase(benchmark);
  const flags = readFlags(benchmark.name, benchmark.seconds);
  const file = new ResultFile<Measured<Result>>(flags.results);
  const patterns = (flags.only ?? '').split(',').map((pattern) => new RegExp(pattern));
  const cases = benchmark.cases(flags).filter(({ key }) => patterns.some((pattern) => pattern.test(key)));
  const waiting = flags.report ? [] : cases.filter(({ key }) => flags.fresh || !file.results.has(key));
  const queue = waiting.entries();
  const work = async (): Promise<void> => {
    for (const [index, benchmarkCase] of queue) {
      const result = await runInChild<Measured<Result>>(benchmarkCase, flags);
      if (result) file.add(benchmarkCase.key, result);
      else process.exitCode = 1;
      console.error(`[${index + 1}/${waiting.length}] ${benchmarkCase.key}${result ? '' : ' FAILED'}`);
    }
  };
  await Promise.all(Array.from({ length: flags.jobs }, work));
  const rows = cases.flatMap((benchmarkCase) => {
    const result = file.results.get(benchmarkCase.key);
    return result ? [{ ...benchmarkCase, ...result }] : [];
  });
  if (rows.length < cases.length)
    console.error(`${cases.length - rows.length} of ${cases.length} cases have no result.`);
  benchmark.report(rows, flags);
}
