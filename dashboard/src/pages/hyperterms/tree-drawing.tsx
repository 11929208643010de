import type { ReactElement } from 'react';
import {
  type Hyperterm,
  type HypertermNode,
  inputOf,
  isGate,
  isLeaf,
  isOperation,
  operandsOf,
} from '../../../../src/hyperterm/hyperterm';
import { SvgLiteral } from '../../figures/literal';

const [COLUMN, LEVEL, GATE_WIDTH, GATE_HEIGHT] = [46, 54, 40, 24];

interface Placed {
  readonly node: HypertermNode;
  readonly x: number;
  readonly y: number;
  readonly below: readonly Placed[];
}

/** Every node, the root last. Leaves stand side by side, and a gate midway above its operands. */
function placeNodes(tree: HypertermNode): Placed[] {
  const all: Placed[] = [];
  let leaves = 0;
  const place = (node: HypertermNode, depth: number): Placed => {
    const below = operandsOf(node).map((operand) => place(operand, depth + 1));
    const x = isLeaf(node) ? (leaves++ + 0.5) * COLUMN : (below[0].x + below[below.length - 1].x) / 2;
    all.push({ node, x, y: depth * LEVEL + GATE_HEIGHT, below });
    return all[all.length - 1];
  };
  place(tree, 0);
  return all;
}

export function TreeDrawing({
  hyperterm: { tree, inputs, modes },
  mode,
}: {
  hyperterm: Hyperterm;
  mode: number;
}): ReactElement {
  const nodes = placeNodes(tree);
  const width = Math.max(...nodes.map(({ x }) => x)) + COLUMN / 2;
  const height = Math.max(...nodes.map(({ y }) => y)) + GATE_HEIGHT;
  const wires = nodes.flatMap(({ x, y, below }) =>
    below.map((end) => `M${x} ${y}v${LEVEL / 2}H${end.x}V${end.y - GATE_HEIGHT / 2}`),
  );
  const drawn = ({ node, x, y }: Placed): ReactElement => {
    const key = `${x} ${y}`;
    if (isLeaf(node))
      return (
        <SvgLiteral
          key={key}
          literal={`${typeof node === 'number' ? '' : '!'}${inputs[inputOf(node)]}`}
          x={x}
          y={y}
        />
      );
    const op = isGate(node) ? node.op : 'not';
    const fixed = !isGate(node) || isOperation(op);
    const operation = fixed ? op : modes[mode][op];
    return (
      <g key={key} className={fixed ? 'gate' : `gate hyper ${operation}`}>
        <rect
          x={x - GATE_WIDTH / 2}
          y={y - GATE_HEIGHT / 2}
          width={GATE_WIDTH}
          height={GATE_HEIGHT}
          rx={fixed ? 2 : GATE_HEIGHT / 2}
        />
        <text x={x} y={y + 4.5} textAnchor="middle">
          {operation.toUpperCase()}
        </text>
        {!fixed && (
          <text className="control" x={x + 5} y={y - GATE_HEIGHT / 2 - 4}>
            {op}
          </text>
        )}
      </g>
    );
  };
  return (
    <svg
      className="hypertree"
      role="img"
      aria-label={`A tree of gates in mode ${mode + 1}`}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
    >
      <path className="wire" d={wires.join('')} />
      {nodes.map(drawn)}
    </svg>
  );
}
