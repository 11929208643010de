import { checkNote } from '../src/admission/names.js';
import { rowId } from '../src/store/ids.js';
import { readLeaders } from '../src/store/leaders.js';
import { readModerationLog, setHidden } from '../src/store/moderation.js';
import { checkPageSize } from '../src/store/paging.js';
import { issueToken, readTokens, revokeToken } from '../src/store/tokens.js';
import { transact } from '../src/store/transaction.js';
import { badInput } from '../src/support/atlas-error.js';
import { signedInAdmin } from './context.js';
import type { Resolvers } from './generated/types.js';

export const contributorResolvers: Resolvers = {
  Query: {
    viewer: (_, __, { viewer }) =>
      viewer && { contributor: { name: viewer.contributor }, admin: viewer.admin },
    leaderboard: async (_, { first }, { db }) =>
      (await readLeaders(db.client, checkPageSize(first))).map(({ name, ...counts }) => ({
        contributor: { name },
        ...counts,
      })),
    tokens: (_, __, context) => {
      signedInAdmin(context);
      return readTokens(context.db.client);
    },
    moderationLog: (_, { first }, context) => {
      signedInAdmin(context);
      return readModerationLog(context.db.client, checkPageSize(first));
    },
  },
  Mutation: {
    issueToken: (_, { contributor, admin }, context) => {
      signedInAdmin(context);
      return transact(context.db, (tx) => issueToken(tx, contributor, admin));
    },
    revokeToken: (_, { id }, context) => {
      signedInAdmin(context);
      return revokeToken(context.db.client, rowId(id));
    },
    setHidden: (_, { kind, id, hidden, ...args }, context) => {
      const by = signedInAdmin(context).contributor;
      const reason = checkNote('The reason', args.reason);
      if (reason === null) throw badInput('The reason is empty.');
      return transact(context.db, (tx) =>
        setHidden(tx, { kind, contributionId: rowId(id), hidden, reason, by }),
      );
    },
  },
  Token: { contributor: ({ contributorName }) => ({ name: contributorName }) },
  Moderation: { by: ({ by }) => ({ name: by }) },
};
