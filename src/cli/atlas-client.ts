// The commands that change an atlas speak GraphQL: to a server, or to the same resolvers in their own process.

import { type Command, Option } from 'commander';
import type { GraphQLFormattedError } from 'graphql';
import type { Services } from '../atlas/services.js';
import { AtlasError, badInput, type ErrorCode } from '../support/atlas-error.js';
import { type LocationFlags, withDataDir, withServices } from './location.js';

export interface ClientFlags extends LocationFlags {
  readonly url?: string;
  readonly token?: string;
}

export interface AtlasClient {
  /** Gives the answer's only field, or throws its first error. */
  ask<Data>(query: string, variables?: Record<string, unknown>): Promise<Data>;
  /** Present when the database is open in this process. */
  readonly services?: Services;
}

interface Reply {
  readonly data?: unknown;
  readonly errors?: readonly GraphQLFormattedError[];
}

type Send = (query: string, variables?: Record<string, unknown>) => Promise<Reply>;

export function withAtlasOptions(command: Command): Command {
  return withDataDir(command)
    .addOption(
      new Option(
        '--url <address>',
        "a running atlas. Without it the command opens the atlas's database itself",
      ).env('ATLAS_URL'),
    )
    .addOption(
      new Option('--token <secret>', 'your token. Without it and without --url, you act as the admin').env(
        'ATLAS_TOKEN',
      ),
    );
}

function overHttp(address: string, token: string | undefined): Send {
  const url = `${/^https?:\/\//i.test(address) ? '' : 'http://'}${address.replace(/(\/graphql)?\/*$/, '')}/graphql`;
  const headers = {
    'content-type': 'application/json',
    ...(token && { authorization: `Bearer ${token.trim()}` }),
  };
  return async (query, variables): Promise<Reply> => {
    try {
      return await (
        await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query, variables }) })
      ).json();
    } catch {
      throw new AtlasError('UNAVAILABLE', `No atlas answers at ${url}.`);
    }
  };
}

async function inProcess(services: Services, { token, dataDir }: ClientFlags): Promise<Send> {
  const { graphql } = await import('graphql');
  const { createContext } = await import('../../resolvers/context.js');
  const { buildAtlasSchema } = await import('../../resolvers/schema.js');
  const { adminToken } = await import('../server/admin-token.js');
  const { authenticate } = await import('../server/authenticate.js');
  const { publicError } = await import('../server/public-error.js');
  const { ADMIN } = await import('../store/tokens.js');
  const viewer = token
    ? await authenticate(services.db, adminToken(dataDir).secret, `Bearer ${token}`)
    : ADMIN;
  const schema = buildAtlasSchema();
  return async (source, variableValues): Promise<Reply> => {
    const { data, errors } = await graphql({
      schema,
      source,
      variableValues,
      contextValue: createContext(services, viewer),
    });
    return { data, errors: errors?.map((error) => publicError(error.toJSON(), error, services.log)) };
  };
}

function askerOf(send: Send): AtlasClient['ask'] {
  return async <Data>(query: string, variables?: Record<string, unknown>): Promise<Data> => {
    const { data, errors } = await send(query, variables);
    if (errors?.length) throw new AtlasError(errors[0].extensions?.code as ErrorCode, errors[0].message);
    return Object.values(data as object)[0];
  };
}

export async function withAtlas(
  flags: ClientFlags,
  use: (client: AtlasClient) => Promise<void>,
): Promise<void> {
  if (flags.url) return use({ ask: askerOf(overHttp(flags.url, flags.token)) });
  await withServices(flags, 'core', async (services) => {
    await use({ ask: askerOf(await inProcess(services, flags)), services });
  });
}

/** Sends a contribution, and throws if it is rejected. */
export async function answerTo<Result>(
  { ask }: AtlasClient,
  mutation: string,
  input: object,
): Promise<Result> {
  const result = await ask<Result & { message?: string }>(mutation, { input });
  if (result.message !== undefined) throw badInput(result.message);
  return result;
}
