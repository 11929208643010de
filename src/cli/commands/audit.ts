import { join } from 'node:path';
import type { Command } from 'commander';
import type { AuditFinding } from '../../atlas/audit/audit.js';
import { counted } from '../../formats/text.js';
import { asFileError } from '../../support/file-error.js';
import { ResultFile } from '../../support/result-file.js';
import { sum } from '../../support/sum.js';
import { positiveNumber, wholeNumber } from '../arguments.js';
import { type LocationFlags, withDataDir, withServices } from '../location.js';

interface AuditFlags extends LocationFlags {
  readonly result?: string;
  readonly seconds: number;
  readonly jobs: number;
}

function showFinding({ subject, verdict, message = '', seconds }: AuditFinding): void {
  if (verdict !== 'holds' || seconds >= 1)
    console.error(`${seconds.toFixed(2).padStart(7)} s  ${subject}: ${verdict}. ${message}`.trimEnd());
}

function summaryOf(findings: readonly AuditFinding[], nouns: readonly string[]): string {
  const held = findings.filter(({ verdict }) => verdict === 'holds');
  const totals = nouns.map((noun) => counted(sum(held.map((finding) => finding[`${noun}s`] ?? 0)), noun));
  const refutations = counted(held.filter(({ refutation }) => refutation).length, 'refutation');
  const [wrong, unfinished] = ['wrong', 'unfinished'].map(
    (kind) => findings.filter(({ verdict }) => verdict === kind).length,
  );
  return `Verified ${totals.slice(0, -1).join(', ')} and ${totals.at(-1)}, and certified ${refutations}. ${wrong} wrong, ${unfinished} unfinished.`;
}

async function auditAtlas(flags: AuditFlags): Promise<void> {
  const { audit } = await import('../../atlas/audit/audit.js');
  await withServices(flags, 'all', async (services) => {
    const file = new ResultFile<AuditFinding>(flags.result ?? join(flags.dataDir, 'audit.jsonl'));
    const findings = await audit(services, file, { ...flags, onFinding: showFinding });
    const { PROBLEMS } = await import('../../problems/registry.js');
    console.log(
      summaryOf(findings, [
        'lattice',
        'layout',
        ...PROBLEMS.flatMap(({ solutions }) => solutions?.noun ?? []),
      ]),
    );
    if (findings.some(({ verdict }) => verdict !== 'holds')) process.exitCode = 1;
  }).catch((error) => Promise.reject(asFileError(error)));
}

export function addAuditCommand(program: Command): void {
  withDataDir(program.command('audit').description('check every stored solution and refutation again'))
    .option(
      '--result <FILE>',
      'the findings, from which it goes on (default: audit.jsonl in the data folder)',
    )
    .option('--seconds <S>', 'the time for each proof', positiveNumber, 600)
    .option('--jobs <N>', 'how many things to check at once', wholeNumber(1), 1)
    .action(auditAtlas);
}
