import type { Campaign, JobState, Run } from './rows.js';
import { type RunFilter, runConditions } from './runs.js';
import type { Transaction } from './transaction.js';

export type CampaignProgress = Record<Lowercase<JobState> | 'total', number>;

/** A campaign that is stored under the key already gains the runs. */
export async function saveCampaign(
  tx: Transaction,
  data: Omit<Campaign, 'id' | 'createdAt'>,
  runs: readonly Run[],
): Promise<Campaign> {
  await tx.campaign.createMany({ data, skipDuplicates: true });
  const campaign = await tx.campaign.findUniqueOrThrow({ where: { key: data.key } });
  await tx.campaignRun.createMany({
    data: runs.map(({ id }) => ({ campaignId: campaign.id, runId: id })),
    skipDuplicates: true,
  });
  return campaign;
}

export function readCampaign(tx: Transaction, id: number): Promise<Campaign | null> {
  return tx.campaign.findUnique({ where: { id } });
}

export function readCampaigns(tx: Transaction, take: number): Promise<Campaign[]> {
  return tx.campaign.findMany({ orderBy: { id: 'desc' }, take });
}

export async function countRuns(tx: Transaction, filter: RunFilter): Promise<CampaignProgress> {
  const groups = await tx.run.groupBy({ by: 'state', where: runConditions(filter), _count: true });
  const progress = { total: 0, queued: 0, running: 0, done: 0, failed: 0, cancelled: 0 };
  for (const { state, _count } of groups) {
    progress[state.toLowerCase() as Lowercase<JobState>] = _count;
    progress.total += _count;
  }
  return progress;
}
