import type { Client } from 'graphql-ws';
import { useEffect, useState } from 'react';
import { graphql } from '#operations';
import type { JobProgressSubscription } from '#types';
import { openSocket } from '../../api/socket';
import type { Query } from '../../api/use-query';

export type Job = JobProgressSubscription['jobProgress'];

export interface Sighting {
  readonly seconds: number;
  readonly area: number | undefined;
  readonly bound: number | undefined;
}

export interface Progress {
  readonly job: Job;
  /** What this page has seen of the job, oldest first. */
  readonly trace: readonly Sighting[];
  /** When the last change arrived, by `performance.now()`. */
  readonly seenAt: number;
}

const JOB_PROGRESS = graphql(`
  subscription JobProgress($id: ID!) {
    jobProgress(id: $id) {
      id state seconds timedOut optimal error
      algorithm { name }
      parameters { seconds maxDelay objective options }
      statistics { name value }
      function { id label }
      lattice { id rows cols area cells criticalPath criticalPathAtLeast }
      layout { id layerCount volume }
      lowerBound { area }
    }
  }
`);

const socket: Client = openSocket();

function withChange(before: Progress | undefined, job: Job): Progress {
  const sighting = { seconds: job.seconds ?? 0, area: job.lattice?.area, bound: job.lowerBound?.area };
  return { job, trace: [...(before?.trace ?? []), sighting], seenAt: performance.now() };
}

/** Follows a job until it ends. */
export function useJob(id: string): Query<Progress> {
  const [data, setData] = useState<Progress>();
  const [error, setError] = useState<Error>();
  const failed = error !== undefined;
  useEffect(() => {
    if (failed) return;
    return socket.subscribe<JobProgressSubscription>(
      { query: String(JOB_PROGRESS), variables: { id } },
      {
        next: ({ data: change, errors }) => {
          if (errors) setError(new Error(errors[0].message));
          else if (change) setData((before) => withChange(before, change.jobProgress));
        },
        error: (cause) =>
          setError(
            new Error(
              Array.isArray(cause)
                ? cause[0].message
                : 'The connection to the atlas was lost. The job goes on without it.',
            ),
          ),
        complete: () => {},
      },
    );
  }, [id, failed]);
  return {
    data,
    error,
    isLoading: !data,
    retry: () => setError(undefined),
    operation: JOB_PROGRESS,
    variables: { id },
  };
}
