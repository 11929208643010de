import { Fragment, type ReactElement } from 'react';
import { Link } from 'wouter';
import type { FunctionRef } from '#types';
import { counted } from '../../../../src/formats/text';
import { useQuery } from '../../api/use-query';
import { functionPath, useAddress, withParameters } from '../../ui/address';
import { ClaimBadge, ProofBadge } from '../../ui/badges';
import {
  criticalPathText,
  functionTitle,
  numberText,
  secondsText,
  sizeOf,
  wiredSizeOf,
} from '../../ui/format';
import { PageHeading, Stats } from '../../ui/layout';
import { QueryLink } from '../../ui/query-link';
import { Empty, Failure, Loading } from '../../ui/states';
import { BoundSection } from './bound-section';
import { BuildableSection } from './buildable-section';
import { ClaimsSection } from './claims-section';
import { DecompositionView } from './decomposition-view';
import { HistorySection } from './history-section';
import { IsopSection } from './isop-section';
import { LatticeSection } from './lattice-section';
import { LayoutView } from './layout-view';
import { type AtlasFunction, FUNCTION_PAGE } from './operations';
import { TradeOffSection } from './trade-off-section';

const MOST_EQUIVALENTS: number = 6;

function About({ fn }: { fn: AtlasFunction }): ReactElement {
  const { benchmark, equivalents } = fn;
  return (
    <>
      {counted(fn.inputs.length, 'input')}
      {fn.fullySpecified ? '' : ', with don’t-cares'}.{' '}
      {benchmark && (
        <>
          Output {fn.output}
          {fn.outputName ? ` (${fn.outputName})` : ''} of{' '}
          <Link href={`/benchmarks/${benchmark.name}`}>{benchmark.name}</Link>, in the suite{' '}
          <Link href={`/suites/${benchmark.suite.name}`}>{benchmark.suite.title}</Link>.{' '}
        </>
      )}
      {fn.aliases.length > 0 && `The papers’ ${fn.aliases.join(' and ')}. `}
      {equivalents.slice(0, MOST_EQUIVALENTS).map((other, at) => (
        <Fragment key={other.id}>
          {at === 0 ? 'Shares its results with ' : ', '}
          <Link href={functionPath(other)}>{other.label}</Link>
        </Fragment>
      ))}
      {equivalents.length > MOST_EQUIVALENTS && ` and ${equivalents.length - MOST_EQUIVALENTS} more`}
      {equivalents.length > 0 && '.'}
    </>
  );
}

function Standing({
  fn: { best, lowerBound, optimal, gap, bestClaim, volumeRecord, searchSeconds },
}: {
  fn: AtlasFunction;
}): ReactElement {
  return (
    <Stats
      stats={[
        {
          name: 'Best lattice',
          value: best ? `${sizeOf(best)} = ${numberText(best.area)}` : '–',
          note:
            best &&
            `${best.algorithm.name} · ${searchSeconds > 0 ? `${secondsText(searchSeconds)} of search` : 'not searched'}`,
        },
        {
          name: 'Proved bound',
          value: numberText(lowerBound.area),
          note: (
            <>
              <ProofBadge optimal={optimal} /> {gap ? `gap of ${numberText(gap)}` : ''}
            </>
          ),
        },
        { name: 'Critical path', value: best ? criticalPathText(best) : '–', note: 'switches' },
        {
          name: 'Best published claim',
          value: bestClaim ? `${sizeOf(bestClaim)} = ${bestClaim.area}` : '–',
          note: bestClaim && (
            <>
              <ClaimBadge status={bestClaim.status} /> {bestClaim.source.key}
            </>
          ),
        },
        {
          name: 'Buildable record',
          value: volumeRecord ? `volume ${numberText(volumeRecord.volume)}` : '–',
          note: volumeRecord && wiredSizeOf(volumeRecord),
        },
      ]}
    />
  );
}

function Overview({ fn }: { fn: AtlasFunction }): ReactElement {
  const latticeId = useAddress().get('lattice') ?? fn.best?.id;
  return (
    <>
      {latticeId ? (
        <LatticeSection fn={fn} latticeId={latticeId} />
      ) : (
        <Empty title="No lattice is known yet." />
      )}
      <BuildableSection fn={fn} />
      <div className="columns">
        <BoundSection fn={fn} />
        <TradeOffSection fn={fn} />
      </div>
      <HistorySection fn={fn} />
      <ClaimsSection fn={fn} />
      <IsopSection id={fn.id} />
    </>
  );
}

/** The last two set the server to work, so they are asked for only when opened. */
const VIEWS = [
  { view: null, name: 'Overview', View: Overview },
  { view: 'decomposition', name: 'Decomposition', View: DecompositionView },
  { view: 'layout', name: 'Layout', View: LayoutView },
] as const;

export default function FunctionPage({ reference }: { reference: FunctionRef }): ReactElement {
  const query = useQuery(FUNCTION_PAGE, { ref: reference });
  const wanted = useAddress().get('view');
  const shown = VIEWS.find(({ view }) => view === wanted) ?? VIEWS[0];
  const fn = query.data?.function;
  const title = functionTitle(fn ?? { id: String(reference.id), label: reference.label ?? null });
  const subject = { function: fn?.label ?? `id:${fn?.id}` };
  return (
    <>
      <PageHeading title={title} tools={<QueryLink query={query} />}>
        {fn && <About fn={fn} />}
      </PageHeading>
      <Failure error={query.error} retry={query.retry} />
      {query.isLoading && <Loading what="the function" />}
      {fn === null && (
        <Empty title="The atlas has no such function.">
          Its benchmark may not be imported yet. <Link href="/records">Search the records</Link>.
        </Empty>
      )}
      {fn && (
        <>
          <Standing fn={fn} />
          <div className="tabs">
            <nav aria-label="Views of the function">
              {VIEWS.map(({ view, name }) => (
                <Link
                  key={name}
                  href={withParameters(functionPath(fn), { view })}
                  aria-current={view === shown.view ? 'page' : undefined}
                >
                  {name}
                </Link>
              ))}
            </nav>
            {!fn.optimal && (
              <p>
                Beat it: <Link href={withParameters('/synthesize', subject)}>run a search</Link> or{' '}
                <Link href={withParameters('/contribute', subject)}>submit a lattice</Link>
              </p>
            )}
          </div>
          <shown.View fn={fn} />
        </>
      )}
    </>
  );
}
