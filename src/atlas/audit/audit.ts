// Checks again everything that an atlas has stored. Each item has a key that changes with its content,
// so an audit goes on from earlier findings, and repeats just what has changed or did not hold.

import { areaOf } from '../../lattice/lattice.js';
import { type Refutation, refutationName } from '../../lattice/lower-bound.js';
import { formatOf } from '../../problems/registry.js';
import {
  type AuditedRefutation,
  auditedClasses,
  auditedRefutations,
  auditedSolutions,
} from '../../store/audited-rows.js';
import { readCertificate, readProof } from '../../store/certificates.js';
import { readRepresentative } from '../../store/functions.js';
import { refutationOfRow } from '../../store/refutations.js';
import { AtlasError } from '../../support/atlas-error.js';
import type { ResultFile } from '../../support/result-file.js';
import { sha256 } from '../../support/sha256.js';
import { ENCODING } from '../../synthesis/proof/lattice-formula.js';
import { makeCertificate } from '../certificates.js';
import type { Services } from '../services.js';

export interface AuditFinding {
  readonly subject: string;
  readonly verdict: 'holds' | 'unfinished' | 'wrong';
  readonly message?: string;
  readonly seconds: number;
  /** How many solutions of each type it covers, as in `lattices`. */
  readonly [plural: `${string}s`]: number | undefined;
  /** `functions` has the start of each fingerprint that the certificate serves. */
  readonly refutation?: Refutation & { readonly encoding: number; readonly functions: readonly string[] };
}

export interface AuditOptions {
  /** For each proof. */
  readonly seconds: number;
  readonly jobs: number;
  readonly onFinding?: (finding: AuditFinding) => void;
}

interface Item {
  readonly about: Pick<AuditFinding, 'subject' | 'refutation' | `${string}s`>;
  /** All that the verdict depends on. */
  readonly content: unknown;
  /** False when the time runs out. Throws if it is wrong. */
  readonly check: () => Promise<boolean>;
}

export const FINGERPRINT_DIGITS: number = 16;

/** Ids differ from one atlas to the next, and a finding holds for all. */
function keyOf(content: unknown): string {
  const text = JSON.stringify(content, (name, value) => {
    if (name === 'id') return undefined;
    return value instanceof Uint8Array ? sha256(value) : value;
  });
  return sha256(text).slice(0, FINGERPRINT_DIGITS);
}

function nameOf(members: readonly { id: number; label: string | null }[]): string {
  return members.find(({ label }) => label)?.label ?? `function ${members[0]?.id}`;
}

function refutationItem(services: Services, row: AuditedRefutation, seconds: number): Item {
  const { classId, class: owner, ...refutation } = refutationOfRow(row);
  const functions = [
    ...new Set(owner.functions.map((each) => each.fingerprint.slice(0, FINGERPRINT_DIGITS))),
  ];
  const certified = { ...refutation, encoding: ENCODING, functions: functions.sort() };
  const check = async (): Promise<boolean> => {
    const { db, onThread } = services;
    const stored = await readCertificate(db.client, classId, refutation);
    if (!stored) return (await makeCertificate(services, classId, refutation, seconds)) !== null;
    const [fn, gzipped] = [await readRepresentative(db.client, classId), await readProof(db.client, stored)];
    // The claim is made to say what the row does, so that a proof of less cannot pass.
    await onThread('admitCertificate', { fn }, JSON.stringify({ ...stored.claim, ...refutation }), {
      gzipped,
    });
    return true;
  };
  const subject = `${nameOf(owner.functions)} does not fit ${refutationName(refutation)}`;
  return { about: { subject, refutation: certified }, content: [owner.fingerprint, certified], check };
}

async function* itemsOf(services: Services, seconds: number): AsyncGenerator<Item> {
  const { db, onThread } = services;
  for await (const row of auditedClasses(db.client)) {
    const about = {
      subject: nameOf(row.functions),
      lattices: row.lattices.length,
      layouts: row.layouts.length,
    };
    yield { about, content: row, check: () => onThread('auditClass', row) };
  }
  for await (const row of auditedSolutions(db.client)) {
    const { noun } = formatOf(row);
    const [subject, title] = [`${noun} ${row.id}`, `${noun[0].toUpperCase()}${noun.slice(1)} ${row.id}`];
    yield {
      about: { subject, ...({ [`${noun}s`]: 1 } as object) },
      content: row,
      check: () => onThread('auditSolution', row, title, seconds),
    };
  }
  // The quick ones first: thin shapes, and then small ones.
  const effort = (row: AuditedRefutation): number => (Math.min(row.rows, row.cols) > 2 ? areaOf(row) : 0);
  for (const row of (await auditedRefutations(db.client)).sort((a, b) => effort(a) - effort(b)))
    yield refutationItem(services, row, seconds);
}

async function examine({ about, check }: Item): Promise<AuditFinding> {
  const startedAt = performance.now();
  const outcome = await check().then(
    (holds) => ({ verdict: holds ? ('holds' as const) : ('unfinished' as const) }),
    (error) => {
      if (!(error instanceof AtlasError) || error.code === 'UNAVAILABLE') throw error;
      const verdict = error.code === 'LIMIT_EXCEEDED' ? ('unfinished' as const) : ('wrong' as const);
      return { verdict, message: error.message };
    },
  );
  return { ...about, ...outcome, seconds: Math.round((performance.now() - startedAt) / 10) / 100 };
}

/** The finding for each item of the atlas. Each new one is added to the file at once; at the end it holds no others. */
export async function audit(
  services: Services,
  file: ResultFile<AuditFinding>,
  { seconds, jobs, onFinding }: AuditOptions,
): Promise<AuditFinding[]> {
  const items = itemsOf(services, seconds);
  const [keys, findings]: [Set<string>, AuditFinding[]] = [new Set(), []];
  const work = async (): Promise<void> => {
    for await (const item of items) {
      const key = keyOf(item.content);
      keys.add(key);
      let finding = file.results.get(key);
      if (finding?.verdict !== 'holds') {
        finding = await examine(item);
        file.add(key, finding);
        onFinding?.(finding);
      }
      findings.push(finding);
    }
  };
  await Promise.all(Array.from({ length: jobs }, work));
  file.keepOnly(keys);
  return findings;
}
