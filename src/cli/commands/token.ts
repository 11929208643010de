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
  return [
    id,
    contributor.name,
    admin ? 'admin' : 'contributor',
    revokedAt ? `revoked ${revokedAt}` : 'valid',
  ].join('\t');
}

function issue(contributor: string, flags: ClientFlags & { readonly admin?: boolean }): Promise<void> {
  const query =
    'mutation ($contributor: String!, $admin: Boolean!) { issueToken(contributor: $contributor, admin: $admin) { secret token { id } } }';
  return withAtlas(flags, async ({ ask }) => {
    const { issueToken } = await ask<{ issueToken: { secret: string; token: Token } }>(query, {
      contributor,
      admin: flags.admin ?? false,
    });
    console.error(`Token ${issueToken.token.id} is shown only this once:`);
    console.log(issueToken.secret);
  });
}

function revoke(id: string, flags: ClientFlags): Promise<void> {
  return withAtlas(flags, async ({ ask }) => {
    console.log(
      lineOf(
        (
          await ask<{ revokeToken: Token }>(`mutation ($id: ID!) { revokeToken(id: $id) { ${FIELDS} } }`, {
            id,
          })
        ).revokeToken,
      ),
    );
  });
}

function list(flags: ClientFlags): Promise<void> {
  return withAtlas(flags, async ({ ask }) => {
    for (const token of (await ask<{ tokens: Token[] }>(`{ tokens { ${FIELDS} } }`)).tokens)
      console.log(lineOf(token));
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
