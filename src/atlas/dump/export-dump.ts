// Streams an atlas as it stood at one instant.

import { type Credit, outsideContributor } from '../../admission/credit.js';
import { renameLayout } from '../../admission/renaming.js';
import { substituteInputs } from '../../lattice/lattice.js';
import { problemOf } from '../../problems/registry.js';
import { parametersOf } from '../../problems/synthesis.js';
import { readCertificate, readProof } from '../../store/certificates.js';
import type { Database } from '../../store/database.js';
import { partsOfRow } from '../../store/decompositions.js';
import { layoutOfRow } from '../../store/layouts.js';
import { refutationOfRow } from '../../store/refutations.js';
import type { SearchEffort } from '../../store/search-effort.js';
import { readSnapshot, type Snapshot } from '../../store/snapshot.js';
import { readStandings } from '../../store/standing.js';
import { type Transaction, transactAtLength } from '../../store/transaction.js';
import { pluck } from '../../support/pluck.js';
import { renameStatement } from '../../synthesis/proof/statement.js';
import { fitOf, outcomeOf } from '../run-verdicts.js';
import { tablesOfLine } from './admit-lines.js';
import { asWritten, DUMP_FORMAT, DUMP_VERSION, type DumpCredit, type DumpLine } from './dump-format.js';

export interface ExportOptions {
  readonly public?: boolean;
  /** Each refutation carries its certificate, if one is stored. */
  readonly certificates?: boolean;
}

type Source = Snapshot & ExportOptions & { readonly tx: Transaction };

function creditOf(row: Required<Credit>): DumpCredit {
  const { algorithm, contributorName: contributor, seconds, reference, createdAt, hidden } = row;
  return { algorithm, contributor, seconds, reference, date: createdAt.toISOString(), hidden };
}

async function* functionLines({ suites, benchmarks, functions }: Snapshot): AsyncGenerator<DumpLine> {
  for (const { members, ...suite } of suites)
    yield { type: 'suite', ...suite, labels: pluck(members, 'label') };
  for (const { name, suiteName } of benchmarks) yield { type: 'benchmark', name, suite: suiteName };
  for await (const row of functions) {
    const { id, benchmarkName: benchmark, output, outputName, inputs, declaredInputs } = row;
    const effort = row.class.searched as SearchEffort;
    const searched = Object.keys(effort).length > 0 ? effort : undefined;
    const place = benchmark === null || output === null ? null : { benchmark, output, outputName };
    yield { type: 'function', id, place, inputs, declaredInputs, ...tablesOfLine(row), searched };
  }
}

async function* refutationLines({ proofs, tx, certificates }: Source): AsyncGenerator<DumpLine> {
  for await (const { id: classId, refutations, functions } of proofs) {
    for (const row of refutations) {
      const [{ rows, cols, maxDelay = null }, [{ id, fromCanonical }]] = [refutationOfRow(row), functions];
      const stored = (certificates && (await readCertificate(tx, classId, row))) || undefined;
      const certificate = stored && {
        claim: renameStatement(stored.claim, fromCanonical),
        proof: Buffer.from(await readProof(tx, stored)).toString('base64'),
      };
      const credit = { date: row.createdAt.toISOString(), contributor: outsideContributor(row) };
      yield { type: 'refutation', function: id, rows, cols, maxDelay, ...credit, certificate };
    }
  }
}

async function* latticeLines({ lattices }: Source): AsyncGenerator<DumpLine> {
  for await (const row of lattices) {
    const { id, functionId, rows, cols } = row;
    const cells = [...substituteInputs(row, row.function.fromCanonical).cells];
    const origin = {
      derivedFrom: row.derivedFrom?.id ?? null,
      copy: row.isCopy || undefined,
      delayUnknown: (row.criticalPath === null && !row.onFront) || undefined,
      alsoFor: row.alsoFor.length > 0 ? row.alsoFor : undefined,
    };
    yield { type: 'lattice', id, function: functionId, rows, cols, cells, ...origin, ...creditOf(row) };
  }
}

async function* otherSolutionLines({ layouts, solutions }: Source): AsyncGenerator<DumpLine> {
  for await (const row of layouts) {
    const { id, rows, cols, latticeId } = row;
    const { lattice, layers } = renameLayout(layoutOfRow(row), row.lattice.function.fromCanonical);
    const grids = { rows, cols, cells: [...lattice.cells], layers: layers.map((sites) => [...sites]) };
    const links = { function: row.lattice.functionId, lattice: latticeId };
    yield { type: 'layout', id, ...links, ...grids, ...creditOf(row) };
  }
  for await (const row of solutions) {
    const [{ id, kind, body, optimal }, problem] = [row, row.problem as Record<string, never>];
    yield { type: 'solution', id, kind, problem, body, optimal, ...creditOf(row) };
  }
}

async function* historyLines({ decompositions, runs, moderations, tx }: Source): AsyncGenerator<DumpLine> {
  for await (const row of decompositions) {
    const parts = (await partsOfRow(tx, row)).map((part) => ({ ...part, fn: part.fn.id }));
    const { functionId, request, latticeId } = row;
    yield { type: 'decomposition', function: functionId, request, lattice: latticeId, parts };
  }
  for await (const run of runs) {
    const { kind, algorithm, version, warm, seconds, timedOut } = run;
    const [standing] = parametersOf(run).shape ? await readStandings(tx, [run.classId as number]) : [];
    const optimal = problemOf(run).solutions ? (run.solution?.optimal ?? false) : undefined;
    yield {
      ...{ type: 'run', kind, algorithm, version, parameters: run.parameters as Record<string, never>, warm },
      ...{
        function: run.functionId,
        lattice: run.latticeId,
        layout: run.layoutId,
        solution: run.solutionId,
      },
      outcome: { ...outcomeOf(run), fits: standing && fitOf(run, run.lattice, standing), optimal },
      ...{ seconds, timedOut, reportedBy: run.reportedBy ?? undefined },
      date: (run.finishedAt ?? run.createdAt).toISOString(),
    };
  }
  for await (const { kind, contributionId: contribution, hidden, reason, by, createdAt } of moderations)
    yield { type: 'moderation', kind, contribution, hidden, reason, by, date: createdAt.toISOString() };
}

async function* dumpText(tx: Transaction, options: ExportOptions): AsyncGenerator<string> {
  const text = (line: DumpLine): string =>
    `${JSON.stringify(asWritten(line)).replaceAll('\ufffd', '\\ufffd')}\n`;
  yield text({ type: 'header', format: DUMP_FORMAT, version: DUMP_VERSION, date: new Date().toISOString() });
  const snapshot = await readSnapshot(tx, options.public ?? false);
  let lines = 2;
  for (const part of [functionLines, latticeLines, refutationLines, otherSolutionLines, historyLines]) {
    for await (const line of part({ ...snapshot, ...options, tx })) {
      lines++;
      yield text(line);
    }
  }
  yield text({ type: 'end', lines });
}

/** `write` must have read all the text by the time it resolves. */
export function exportDump(
  db: Database,
  write: (text: AsyncIterable<string>) => Promise<void>,
  options: ExportOptions = {},
): Promise<void> {
  return transactAtLength(db, (tx) => write(dumpText(tx, options)), 'RepeatableRead');
}
