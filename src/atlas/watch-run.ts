import type { Run } from '../store/rows.js';
import { readRun, UNFINISHED } from '../store/runs.js';
import type { Services } from './services.js';

/** The run as it is now, then after each change, until it ends or one of `stops` fires. Quick changes merge into one. */
export async function* watchRun(
  { db, events }: Services,
  id: number,
  stops: readonly AbortSignal[],
): AsyncGenerator<Run> {
  let wake = (): void => {};
  const onChange = (): void => wake();
  const unwatch = events.watch(id, onChange);
  const stopped = (): boolean => stops.some(({ aborted }) => aborted);
  for (const stop of stops) stop.addEventListener('abort', onChange);
  try {
    do {
      const changed = new Promise<void>((resolve) => {
        wake = resolve;
      });
      const run = await readRun(db.client, id);
      if (!run) return;
      yield run;
      if (!UNFINISHED.includes(run.state)) return;
      if (!stopped()) await changed;
    } while (!stopped());
  } finally {
    unwatch();
    for (const stop of stops) stop.removeEventListener('abort', onChange);
  }
}
