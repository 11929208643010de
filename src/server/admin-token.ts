import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { newSecret } from '../store/tokens.js';

export interface AdminToken {
  readonly secret: string;
  /** Where the admin finds it. */
  readonly place: string;
}

/** From `ATLAS_ADMIN_TOKEN`, or else from a file that the first start writes. */
export function adminToken(
  dataDir: string,
  given: string | undefined = process.env.ATLAS_ADMIN_TOKEN,
): AdminToken {
  if (given?.trim()) return { secret: given.trim(), place: 'ATLAS_ADMIN_TOKEN' };
  const place = resolve(dataDir, 'admin-token');
  if (!existsSync(place)) {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    // Linked into place, so that two first starts agree on one whole token.
    const draft = `${place}.${process.pid}`;
    writeFileSync(draft, `${newSecret()}\n`, { mode: 0o600 });
    try {
      linkSync(draft, place);
    } catch (error) {
      if (!existsSync(place)) throw error;
    } finally {
      rmSync(draft);
    }
  }
  return { secret: readFileSync(place, 'utf8').trim(), place };
}
