import { randomBytes } from 'node:crypto';
import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import { checkDistinct, checkName } from '../admission/names.js';
import { badInput, notFound } from '../support/atlas-error.js';
import { sha256 } from '../support/sha256.js';
import type { Token } from './generated/client.js';
import type { Transaction } from './transaction.js';

/** The owner of a request's token. */
export interface Viewer {
  readonly contributor: string;
  readonly admin: boolean;
  /** Null for the admin's own token, which is not stored. */
  readonly tokenId: number | null;
}

export const ADMIN: Viewer = { contributor: 'admin', admin: true, tokenId: null };

/** Random enough that a plain hash keeps it safe. */
export function newSecret(): string {
  return `atlas_${randomBytes(32).toString('base64url')}`;
}

export async function issueToken(
  tx: Transaction,
  name: string,
  admin: boolean,
): Promise<{ secret: string; token: Token }> {
  const contributorName = checkName("A contributor's name", name);
  if (contributorName.toLowerCase() === ATLAS_CONTRIBUTOR.toLowerCase())
    throw badInput(`The name "${ATLAS_CONTRIBUTOR}" is kept for the atlas's own engines.`);
  const inUse = (await tx.contributor.findMany()).map((each) => each.name);
  checkDistinct("A contributor's name", contributorName, [ATLAS_CONTRIBUTOR, ADMIN.contributor, ...inUse]);
  const secret = newSecret();
  await tx.contributor.createMany({ data: { name: contributorName }, skipDuplicates: true });
  return { secret, token: await tx.token.create({ data: { hash: sha256(secret), contributorName, admin } }) };
}

export async function revokeToken(tx: Transaction, id: number): Promise<Token> {
  await tx.token.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: new Date() } });
  const token = await tx.token.findUnique({ where: { id } });
  if (!token) throw notFound('No token has that id.');
  return token;
}

export async function viewerOfSecret(tx: Transaction, secret: string): Promise<Viewer | null> {
  const token = await tx.token.findUnique({ where: { hash: sha256(secret), revokedAt: null } });
  return token && { contributor: token.contributorName, admin: token.admin, tokenId: token.id };
}

export function readTokens(tx: Transaction): Promise<Token[]> {
  return tx.token.findMany({ orderBy: { id: 'asc' } });
}
