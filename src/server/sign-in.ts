// The link that signs in whoever started a server on their own machine. It holds no token, only a code
// that is good once, for a short while, and from that machine. So a log that has kept it gives nothing away.

import { randomBytes } from 'node:crypto';
import express, { type Router } from 'express';
import type { Services } from '../atlas/services.js';
import { ADMIN, issueToken } from '../store/tokens.js';
import { transact } from '../store/transaction.js';
import { sha256 } from '../support/sha256.js';
import { isLoopback, proxyCount } from './address.js';

const GOOD_FOR_MS = 30 * 60_000;

/** `path` is null for a server that others can reach. */
export function signIn({ db }: Services, host: string): { router: Router; path: string | null } {
  const code = randomBytes(18).toString('base64url');
  let goodUntil = isLoopback(host) && proxyCount() === 0 ? Date.now() + GOOD_FOR_MS : 0;
  const path = goodUntil > 0 ? `/#sign-in=${code}` : null;
  const router = express
    .Router()
    .post('/sign-in', express.json({ limit: 1000 }), async (request, response) => {
      const isDirect = !request.headers['x-forwarded-for'] && !request.headers.forwarded;
      if (!isDirect || Date.now() > goodUntil || sha256(String(request.body?.code)) !== sha256(code)) {
        const message =
          'This sign-in link has been used or is too old. Start the server again for a new one.';
        return void response
          .status(401)
          .json({ errors: [{ message, extensions: { code: 'UNAUTHENTICATED' } }] });
      }
      goodUntil = 0;
      response.json({ token: (await transact(db, (tx) => issueToken(tx, ADMIN.contributor, true))).secret });
    });
  return { router, path };
}
