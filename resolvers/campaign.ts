import { startCampaign } from '../src/atlas/campaigns.js';
import { countRuns, readCampaign, readCampaigns } from '../src/store/campaigns.js';
import { rowId } from '../src/store/ids.js';
import { checkPageSize } from '../src/store/paging.js';
import { cancelRuns } from '../src/store/runs.js';
import { transact } from '../src/store/transaction.js';
import { notFound } from '../src/support/atlas-error.js';
import { checkOwner, signedIn } from './context.js';
import type { Resolvers } from './generated/types.js';
import { jobPage } from './job.js';

export const campaignResolvers: Resolvers = {
  Query: {
    campaign: (_, { id }, { db }) => readCampaign(db.client, rowId(id)),
    campaigns: (_, { first }, { db }) => readCampaigns(db.client, checkPageSize(first)),
  },
  Mutation: {
    startCampaign: (_, { input }, context) => startCampaign(context, signedIn(context), input),
    cancelCampaign: async (_, { id }, context) => {
      const campaign = await readCampaign(context.db.client, rowId(id));
      if (!campaign) throw notFound('No campaign has that id.');
      checkOwner(context, campaign.requestedBy, 'campaign');
      // A job that the campaign only joined is someone else's to cancel.
      await transact(context.db, (tx) =>
        cancelRuns(tx, {
          requestedBy: campaign.requestedBy,
          campaignId: campaign.id,
        }),
      );
      return campaign;
    },
  },
  Campaign: {
    progress: ({ id }, _, { db }) => countRuns(db.client, { campaignId: id }),
    jobs: ({ id }, { state, ...page }, context) =>
      jobPage(context, { state: state ?? undefined, campaignId: id }, page),
  },
};
