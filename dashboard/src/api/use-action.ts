import { useState } from 'react';

export interface Action {
  readonly busy: boolean;
  readonly error: Error | undefined;
  /** Does nothing while an earlier piece of work is under way. */
  readonly run: (work: () => Promise<unknown>) => void;
}

/** The state of something that the user set off, such as a mutation or a download. */
export function useAction(): Action {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<Error>();
  const run = (work: () => Promise<unknown>): void => {
    if (busy) return;
    setBusy(true);
    setError(undefined);
    work()
      .catch(setError)
      .finally(() => setBusy(false));
  };
  return { busy, error, run };
}
