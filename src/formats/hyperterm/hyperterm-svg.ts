import {
  type Hyperterm,
  type HypertermNode,
  inputOf,
  isGate,
  isLeaf,
  isOperation,
  operandsOf,
} from '../../hyperterm/hyperterm.js';
import { escapeXml } from '../escape.js';

const [ROW, BOX, MARGIN, CHARACTER_WIDTH] = [48, 24, 16, 8.5];

interface Point {
  readonly x: number;
  readonly y: number;
}

function labelOf(node: HypertermNode, inputs: readonly string[]): string {
  if (isLeaf(node)) return (typeof node === 'number' ? '' : '¬') + inputs[inputOf(node)];
  if (!isGate(node)) return 'NOT';
  return isOperation(node.op) ? node.op.toUpperCase() : node.op;
}

/** The root on top. Hypergates are round and blue, fixed gates square and grey. */
export function hypertermToSvg({ inputs, tree }: Hyperterm): string {
  const wires: string[] = [];
  const shapes: string[] = [];
  let [width, height] = [MARGIN, 0];
  const place = (node: HypertermNode, depth: number): Point => {
    const label = labelOf(node, inputs);
    const size = Math.ceil(label.length * CHARACTER_WIDTH) + 12;
    const y = MARGIN + BOX / 2 + depth * ROW;
    const below = operandsOf(node).map((operand) => place(operand, depth + 1));
    const x = isLeaf(node) ? width + size / 2 : (below[0].x + below[below.length - 1].x) / 2;
    if (!isLeaf(node)) {
      const paint =
        !isGate(node) || isOperation(node.op) ? 'fill="#e2e8f0"' : `fill="#bfdbfe" rx="${BOX / 2}"`;
      wires.push(...below.map((end) => `M${x} ${y + BOX / 2}L${end.x} ${end.y - BOX / 2}`));
      shapes.push(
        `<rect x="${x - size / 2}" y="${y - BOX / 2}" width="${size}" height="${BOX}" ${paint} stroke="#475569"/>`,
      );
    } else width += size + 4;
    shapes.push(`<text x="${x}" y="${y + 5}">${escapeXml(label)}</text>`);
    height = Math.max(height, y + BOX / 2 + MARGIN);
    return { x, y };
  };
  place(tree, 0);
  width += MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="monospace" font-size="14" text-anchor="middle" fill="#0f172a">`,
    '<title>A hyperterm: round gates are AND or OR, as the mode says</title>',
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    `<path d="${wires.join('')}" fill="none" stroke="#64748b"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
