import type { Command } from 'commander';
import { type ClientFlags, withAtlas, withAtlasOptions } from '../atlas-client.js';

interface Token {
  readonly id: string;
  readonly contributor: { name: string };
  readonly admin: boolean;
  readonly revokedAt: string | null;
}

const FIELDS = 'id contributor { name } admin revokedAt';

function lineOf({ id, contributor, admin, revokedAt }: Token): string {
  const state = revokedAt ? `revoked ${revokedAt}` : 'valid';
  return [id, contributor.name, admin ? 'admin' : 'contributor', state].join('\t');
}

function issue(
  contributor: string,
  { admin = false, ...flags }: ClientFlags & { admin?: boolean },
): Promise<void> {
  const query =
    'mutation ($contributor: String!, $admin: Boolean!) { issueToken(contributor: $contributor, admin: $admin) { secret token { id } } }';
  return withAtlas(flags, async ({ ask }) => {
    const { secret, token } = await ask<{ secret: string; token: Token }>(query, { contributor, admin });
    console.error(`Token ${token.id} is shown only this once:`);
    console.log(secret);
  });
}

function revoke(id: string, flags: ClientFlags): Promise<void> {
  const query = `mutation ($id: ID!) { revokeToken(id: $id) { ${FIELDS} } }`;
  return withAtlas(flags, async ({ ask }) => console.log(lineOf(await ask<Token>(query, { id }))));
}

function list(flags: ClientFlags): Promise<void> {
  return withAtlas(flags, async ({ ask }) => {
    for (const token of await ask<Token[]>(`{ tokens { ${FIELDS} } }`)) console.log(lineOf(token));
  });
}

export function addTokenCommand(program: Command): void {
  const token = program.command('token').description("issue, list and revoke contributors' tokens");
  withAtlasOptions(token.command('issue').description('print a new token'))
    .argument('<contributor>', 'the name that its results are credited to')
    .option('--admin', 'let it take admin actions')
    .action(issue);
  withAtlasOptions(token.command('list').description('list the tokens, without their secrets')).action(list);
  withAtlasOptions(token.command('revoke').description('revoke a token'))
    .argument('<id>', 'its id, from `token list`')
    .action(revoke);
}
