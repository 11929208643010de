import { type ReactElement, useMemo } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import type { LatticeFormat, ShownLatticeQuery } from '#types';
import { request } from '../../api/request';
import { useQuery } from '../../api/use-query';
import { criticalPathOf } from '../../figures/critical-path';
import { Figure } from '../../figures/figure';
import { LiveLattice } from '../../figures/live-lattice';
import { functionPath } from '../../ui/address';
import { Downloads, type Offer } from '../../ui/downloads';
import { criticalPathText, dateText, functionTitle, secondsText, sizeOf } from '../../ui/format';
import { Section } from '../../ui/layout';
import { Empty, Loaded } from '../../ui/states';
import type { AtlasFunction } from './operations';

type Lattice = NonNullable<ShownLatticeQuery['lattice']>;

const SHOWN_LATTICE = graphql(`
  query ShownLattice($id: ID!, $ref: FunctionRef!) {
    lattice(id: $id, function: $ref) {
      ...ListedLattice
      cells
      criticalPathSites { row col }
      seconds
      reference
      bibtex
      url
    }
  }
`);

const EXPORT_LATTICE = graphql(`
  query ExportLattice($id: ID!, $ref: FunctionRef!, $format: LatticeFormat!) {
    lattice(id: $id, function: $ref) { export(format: $format, named: true) }
  }
`);

const FILES: readonly (readonly [label: string, format: LatticeFormat, extension: string])[] = [
  ['Text', 'TEXT', 'txt'],
  ['JSON', 'JSON', 'json'],
  ['SVG', 'SVG', 'svg'],
  ['BLIF', 'BLIF', 'blif'],
  ['Verilog', 'VERILOG', 'v'],
  ['SPICE', 'SPICE', 'cir'],
];

type Subject = Pick<AtlasFunction, 'id' | 'label' | 'inputs'>;

function Drawn({ fn, lattice }: { fn: Subject; lattice: Lattice }): ReactElement {
  const preset = useMemo(() => criticalPathOf(lattice), [lattice]);
  const name = `${functionTitle(fn)}-${lattice.rows}x${lattice.cols}`;
  const offers = FILES.map(
    ([label, format, extension]): Offer => ({
      label,
      fileName: `${name}.${extension}`,
      text: async () =>
        (await request(EXPORT_LATTICE, { id: lattice.id, ref: { id: fn.id }, format })).lattice?.export ?? '',
    }),
  );
  const caption = (
    <>
      {sizeOf(lattice)}, critical path {criticalPathText(lattice)}. Found with {lattice.algorithm.name} by{' '}
      {lattice.contributor.name} on {dateText(lattice.createdAt)}
      {lattice.seconds !== null && `, in ${secondsText(lattice.seconds)}`}. {lattice.reference}
    </>
  );
  return (
    <LiveLattice
      cells={lattice.cells}
      inputs={fn.inputs}
      preset={preset}
      frame={(drawing) => (
        <Figure title="The drawing" fileName={`${name}-drawing`} caption={caption}>
          {drawing}
        </Figure>
      )}
    >
      <fieldset>
        <legend>Take it with you</legend>
        <Downloads
          what="the lattice"
          offers={[...offers, { label: 'BibTeX', fileName: `${name}.bib`, text: () => lattice.bibtex }]}
        />
      </fieldset>
      <p>
        <Link href={lattice.url.slice(lattice.url.lastIndexOf('/lattices/'))}>
          This lattice’s permanent page
        </Link>
      </p>
      <details>
        <summary>BibTeX entry</summary>
        <pre>{lattice.bibtex}</pre>
      </details>
    </LiveLattice>
  );
}

export function ShownLattice({ fn, latticeId }: { fn: Subject; latticeId: string }): ReactElement {
  const query = useQuery(SHOWN_LATTICE, { id: latticeId, ref: { id: fn.id } });
  return (
    <Loaded query={query} what="the lattice">
      {({ lattice }) =>
        lattice ? (
          <Drawn key={lattice.id} fn={fn} lattice={lattice} />
        ) : (
          <Empty title="This function has no such lattice." />
        )
      }
    </Loaded>
  );
}

export function LatticeSection({ fn, latticeId }: { fn: AtlasFunction; latticeId: string }): ReactElement {
  const isBest = latticeId === fn.best?.id;
  return (
    <Section
      title={isBest ? 'The best lattice' : `Lattice ${latticeId}`}
      tools={!isBest && <Link href={functionPath(fn)}>Back to the best lattice</Link>}
    >
      <ShownLattice fn={fn} latticeId={latticeId} />
    </Section>
  );
}
