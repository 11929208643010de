// docs/records.md: the seeded records beside the papers' figures.

import { readRecordFiles, type SeedLattice } from '../src/atlas/seeds/record-files.js';
import { readLayoutText } from '../src/formats/layout/layout-text.js';
import { areaOf, type Shape } from '../src/lattice/lattice.js';
import { type Layout, volumeOf } from '../src/layout/layout.js';
import { type PublishedLattice, publishedLattices, publishedLayouts } from '../src/suites/published.js';
import { publishedSources } from '../src/suites/sources.js';
import { groupBy } from '../src/support/group-by.js';
import { type MarkdownCell, markdownPage, markdownTable } from './markdown.js';
import { SeededStanding } from './seeded-standing.js';

type Standings = ReadonlyMap<string, SeededStanding>;

const sum = (values: readonly number[]): string => values.reduce((a, b) => a + b, 0).toLocaleString('en');
const sized = (shape: Shape): string => `${shape.rows}×${shape.cols} = ${areaOf(shape)}`;
const wired = (shape: Shape, layers: number): string =>
  `${shape.rows}×${shape.cols} in ${layers} = ${(areaOf(shape) * (layers + 1)).toLocaleString('en')}`;

function unseeded(labels: readonly string[], standings: Standings): string {
  const missing = [...new Set(labels)].filter((label) => !standings.has(label));
  return missing.length > 0 ? `No PLA at hand: ${missing.map((label) => `\`${label}\``).join(', ')}.` : '';
}

function latticeTable(claims: readonly PublishedLattice[], standings: Standings): string[] {
  const limited = claims.some(({ maxDelay }) => maxDelay !== null);
  const entries = [...groupBy(claims, (claim) => `${claim.function} ${claim.maxDelay}`).values()].flatMap(
    (own) => {
      const [claim] = own.toSorted(
        (a, b) => areaOf(a) - areaOf(b) || Number(b.claimedOptimal) - Number(a.claimedOptimal),
      );
      const standing = standings.get(claim.function);
      const best = standing?.best(claim.maxDelay ?? undefined);
      return best ? { claim, best, bound: standing?.bound(claim.maxDelay ?? undefined) } : [];
    },
  );
  const delay = (cell: MarkdownCell): MarkdownCell[] => (limited ? [cell] : []);
  const rows = entries.map(({ claim, best, bound }) => [
    `\`${claim.function}\``,
    `\`${claim.label}\``,
    ...delay(claim.maxDelay),
    `${sized(claim)}, ${claim.algorithm}${claim.claimedOptimal ? ', called optimal' : ''}`,
    sized(best),
    bound === areaOf(best) ? 'optimal' : (bound ?? 'needs the PLA'),
  ]);
  const totals = [
    '**Total**',
    '',
    ...delay(''),
    sum(entries.map(({ claim }) => areaOf(claim))),
    sum(entries.map(({ best }) => areaOf(best))),
    `${entries.filter(({ best, bound }) => bound === areaOf(best)).length} of ${entries.length} optimal`,
  ];
  const header = [
    'Function',
    "Paper's label",
    ...(limited ? ['Delay limit'] : []),
    'Least claim',
    'Our record',
    'Lower bound',
  ];
  return [
    markdownTable(header, [...rows, totals]),
    unseeded(
      claims.map((claim) => claim.function),
      standings,
    ),
  ];
}

function layoutTable(standings: Standings): string[] {
  const claims = publishedLayouts();
  const rows = [...groupBy(claims, (claim) => claim.function)].flatMap(([label, own]) => {
    const { lattices = [], inputs = [] } = standings.get(label)?.record ?? {};
    const layoutsOf = (seeds: readonly SeedLattice[]): Layout[] =>
      seeds.flatMap(({ layouts = [] }) => layouts.map(({ text }) => readLayoutText(text.join('\n'), inputs)));
    const [least] = layoutsOf(lattices).sort((a, b) => volumeOf(a) - volumeOf(b));
    if (!least) return [];
    const dualProducts = layoutsOf(lattices.filter(({ algorithm }) => algorithm === 'dual-product'));
    const [flattest] = dualProducts.sort((a, b) => a.layers.length - b.layers.length);
    const theirs = Math.min(...own.map(({ layers }) => layers ?? Number.POSITIVE_INFINITY));
    const ours = (layout?: Layout): string => (layout ? wired(layout.lattice, layout.layers.length) : '');
    return [
      [
        `\`${label}\``,
        Number.isFinite(theirs) ? wired(own[0], theirs) : 'failed',
        ours(flattest),
        ours(least),
      ],
    ];
  });
  return [
    'Each entry is a lattice, its layers and its volume.',
    markdownTable(
      ['Function', 'Their dual-product lattice', 'Our dual-product lattice', 'Our least volume'],
      rows,
    ),
    unseeded(
      claims.map((claim) => claim.function),
      standings,
    ),
  ];
}

export function recordsPage(): string {
  const standings = new Map(
    readRecordFiles().flatMap(({ functions }) =>
      functions.map((record) => [record.label, new SeededStanding(record)]),
    ),
  );
  const citations = new Map(publishedSources().map(({ key, citation }) => [key, citation]));
  const claims = publishedLattices().filter((claim) => areaOf(claim) > 0);
  return markdownPage(
    '# Records',
    'Compare our best lattices with the sizes that the papers print. `lattice-atlas submit` takes a better one, and this query gives the lattice behind a row:',
    '```graphql\n{ function(ref: { label: "alu1:0" }) { best { cells } optimal } }\n```',
    '`npm run docs` generates this page from `seeds/`. Our records are verified lattices, and [each says how it was obtained](seeds.md). ' +
      "A claim is a size printed in a paper. Which output a paper's label means is inferred from its figures. " +
      'Where the lower bound says "optimal", [no smaller lattice exists](proofs.md).',
    ...[...groupBy(claims, ({ source }) => source)].flatMap(([source, own]) => [
      `## ${source}`,
      citations.get(source) as string,
      ...[...groupBy(own, ({ table }) => table)].flatMap(([table, rows]) => [
        `### Table ${table}`,
        ...latticeTable(rows, standings),
      ]),
    ]),
    ...[...new Set(publishedLayouts().map(({ source }) => source))].flatMap((source) => [
      `## ${source}`,
      citations.get(source) as string,
    ]),
    ...layoutTable(standings),
  );
}
