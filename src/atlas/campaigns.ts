import { synthesisSpec } from '../problems/synthesis.js';
import { saveCampaign } from '../store/campaigns.js';
import type { Campaign } from '../store/rows.js';
import { memoKeyOf, type RunSpec, requestRuns } from '../store/runs.js';
import { suiteFunctions } from '../store/suites.js';
import type { Viewer } from '../store/tokens.js';
import { transact } from '../store/transaction.js';
import { badInput } from '../support/atlas-error.js';
import { keyOfValue } from '../support/key-of-value.js';
import type { GivenParameters } from '../synthesis/parameters.js';
import { limitsOfEach } from './entrants.js';
import type { Services } from './services.js';

/** Behind single jobs, which someone is waiting for. */
const CAMPAIGN_PRIORITY = 1;

export interface CampaignRequest extends Pick<GivenParameters, 'objective' | 'maxLayers'> {
  readonly suite: string;
  readonly algorithms: readonly string[];
  readonly seconds: number;
  readonly threads: number;
  readonly seed?: number | null;
  readonly tightestDelay: boolean;
  readonly cold: boolean;
}

async function campaignSpecs({ db }: Services, request: CampaignRequest): Promise<RunSpec[]> {
  const { suite, algorithms, tightestDelay, cold, ...parameters } = request;
  if (algorithms.length === 0) throw badInput('A campaign needs at least one algorithm.');
  const functions = await suiteFunctions(db.client, suite);
  const limits = await limitsOfEach(db.client, functions, tightestDelay);
  const specs = functions.flatMap((fn, at) =>
    [...new Set(algorithms)].map((name) => synthesisSpec(fn, name, { ...parameters, ...limits[at] }, cold)),
  );
  return [...new Map(specs.toReversed().map((spec) => [memoKeyOf(spec), spec])).values()].reverse();
}

/** The same request is the same campaign, so asking again queues only what is not done or under way. */
export async function startCampaign(
  services: Services,
  viewer: Viewer,
  request: CampaignRequest,
): Promise<Campaign> {
  const specs = await campaignSpecs(services, request);
  const { seed, objective, maxLayers } = request;
  const optional = {
    seed: seed ?? undefined,
    objective: objective === 'area' ? undefined : (objective ?? undefined),
    maxLayers: maxLayers ?? undefined,
  };
  const key = keyOfValue([{ ...request, ...optional }, viewer.contributor]);
  return transact(services.db, async (tx) => {
    const data = {
      key,
      suite: request.suite,
      algorithms: [...new Set(request.algorithms)],
      requestedBy: viewer.contributor,
    };
    return saveCampaign(tx, data, await requestRuns(tx, specs, viewer, CAMPAIGN_PRIORITY));
  });
}
