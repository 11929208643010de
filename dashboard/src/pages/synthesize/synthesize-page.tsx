import { type ReactElement, type SubmitEvent, useState } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import type { ShortSearchQuery, SynthesizeInput } from '#types';
import { request } from '../../api/request';
import { useToken } from '../../api/token';
import { useAction } from '../../api/use-action';
import { useQuery } from '../../api/use-query';
import { changeAddress, useAddress } from '../../ui/address';
import { Field, NumberField, Select } from '../../ui/fields';
import { type FunctionDraft, FunctionField, referenceOf } from '../../ui/function-field';
import { PageHeading } from '../../ui/layout';
import { ObjectiveSelect, objectiveIn } from '../../ui/objective';
import { QueryLink } from '../../ui/query-link';
import { Empty, Failure, Loaded, Loading } from '../../ui/states';
import { JobView } from './job-view';
import { SHORT_SEARCH, SHORT_SECONDS, ShortSearchResult } from './short-search';

const ALGORITHMS = graphql(`
  query Algorithms {
    algorithms(kind: SYNTHESIS) { name runnable description source { key } }
  }
`);

const SYNTHESIZE = graphql(`
  mutation Synthesize($input: SynthesizeInput!) {
    synthesize(input: $input) { id state }
  }
`);

export default function SynthesizePage(): ReactElement {
  const address = useAddress();
  const jobId = address.get('job');
  const token = useToken();
  const algorithms = useQuery(ALGORITHMS, {});
  const { run, busy, error } = useAction();
  const [draft, setDraft] = useState<FunctionDraft>({ text: address.get('function') ?? '' });
  const [settings, setSettings] = useState<Omit<SynthesizeInput, 'function'>>({
    algorithm: 'auto',
    seconds: 10,
    objective: objectiveIn(address),
  });
  // A cancelled job that is asked for again keeps its id, yet must be followed anew.
  const [starts, setStarts] = useState(0);
  const [short, setShort] = useState<ShortSearchQuery>();
  const change = (changes: Partial<SynthesizeInput>): void => setSettings({ ...settings, ...changes });
  const variables = { input: { function: referenceOf(draft), ...settings } };
  const start = (event: SubmitEvent): void => {
    event.preventDefault();
    run(async () => {
      setShort(undefined);
      if (!token) {
        const { maxDelay, seed } = settings;
        changeAddress({ job: null });
        return setShort(
          await request(SHORT_SEARCH, {
            ref: variables.input.function,
            seconds: SHORT_SECONDS,
            maxDelay,
            seed,
          }),
        );
      }
      const { synthesize: job } = await request(SYNTHESIZE, variables, token);
      changeAddress({ job: job.id }, { replace: job.id === jobId });
      setStarts(starts + 1);
    });
  };
  return (
    <>
      <PageHeading title="Synthesize" tools={<QueryLink query={{ operation: SYNTHESIZE, variables }} />}>
        Give a function, and watch its lattice shrink. Each improvement is verified and stored as it is found.
      </PageHeading>
      <div className="workbench">
        <form className="form" onSubmit={start}>
          <FunctionField draft={draft} onChange={setDraft} />
          {token && (
            <Loaded query={algorithms} what="the algorithms">
              {(data) => {
                const runnable = data.algorithms.filter((algorithm) => algorithm.runnable);
                const { description, source } =
                  runnable.find(({ name }) => name === settings.algorithm) ?? {};
                return (
                  <Select
                    label="Algorithm"
                    hint={`${description ?? ''}${source ? ` Our implementation, after ${source.key}.` : ''}`}
                    value={settings.algorithm ?? ''}
                    options={runnable.map(({ name }) => [name, name])}
                    onChange={(algorithm) => change({ algorithm })}
                  />
                );
              }}
            </Loaded>
          )}
          {token && (
            <div className="filters">
              {' '}
              <ObjectiveSelect
                value={settings.objective ?? 'AREA'}
                onChange={(objective) => change({ objective })}
              />
              <NumberField
                label="Most layers"
                min={1}
                placeholder="any"
                value={settings.maxLayers}
                onChange={(maxLayers) => change({ maxLayers })}
              />
            </div>
          )}{' '}
          <div className="filters">
            {' '}
            {token && (
              <NumberField
                label="Budget (s)"
                min={0.1}
                step="any"
                required
                value={settings.seconds}
                onChange={(seconds) => change({ seconds })}
              />
            )}
            <NumberField
              label="Delay limit"
              min={1}
              placeholder="none"
              value={settings.maxDelay}
              onChange={(maxDelay) => change({ maxDelay })}
            />
            <NumberField
              label="Seed"
              min={0}
              placeholder="default"
              value={settings.seed}
              onChange={(seed) => change({ seed })}
            />
          </div>
          <p className="hint">
            The delay limit counts switches on the critical path. The same request returns the stored result:
            change the seed to search again.
          </p>
          {token && (
            <Field
              label="Engine options"
              hint={
                <>
                  Such as <code>melts=off</code>, with spaces between. The manual has{' '}
                  <Link href="/manual/options">the list</Link>.
                </>
              }
            >
              {(control) => (
                <input
                  {...control}
                  type="text"
                  spellCheck={false}
                  autoCapitalize="none"
                  onChange={({ target }) =>
                    change({ options: target.value.replace(/\s*=\s*/g, '=').match(/[^\s,]+/g) })
                  }
                />
              )}
            </Field>
          )}
          {token && (
            <label className="check">
              <input
                type="checkbox"
                checked={settings.cold ?? false}
                onChange={({ target }) => change({ cold: target.checked })}
              />
              Start cold, without the stored record
            </label>
          )}
          <Failure error={error} />
          <button type="submit" className="primary" aria-busy={busy}>
            {token ? 'Synthesize' : `Search for ${SHORT_SECONDS} seconds`}
          </button>
          {!token && (
            <p className="hint">With a token you can search for longer, and choose the algorithm.</p>
          )}
        </form>
        {jobId && <JobView key={`${jobId} ${starts}`} id={jobId} />}
        {short && <ShortSearchResult result={short} />}
        {!jobId &&
          !short &&
          (busy ? (
            <Loading what="the lattice" />
          ) : (
            <Empty title="No search yet.">The lattice appears here.</Empty>
          ))}
      </div>
    </>
  );
}
