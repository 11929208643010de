import { type ReactElement, useEffect, useState } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import { counted } from '../../../../src/formats/text';
import { request } from '../../api/request';
import { useToken } from '../../api/token';
import { useAction } from '../../api/use-action';
import { Figure } from '../../figures/figure';
import { LatticeDrawing } from '../../figures/lattice-drawing';
import { functionPath, withParameters } from '../../ui/address';
import { ProofBadge } from '../../ui/badges';
import { criticalPathText, functionTitle, numberText, secondsText, sizeOf } from '../../ui/format';
import { Section, Stats } from '../../ui/layout';
import { QueryLink } from '../../ui/query-link';
import { Failure, Loaded } from '../../ui/states';
import { TechniqueTable } from './technique-table';
import { TraceChart } from './trace-chart';
import { type Job, type Progress, useJob } from './use-job';

const CANCEL_JOB = graphql(`
  mutation CancelJob($id: ID!) {
    cancelJob(id: $id) { state }
  }
`);

const TICK_MS: number = 500;

function stateText({ state, optimal, timedOut, lattice, algorithm }: Job): string {
  if (state === 'QUEUED') return 'Waiting for a worker.';
  if (state === 'RUNNING') return `Running ${algorithm.name}.`;
  if (state === 'FAILED') return 'Failed.';
  if (state === 'CANCELLED') return lattice ? 'Cancelled. Its best lattice is kept.' : 'Cancelled.';
  if (!lattice) return 'Done, and no lattice was found within these limits.';
  if (optimal) return 'Done, and proved optimal.';
  return timedOut ? 'Done: the time limit was reached.' : 'Done.';
}

/** The job's run time, which goes on between its changes. */
function useRunTime({ job, seenAt }: Progress): number {
  const [now, setNow] = useState(0);
  const running = job.state === 'RUNNING';
  useEffect(() => {
    if (!running) return;
    const timer = setInterval(() => setNow(performance.now()), TICK_MS);
    return () => clearInterval(timer);
  }, [running]);
  return (job.seconds ?? 0) + (running ? Math.max(0, now - seenAt) / 1000 : 0);
}

function JobProgress({ progress }: { progress: Progress }): ReactElement {
  const { job, trace } = progress;
  const { lattice, layout, parameters, function: fn } = job;
  const token = useToken();
  const cancelling = useAction();
  const seconds = useRunTime(progress);
  const underWay = job.state === 'QUEUED' || job.state === 'RUNNING';
  return (
    <>
      <div className="heading-row">
        <p role="status" className={underWay ? 'loading' : undefined}>
          <strong>{stateText(job)}</strong>
        </p>
        {underWay && token && (
          <button
            type="button"
            onClick={() => cancelling.run(() => request(CANCEL_JOB, { id: job.id }, token))}
          >
            Cancel
          </button>
        )}
        {!underWay && fn && (
          <Link
            href={withParameters(
              functionPath(fn),
              layout ? { view: 'layout', layout: layout.id } : { lattice: lattice?.id },
            )}
          >
            Open it with its downloads
          </Link>
        )}
      </div>
      <Failure error={job.error ? new Error(job.error) : cancelling.error} />
      <Stats
        stats={[
          { name: 'Lattice', value: lattice ? `${sizeOf(lattice)} = ${numberText(lattice.area)}` : '–' },
          parameters.objective
            ? {
                name: 'Volume',
                value: numberText(layout?.volume),
                note: layout && `in ${counted(layout.layerCount, 'layer')}`,
              }
            : {
                name: 'Proved bound',
                value: numberText(job.lowerBound?.area),
                note: <ProofBadge optimal={job.optimal} />,
              },
          {
            name: 'Critical path',
            value: lattice ? criticalPathText(lattice) : '–',
            note: parameters.maxDelay && `at most ${parameters.maxDelay}`,
          },
          {
            name: 'Run time',
            value: secondsText(seconds),
            note: parameters.seconds && `of ${secondsText(parameters.seconds)}`,
          },
        ]}
      />
      {lattice && fn && (
        <Figure
          title={underWay ? 'The best lattice so far' : 'The lattice'}
          fileName={`${functionTitle(fn)}-${lattice.rows}x${lattice.cols}`}
          caption="Verified, and stored in the atlas."
        >
          <LatticeDrawing cells={lattice.cells} />
        </Figure>
      )}
      {lattice && parameters.objective !== 'VOLUME' && (underWay || trace.length > 1) && (
        <TraceChart trace={trace} seconds={seconds} />
      )}
      <TechniqueTable job={job} />
    </>
  );
}

export function JobView({ id }: { id: string }): ReactElement {
  const query = useJob(id);
  return (
    <Section title="The job" tools={<QueryLink query={query} />}>
      <Loaded query={query} what="the job">
        {(progress) => <JobProgress progress={progress} />}
      </Loaded>
    </Section>
  );
}
