import type { ReactElement } from 'react';
import { graphql } from '#operations';
import type { BestLayoutQuery } from '#types';
import { request } from '../../api/request';
import { useQuery } from '../../api/use-query';
import { changeAddress, useAddress } from '../../ui/address';
import { ClaimBadge } from '../../ui/badges';
import { Citations } from '../../ui/citations';
import { Downloads } from '../../ui/downloads';
import { Segments } from '../../ui/fields';
import { functionTitle, numberText, secondsText, sizeOf } from '../../ui/format';
import { Scroller, Section } from '../../ui/layout';
import { QueryLink } from '../../ui/query-link';
import { Empty, Loaded } from '../../ui/states';
import { Table } from '../../ui/table';
import type { AtlasFunction } from './operations';

type Wiring = NonNullable<BestLayoutQuery['function']>;
type Layout = NonNullable<Wiring['bestLayout']>;

const BEST_LAYOUT = graphql(`
  query BestLayout($ref: FunctionRef!) {
    function(ref: $ref) {
      bestLayout { id rows cols layerCount volume algorithm { name } contributor { name } }
      layoutClaims { source { key citation } table algorithm { name } rows cols layers seconds status }
    }
  }
`);

const LAYER = graphql(`
  query Layer($id: ID!, $ref: FunctionRef!, $layer: Int!) {
    layout(id: $id, function: $ref) { svg(layer: $layer) }
  }
`);

const LAYOUT_FILE = graphql(`
  query LayoutFile($id: ID!, $ref: FunctionRef!) {
    layout(id: $id, function: $ref) { json }
  }
`);

function Layers({ fn, layout }: { fn: AtlasFunction; layout: Layout }): ReactElement {
  const numbers = Array.from({ length: layout.layerCount }, (_, layer) => String(layer + 1));
  const wanted = useAddress().get('layer');
  const shown = numbers.find((number) => number === wanted) ?? '1';
  const which = { id: layout.id, ref: { id: fn.id } };
  const query = useQuery(LAYER, { ...which, layer: Number(shown) - 1 }, { keepPreviousData: true });
  const name = `${functionTitle(fn)}-layout`;
  return (
    <>
      <Segments
        label="Layer"
        value={shown}
        options={numbers.map((number) => [number, number])}
        onChange={(layer) => changeAddress({ layer })}
      />
      <Loaded query={query} what="the layer">
        {({ layout: drawn }) =>
          drawn && (
            <figure className="figure">
              <Scroller label="The layer’s drawing">
                <img
                  className="layer"
                  alt={`The wires of layer ${shown}`}
                  src={`data:image/svg+xml,${encodeURIComponent(drawn.svg)}`}
                />
              </Scroller>
              <figcaption>
                <p>
                  <strong>
                    Layer {shown} of {layout.layerCount}.
                  </strong>{' '}
                  Wires join each literal’s switches to a lead on the top edge. A {sizeOf(layout)} lattice of
                  volume {numberText(layout.volume)}, routed with {layout.algorithm.name} by{' '}
                  {layout.contributor.name}.
                </p>
                <Downloads
                  what="the layout"
                  offers={[
                    { label: 'SVG', fileName: `${name}-${shown}.svg`, text: () => drawn.svg },
                    {
                      label: 'JSON',
                      fileName: `${name}.json`,
                      text: async () => (await request(LAYOUT_FILE, which)).layout?.json ?? '',
                    },
                  ]}
                />
              </figcaption>
            </figure>
          )
        }
      </Loaded>
    </>
  );
}

function LayoutClaims({ claims }: { claims: Wiring['layoutClaims'] }): ReactElement {
  return (
    <>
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
          { name: 'Time', numeric: true, cell: ({ seconds }) => secondsText(seconds) },
          { name: 'Claim is', cell: ({ status }) => <ClaimBadge status={status} /> },
        ]}
      />
      <Citations claims={claims} />
    </>
  );
}

export function LayoutView({ fn }: { fn: AtlasFunction }): ReactElement {
  const query = useQuery(BEST_LAYOUT, { ref: { id: fn.id } });
  return (
    <Section title="The layout of fewest layers" tools={<QueryLink query={query} />}>
      <Loaded query={query} what="the layout, which is routed on the first visit">
        {({ function: wiring }) => (
          <>
            {wiring?.bestLayout ? (
              <Layers fn={fn} layout={wiring.bestLayout} />
            ) : (
              <Empty title="No layout was found.">
                The mutation <code>route</code> searches for longer.
              </Empty>
            )}
            {wiring && wiring.layoutClaims.length > 0 && <LayoutClaims claims={wiring.layoutClaims} />}
          </>
        )}
      </Loaded>
    </Section>
  );
}
