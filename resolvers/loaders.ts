import DataLoader from 'dataloader';
import { storeConstructions } from '../src/atlas/constructions.js';
import type { FunctionIndex } from '../src/atlas/find-function.js';
import { type FirstSearch, firstSearcher } from '../src/atlas/first-search.js';
import { runOnDemand } from '../src/atlas/on-demand-runs.js';
import type { Services } from '../src/atlas/services.js';
import type { FunctionRow } from '../src/store/functions.js';
import { type Makers, type RowLoaders, rowLoaders } from '../src/store/loaders.js';
import type { Run } from '../src/store/rows.js';
import { memoKeyOf, type RunSpec } from '../src/store/runs.js';
import type { Standing } from '../src/store/standing.js';

export interface Loaders extends RowLoaders {
  readonly functionIndex: FunctionIndex;
  /** Stores the class's ISOPs and constructions, and gives its standing afterwards. */
  readonly constructed: DataLoader<FunctionRow, Standing, number>;
  readonly searched: DataLoader<FirstSearch, Standing, string>;
  readonly onDemand: DataLoader<RunSpec, Run, string>;
}

/** The loaders of one request. Each is made on first use, since most requests need two or three. */
export function createLoaders(services: Services): Loaders {
  const makers: Makers<Loaders> = {
    ...rowLoaders(services.db),
    functionIndex: () => ({
      byId: (id) => loaders.fn.load(id),
      byLabel: (label) => services.db.shared.functionByLabel.load(label),
    }),
    constructed: () =>
      new DataLoader<FunctionRow, Standing, number>((fns) => storeConstructions(services, fns), {
        cacheKeyFn: ({ classId }) => classId,
      }),
    searched: () =>
      new DataLoader(firstSearcher(services), {
        cacheKeyFn: ({ fn, limits }) => `${fn.classId} ${JSON.stringify(limits)}`,
      }),
    onDemand: () => new DataLoader((specs) => runOnDemand(services, specs), { cacheKeyFn: memoKeyOf }),
  };
  const loaders = new Proxy({} as Loaders, {
    get: (made, name: keyof Loaders): unknown =>
      made[name] ?? Object.assign(made, { [name]: makers[name]() })[name],
  });
  return loaders;
}
