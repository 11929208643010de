import { campaignProgress, startCampaign } from '../src/atlas/campaigns.js';
import { rowId } from '../src/store/ids.js';
import { checkPageSize } from '../src/store/paging.js';
import { cancelRuns } from '../src/store/runs.js';
import { transact } from '../src/store/transact.js';
import { AtlasError } from '../src/support/atlas-error.js';
import { checkOwner, signedIn } from './context.js';
import type { Resolvers } from './generated/types.js';
import { jobPage } from './job.js';

export const campaignResolvers: Resolvers = {
  Query: {
    campaign: (_, { id }, { db }) => db.prisma.campaign.findUnique({ where: { id: rowId(id) } }),
    campaigns: (_, { first }, { db }) =>
      db.prisma.campaign.findMany({ orderBy: { id: 'desc' }, take: checkPageSize(first) }),
  },
  Mutation: {
    startCampaign: (_, { input }, context) => startCampaign(context, signedIn(context), input),
    cancelCampaign: async (_, { id }, context) => {
      const campaign = await context.db.prisma.campaign.findUnique({ where: { id: rowId(id) } });
      if (!campaign) throw new AtlasError('NOT_FOUND', 'No campaign has that id.');
      checkOwner(context, campaign.requestedBy, 'campaign');
      // A job that the campaign only joined is someone else's to cancel.
      await transact(context.db, (tx) =>
        cancelRuns(tx, {
          requestedBy: campaign.requestedBy,
          campaigns: { some: { campaignId: campaign.id } },
        }),
      );
      return campaign;
    },
  },
  Campaign: {
    progress: ({ id }, _, { db }) => campaignProgress(db.prisma, id),
    jobs: ({ id }, { state, ...page }, context) =>
      jobPage(context, { state: state ?? undefined, campaigns: { some: { campaignId: id } } }, page),
  },
};
