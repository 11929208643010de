import type { ReactElement } from 'react';
import { graphql } from '#operations';
import { request } from '../../api/request';
import { useQuery } from '../../api/use-query';
import { changeAddress, useAddress } from '../../ui/address';
import { Downloads } from '../../ui/downloads';
import { Segments } from '../../ui/fields';
import { dateText, functionTitle, numberText, sizeOf } from '../../ui/format';
import { Scroller } from '../../ui/layout';
import { Empty, Loaded } from '../../ui/states';
import { LatticeLink } from './lattice-link';
import type { AtlasFunction, ListedLayout } from './operations';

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

function Drawn({ fn, layout }: { fn: AtlasFunction; layout: ListedLayout }): ReactElement {
  const numbers = Array.from({ length: layout.layerCount }, (_, layer) => String(layer + 1));
  const wanted = useAddress().get('layer');
  const shown = numbers.find((number) => number === wanted) ?? '1';
  const which = { id: layout.id, ref: { id: fn.id } };
  const query = useQuery(LAYER, { ...which, layer: Number(shown) - 1 }, { keepPreviousData: true });
  const name = `${functionTitle(fn)}-layout`;
  return (
    <div className="stack">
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
                  volume {numberText(layout.volume)}, wired with {layout.algorithm.name} by{' '}
                  {layout.contributor.name} on {dateText(layout.createdAt)}.{' '}
                  <LatticeLink fn={fn} lattice={{ ...layout, id: layout.lattice.id }} /> opens its lattice.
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
    </div>
  );
}

export function Layers(props: { fn: AtlasFunction; layout: ListedLayout }): ReactElement {
  return props.layout.layerCount > 0 ? <Drawn {...props} /> : <Empty title="A constant needs no wires." />;
}
