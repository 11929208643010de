import { type Cell, cellName, inputOf, isConstant, ONE } from '../../lattice/cell.js';
import type { AnyGrid } from '../../lattice/lattice.js';
import { escapeXml } from '../escape.js';

export interface Plate {
  readonly name: string;
  readonly firstCol: number;
  readonly cols: number;
}

export interface SvgOptions {
  /** Sites to outline, as indices into `cells`: a conducting path or the critical one. */
  readonly highlight?: readonly number[];
  /** For an array: a named bottom plate under each output, in place of one under all. */
  readonly plates?: readonly Plate[];
}

const [CELL_HEIGHT, PLATE, GAP, CHARACTER_WIDTH] = [36, 10, 2, 8.5];

/** One pale hue for each input. The golden angle keeps neighbouring numbers apart. */
function fillOf(cell: Cell): string {
  if (isConstant(cell)) return cell === ONE ? '#cbd5e1' : '#ffffff';
  return `hsl(${Math.round(inputOf(cell) * 137.5 + 210) % 360},70%,87%)`;
}

/** The grid between its top and bottom plates. */
export function latticeSvg(
  { rows, cols, cells }: AnyGrid,
  inputs: readonly string[],
  { highlight = [], plates }: SvgOptions = {},
): string {
  const longest = Math.max(...Array.from(new Set(cells), (cell) => cellName(cell, inputs).length));
  const pitch = Math.max(CELL_HEIGHT, Math.ceil(longest * CHARACTER_WIDTH) + 12);
  const bottom = rows * CELL_HEIGHT + PLATE + 2 * GAP;
  const [width, height] = [cols * pitch + 2 * GAP, bottom + PLATE + (plates ? CELL_HEIGHT : 0)];
  const plate = (y: number, firstCol: number, length: number): string =>
    `<rect x="${GAP + firstCol * pitch}" y="${y}" width="${length * pitch}" height="${PLATE}" fill="#475569"/>`;
  const namedPlate = ({ name, firstCol, cols: length }: Plate): string =>
    `${plate(bottom, firstCol, length)}<text x="${GAP + (firstCol + length / 2) * pitch}" y="${bottom + PLATE + CELL_HEIGHT / 2}">${escapeXml(name)}</text>`;
  const corner = (site: number): [number, number] => [
    GAP + (site % cols) * pitch,
    PLATE + GAP + Math.floor(site / cols) * CELL_HEIGHT,
  ];
  const box = (site: number, paint: string): string =>
    `<rect x="${corner(site)[0]}" y="${corner(site)[1]}" width="${pitch}" height="${CELL_HEIGHT}" ${paint}/>`;
  const switches = Array.from(cells, (cell, site) => {
    const [x, y] = corner(site);
    const label = `<text x="${x + pitch / 2}" y="${y + CELL_HEIGHT / 2 + 5}">${escapeXml(cellName(cell, inputs))}</text>`;
    return box(site, `fill="${fillOf(cell)}" stroke="#64748b"`) + label;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="monospace" font-size="14" text-anchor="middle" fill="#0f172a">`,
    `<title>A ${rows}×${cols} switching ${plates ? 'array' : 'lattice'}</title>`,
    plate(0, 0, cols),
    ...(plates?.map(namedPlate) ?? [plate(bottom, 0, cols)]),
    ...switches,
    ...highlight.map((site) => box(site, 'fill="none" stroke="#b91c1c" stroke-width="3"')),
    '</svg>\n',
  ].join('\n');
}
