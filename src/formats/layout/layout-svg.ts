// One layer of a layout. Colour only helps: every piece of a net is named, and each kind of site has a shape.

import { cellName } from '../../lattice/cell.js';
import type { Layout, Site } from '../../layout/layout.js';
import { mcAreasOf } from '../../layout/mc-areas.js';
import { type Net, netsOf } from '../../layout/nets.js';
import { notFound } from '../../support/atlas-error.js';
import { escapeXml } from '../escape.js';
import { counted } from '../text.js';

const PITCH: number = 40;
const MIN_WIDTH: number = 340;
const CHARACTER_WIDTH: number = 6.6;
const KEY: string = '▲ lead   □ via up   ● via down';

function centre(line: number): number {
  return (line + 1) * PITCH;
}

/** Each kind of mark is one path, which keeps a large layer quick to draw. */
function netMarks({ wires, vias, lead }: Net, layer: number): string {
  const moveTo = ({ row, col }: Site, left: number = 0, up: number = 0): string =>
    `M${centre(col) - left} ${centre(row) - up}`;
  const viasFrom = (lower: number): Site[] => vias.filter((via) => via.layer === lower);
  const path = (parts: string[], paint: string): string =>
    parts.length > 0 ? `<path d="${parts.join('')}" ${paint}/>` : '';
  const runs = wires.filter(({ from }) => from.layer === layer);
  return [
    path(
      runs.map(({ from, to }) => `${moveTo(from)}L${centre(to.col)} ${centre(to.row)}`),
      'stroke-width="4" stroke-linecap="round"',
    ),
    path(lead.layer === layer ? [`${moveTo(lead)}v-24h-5l5-9l5 9h-5z`] : [], 'stroke-width="3"'),
    path(
      viasFrom(layer).map((via) => `${moveTo(via, 7, 7)}h14v14h-14z`),
      'fill="#fff" stroke-width="2"',
    ),
    path(
      viasFrom(layer - 1).map((via) => `${moveTo(via)}h0`),
      'stroke-width="10" stroke-linecap="round"',
    ),
  ].join('');
}

function label(name: string, row: number, col: number): string {
  const squeeze =
    name.length * CHARACTER_WIDTH > PITCH ? ` textLength="${PITCH - 2}" lengthAdjust="spacingAndGlyphs"` : '';
  return `<text x="${centre(col)}" y="${centre(row) + 18}"${squeeze}>${escapeXml(name)}</text>`;
}

/** `layer` indexes `layout.layers`, so 0 is the one titled "Layer 1". */
export function layoutSvg(layout: Layout, inputs: readonly string[], layer: number): string {
  const { lattice, layers } = layout;
  const { rows, cols } = lattice;
  const cells = layers[layer];
  if (!cells)
    throw notFound(`There is no layer ${layer + 1}: the layout has ${counted(layers.length, 'layer')}.`);
  const pieces = mcAreasOf({ rows, cols, cells }).map(([first]) => first);
  const groups = netsOf(layout).map((net) => {
    const name = cellName(net.literal, inputs);
    const colour = `hsl(${Math.round(net.literal * 137.5) % 360},70%,32%)`;
    const labels = pieces
      .filter((at) => cells[at] === net.literal)
      .map((at) => label(name, Math.floor(at / cols), at % cols));
    return `<g fill="${colour}" stroke="${colour}"><title>${escapeXml(name)}</title>${netMarks(net, layer)}<g fill="#0f172a" stroke="#fff" stroke-width="3" paint-order="stroke">${labels.join('')}</g></g>`;
  });
  const [width, height] = [Math.max(MIN_WIDTH, centre(cols)), centre(rows) + 16];
  const title = `Layer ${layer + 1} of ${layers.length}`;
  const gridLines = [
    ...Array.from({ length: rows + 1 }, (_, row) => `M${PITCH / 2} ${centre(row - 0.5)}h${cols * PITCH}`),
    ...Array.from({ length: cols + 1 }, (_, col) => `M${centre(col - 0.5)} ${PITCH / 2}v${rows * PITCH}`),
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="monospace" font-size="11" text-anchor="middle">`,
    `<title>${title}, over a ${rows}×${cols} lattice</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<path d="${gridLines.join('')}" stroke="#e2e8f0"/>`,
    ...groups,
    `<text x="${PITCH / 2}" y="${height - 12}" text-anchor="start" fill="#0f172a" xml:space="preserve">${title}   ${KEY}</text>`,
    '</svg>\n',
  ].join('\n');
}
