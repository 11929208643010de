// JSON in and out of a plain HTTP request.
import type { IncomingMessage, ServerResponse } from 'node:http';
import express from 'express';
import { AtlasError } from '../support/atlas-error.js';
import { limitError, limitOf } from '../support/host-limits.js';
import { checkJsonValues } from './query-limits.js';
import type { Share } from './shares.js';

/** What deflate can reach. */
const MOST_COMPRESSION = 1032;

/** As Express and its body parser report it. */
export interface RequestFault {
  readonly status?: number;
  readonly type?: string;
}

type Reading = { readonly body: Record<string, unknown> } | { readonly fault: RequestFault };

/** Rejects when the party's share cannot hold the body. */
type BodyReader = (
  request: IncomingMessage & { body?: Record<string, unknown> },
  response: ServerResponse,
  share: Share,
) => Promise<Reading>;

export function sendJson(response: ServerResponse, status: number, value: object): void {
  response.statusCode = status;
  response.setHeader('content-type', 'application/json; charset=utf-8').end(JSON.stringify(value));
}

export function refuseUnreadable(response: ServerResponse, fault: RequestFault): void {
  if (response.headersSent) return;
  const past = fault.type === 'entity.too.large' ? limitError('bodyBytes') : fault;
  const [status, message, extensions] =
    past instanceof AtlasError
      ? [413, past.message, { ...past.details, code: past.code }]
      : [
          fault.status ?? 500,
          fault.type === 'entity.parse.failed' ? 'The body is not JSON.' : 'The request cannot be read.',
          { code: 'BAD_REQUEST' },
        ];
  sendJson(response, status, { errors: [{ message, extensions }] });
}

export function bodyReader(): BodyReader {
  const parse = express.json({ limit: limitOf('bodyBytes'), verify: (_, __, body) => checkJsonValues(body) });
  return (request, response, share) =>
    new Promise((resolve, reject) => {
      parse(request, response, (fault) => resolve(fault ? { fault } : { body: request.body ?? {} }));
      // A body need not say how long it is, and a compressed one may grow to the limit.
      const growth = request.headers['content-encoding'] ? MOST_COMPRESSION : 1;
      let left = limitOf('bodyBytes');
      const charge = ({ length }: Buffer): void => {
        const bytes = Math.min(left, growth * length);
        left -= bytes;
        try {
          share.hold(bytes);
        } catch (error) {
          request.off('data', charge);
          if (!response.headersSent) response.setHeader('connection', 'close');
          reject(error);
        }
      };
      request.on('data', charge);
    });
}
