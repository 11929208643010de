import { checkSlug } from '../../admission/names.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import { checkSameFunctions, readRepresentatives, saveFunctions } from '../../store/functions.js';
import { raiseSearchEfforts } from '../../store/search-effort.js';
import { saveBenchmarks, saveSuite } from '../../store/suites.js';
import { mapLimited } from '../../support/map-limited.js';
import { pluck } from '../../support/pluck.js';
import { withClassFacts } from '../add-functions.js';
import { atLine } from './admit-lines.js';
import type { Restorer } from './restoration.js';

export const restoreSuites: Restorer<'suite'> =
  async ({ tx, suites }, lines) =>
  async () => {
    for (const { name, description, labels } of lines) {
      await saveSuite(tx, { name, description }, labels);
      suites.set(name, true);
    }
  };

export const restoreBenchmarks: Restorer<'benchmark'> = async ({ tx, suites, benchmarks }, lines) => {
  for (const line of lines) {
    await atLine(line, () => checkSlug("A benchmark's name", line.name));
    benchmarks.set(line.name, suites.require(line.suite, line));
  }
  return () =>
    saveBenchmarks(
      tx,
      lines.map(({ name, suite }) => ({ name, suiteName: suite })),
    );
};

export const restoreFunctions: Restorer<'function'> = async (
  { services, tx, benchmarks, functions, trust },
  lines,
) => {
  const identified = await mapLimited(lines, async (line) => {
    const { place, declaredInputs } = line;
    if (place) benchmarks.require(place.benchmark, line);
    return {
      ...(await atLine(line, () => services.onThread('identifyLine', line))),
      declaredInputs,
      place: place
        ? { benchmarkName: place.benchmark, output: place.output, outputName: place.outputName }
        : undefined,
    };
  });
  return async () => {
    const entries = await withClassFacts(services, identified, tx);
    const rows = await saveFunctions(tx, entries);
    const pairs = rows.map((row, at) => ({ row, entry: entries[at] }));
    await checkSameFunctions(tx, pairs);
    // A stranger's word on effort would spare a function its search.
    if (!trust.stranger)
      await raiseSearchEfforts(
        tx,
        rows.flatMap(({ classId }, at) =>
          lines[at].searched ? { classId, searched: lines[at].searched } : [],
        ),
      );
    const representatives = await readRepresentatives(tx, pluck(rows, 'classId'));
    for (const [at, row] of rows.entries()) {
      const form = { fn: representatives.get(row.classId) as AnyFunction, toCanonical: row.toCanonical };
      functions.set(lines[at].id, { row, own: identified[at].fn, form });
    }
  };
};
