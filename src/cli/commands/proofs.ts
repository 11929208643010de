// The two ends of a round trip through an outside solver.

import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import type { Command } from 'commander';
import type { Shape } from '../../lattice/lattice.js';
import { proofCovers, type Refutation, refutationName } from '../../lattice/lower-bound.js';
import { AtlasError, notFound } from '../../support/atlas-error.js';
import { asFileError } from '../../support/file-error.js';
import { CERTIFICATE_FILES, writeProblemFiles } from '../../synthesis/certificate/certificate-files.js';
import { shapeArgument, wholeNumber } from '../arguments.js';
import {
  type AtlasClient,
  answerTo,
  type ClientFlags,
  withAtlas,
  withAtlasOptions,
} from '../atlas-client.js';
import { convertDratIn, DRAT_FILE } from '../drat-proof.js';
import { readTextFile } from '../read-input.js';
import { ACCEPTED_LATTICE, type Accepted, acceptanceOf } from './submit.js';

interface FetchFlags extends ClientFlags {
  readonly shape: Shape;
  readonly maxDelay?: number;
}

interface SubmitProofFlags extends ClientFlags {
  readonly algorithm: string;
}

interface AcceptedProof {
  readonly alreadyKnown: boolean;
  readonly lowerBound: { readonly area: number };
}

const SOLUTION_FILE = 'solution.txt';
/** In base64 it must fit one string. */
const MAX_GZIPPED_BYTES = 256 * 2 ** 20;

const SUBMIT_PROOF = `mutation ($input: SubmitProofInput!) { submitProof(input: $input) {
  ... on ProofRejected { message } ... on ProofAccepted { alreadyKnown lowerBound { area } } } }`;
const SUBMIT_ASSIGNMENT = `mutation ($input: SubmitAssignmentInput!) {
  submitAssignment(input: $input) { ${ACCEPTED_LATTICE} } }`;

async function fieldOf<Value>({ ask }: AtlasClient, label: string, field: string): Promise<Value> {
  const query = `query ($label: String) { function(ref: { label: $label }) { value: ${field} } }`;
  const fn = await ask<{ value: Value } | null>(query, { label });
  if (fn) return fn.value;
  throw notFound(`No function is labelled ${label}.`);
}

async function fetchProof(
  client: AtlasClient,
  label: string,
  folder: string,
  flags: FetchFlags,
): Promise<void> {
  const { shape, maxDelay } = flags;
  const refutations = await fieldOf<Refutation[]>(client, label, 'refutations { rows cols maxDelay }');
  const isRefuted = refutations.some((each) =>
    proofCovers({ ...each, maxDelay: each.maxDelay ?? undefined }, shape, { maxDelay }),
  );
  const field = `${isRefuted ? 'certificate' : 'problem'}(rows: ${shape.rows}, cols: ${shape.cols}, maxDelay: ${maxDelay ?? null})`;
  const texts = (names: string): Promise<Record<string, string>> =>
    fieldOf(client, label, `${field} { ${names} }`);
  const { claim, formula } = await texts('claim formula');
  writeProblemFiles(folder, claim, formula);
  if (isRefuted) {
    const { gzippedProof } = await texts('gzippedProof');
    const file = createWriteStream(join(folder, CERTIFICATE_FILES.proof));
    await pipeline(Readable.from([Buffer.from(gzippedProof, 'base64')]), createGunzip(), file);
  }
  const what = isRefuted ? 'the certificate' : 'the formula, which nobody has refuted,';
  console.log(`Wrote ${what} of ${refutationName(JSON.parse(claim))} to ${folder}.`);
}

async function gzippedProofIn(folder: string): Promise<string> {
  await convertDratIn(folder);
  const path = join(folder, CERTIFICATE_FILES.proof);
  if (!existsSync(path))
    throw notFound(
      `${folder} has no ${CERTIFICATE_FILES.proof}, ${DRAT_FILE} or satisfying ${SOLUTION_FILE}.`,
    );
  const bytes: Buffer = await pipeline(createReadStream(path), createGzip(), buffer);
  if (bytes.length <= MAX_GZIPPED_BYTES) return bytes.toString('base64');
  throw new AtlasError('LIMIT_EXCEEDED', `Gzipped, ${path} passes the limit of 256 MB.`);
}

async function submitFolder(
  client: AtlasClient,
  label: string,
  folder: string,
  algorithm: string,
): Promise<void> {
  const input = { function: { label }, claim: await readTextFile(join(folder, CERTIFICATE_FILES.claim)) };
  const solution = join(folder, SOLUTION_FILE);
  const assignment = existsSync(solution) ? await readTextFile(solution) : '';
  if (/^(v |-?\d)/m.test(assignment)) {
    console.log(
      acceptanceOf(await answerTo<Accepted>(client, SUBMIT_ASSIGNMENT, { ...input, assignment, algorithm })),
    );
    return;
  }
  const gzippedProof = await gzippedProofIn(folder);
  const { alreadyKnown, lowerBound } = await answerTo<AcceptedProof>(client, SUBMIT_PROOF, {
    ...input,
    gzippedProof,
  });
  const news = alreadyKnown ? 'which was known' : 'a new refutation';
  console.log(
    `${label} does not fit ${refutationName(JSON.parse(input.claim))}, ${news}. The lower bound is ${lowerBound.area}.`,
  );
}

function withFiles(flags: ClientFlags, work: (client: AtlasClient) => Promise<void>): Promise<void> {
  return withAtlas(flags, (client) => work(client).catch((error) => Promise.reject(asFileError(error))));
}

export function addProofCommands(program: Command): void {
  withAtlasOptions(
    program
      .command('fetch-proof')
      .description("download a shape's certificate, or its formula if it has none"),
  )
    .argument('<label>', 'the function')
    .argument('<folder>', 'where to write')
    .requiredOption('--shape <RxC>', 'the shape', shapeArgument)
    .option('--max-delay <D>', 'the most switches allowed on the critical path', wholeNumber(1))
    .action((label: string, folder: string, flags: FetchFlags) =>
      withFiles(flags, (client) => fetchProof(client, label, folder, flags)),
    );
  withAtlasOptions(
    program.command('submit-proof').description("check a solver's answer and store it in your name"),
  )
    .argument('<label>', 'the function')
    .argument(
      '<folder>',
      `${CERTIFICATE_FILES.claim} with ${CERTIFICATE_FILES.proof}, ${DRAT_FILE} or ${SOLUTION_FILE}`,
    )
    .option('--algorithm <name>', 'the name of your method, if the answer is a lattice', 'sat-solver')
    .action((label: string, folder: string, flags: SubmitProofFlags) =>
      withFiles(flags, (client) => submitFolder(client, label, folder, flags.algorithm)),
    );
}
