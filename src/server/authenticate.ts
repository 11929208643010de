import { timingSafeEqual } from 'node:crypto';
import type { Database } from '../store/database.js';
import { ADMIN, type Viewer, viewerOfSecret } from '../store/tokens.js';
import { AtlasError } from '../support/atlas-error.js';
import { sha256 } from '../support/sha256.js';

/** Null without a header. A wrong token is an error, lest its owner take an anonymous answer for their own. */
export async function authenticate(
  db: Database,
  adminSecret: string,
  header: unknown,
): Promise<Viewer | null> {
  if (header === undefined || header === null || header === '') return null;
  const secret = typeof header === 'string' ? /^Bearer\s+(\S.*)$/i.exec(header.trim())?.[1] : undefined;
  if (secret === undefined)
    throw new AtlasError('UNAUTHENTICATED', 'The Authorization header must read "Bearer TOKEN".');
  if (timingSafeEqual(Buffer.from(sha256(secret)), Buffer.from(sha256(adminSecret)))) return ADMIN;
  const viewer = await viewerOfSecret(db.client, secret);
  if (!viewer) throw new AtlasError('UNAUTHENTICATED', 'The token is unknown or revoked.');
  return viewer;
}
