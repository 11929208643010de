import type { ReactElement } from 'react';
import { graphql } from '#operations';
import type { LayoutsQuery } from '#types';
import { useQuery } from '../../api/use-query';
import { useAddress } from '../../ui/address';
import { ClaimBadge } from '../../ui/badges';
import { Citations } from '../../ui/citations';
import { dateText, numberText, secondsText, sizeOf } from '../../ui/format';
import { Section } from '../../ui/layout';
import { QueryLink } from '../../ui/query-link';
import { Empty, Loaded } from '../../ui/states';
import { Table } from '../../ui/table';
import { Layers } from './layers';
import { LayoutLink } from './layout-link';
import type { AtlasFunction, ListedLayout } from './operations';

type Wiring = NonNullable<LayoutsQuery['function']>;

const LAYOUTS = graphql(`
  query Layouts($ref: FunctionRef!, $id: ID!, $isChosen: Boolean!) {
    layout(id: $id, function: $ref) @include(if: $isChosen) { ...ListedLayout }
    function(ref: $ref) {
      bestLayout(by: VOLUME) @skip(if: $isChosen) { ...ListedLayout }
      volumeHistory { ...ListedLayout }
      layoutClaims {
        source { key citation } table algorithm { name } rows cols layers volume seconds status volumeStatus
      }
    }
  }
`);

function VolumeHistory({
  fn,
  history,
}: {
  fn: AtlasFunction;
  history: readonly ListedLayout[];
}): ReactElement {
  return (
    <Section title="Records of volume">
      <Table
        label="records of volume"
        rows={history.toReversed()}
        columns={[
          { name: 'Layout', cell: (layout) => <LayoutLink fn={fn} layout={layout} /> },
          { name: 'Volume', numeric: true, cell: ({ volume }) => numberText(volume) },
          { name: 'Method', cell: ({ algorithm }) => algorithm.name },
          { name: 'Holder', cell: ({ contributor }) => contributor.name },
          { name: 'Date', cell: ({ createdAt }) => dateText(createdAt) },
        ]}
      />
    </Section>
  );
}

function LayoutClaims({ claims }: { claims: Wiring['layoutClaims'] }): ReactElement {
  return (
    <Section title="Published layouts">
      <Table
        label="published layouts"
        rows={claims}
        columns={[
          { name: 'Paper', cell: ({ source, table }) => `${source.key}, Table ${table}` },
          { name: 'Method', cell: ({ algorithm }) => algorithm.name },
          { name: 'Size', numeric: true, cell: sizeOf },
          {
            name: 'Layers',
            numeric: true,
            cell: ({ layers }) => <span className="claimed">{layers ?? 'failed'}</span>,
          },
          {
            name: 'Volume',
            numeric: true,
            cell: ({ volume }) => <span className="claimed">{numberText(volume)}</span>,
          },
          { name: 'Time', numeric: true, cell: ({ seconds }) => secondsText(seconds) },
          { name: 'By layers', cell: ({ status }) => <ClaimBadge status={status} /> },
          { name: 'By volume', cell: ({ volumeStatus }) => <ClaimBadge status={volumeStatus} /> },
        ]}
      />
      <Citations claims={claims} />
    </Section>
  );
}

export function LayoutView({ fn }: { fn: AtlasFunction }): ReactElement {
  const id = useAddress().get('layout') ?? fn.volumeRecord?.id;
  const query = useQuery(LAYOUTS, { ref: { id: fn.id }, id: id ?? '', isChosen: id !== undefined });
  const title = id === fn.volumeRecord?.id ? 'The layout of least volume' : `Layout ${id}`;
  return (
    <Loaded query={query} what={id ? 'the layout' : 'the layout, which is routed on the first visit'}>
      {({ layout: chosen, function: wiring }) => {
        const layout = chosen ?? wiring?.bestLayout;
        return (
          <>
            <Section title={title} tools={<QueryLink query={query} />}>
              {layout ? (
                <Layers fn={fn} layout={layout} />
              ) : (
                <Empty title={id ? 'This function has no such layout.' : 'No layout was found.'} />
              )}
            </Section>
            {wiring && wiring.volumeHistory.length > 0 && (
              <VolumeHistory fn={fn} history={wiring.volumeHistory} />
            )}
            {wiring && wiring.layoutClaims.length > 0 && <LayoutClaims claims={wiring.layoutClaims} />}
          </>
        );
      }}
    </Loaded>
  );
}
