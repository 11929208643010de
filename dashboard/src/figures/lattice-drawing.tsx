// A lattice between its plates. Fills and lines are one path each, and only the literals in view are set,
// so that tens of thousands of switches redraw at once.
import { memo, type ReactElement, type ReactNode, useMemo, useState } from 'react';
import type { Cells } from './conduction';
import { literalWidth, SvgLiteral } from './literal';
import { useWidth } from './use-width';

export interface Region {
  readonly row: number;
  readonly col: number;
  readonly rows: number;
  readonly cols: number;
}

interface LatticeDrawingProps {
  readonly cells: Cells;
  readonly closed?: readonly boolean[];
  readonly path?: readonly number[] | null;
  readonly outlined?: Region;
}

const [ROW, PLATE, MAX_HEIGHT, MAX_SCALE, LEGIBLE_SCALE] = [38, 9, 520, 1.7, 0.55];

/** Labels are set in blocks of this many lines, so that a small scroll sets none anew. */
const BLOCK: number = 8;

const Literals = memo(function Literals({
  cells,
  pitch,
  ...view
}: Region & { cells: Cells; pitch: number }): ReactNode {
  return cells.slice(view.row, view.row + view.rows).map((line, down) =>
    line.slice(view.col, view.col + view.cols).map((literal, across) => {
      const [row, col] = [view.row + down, view.col + across];
      return (
        <SvgLiteral key={`${row},${col}`} literal={literal} x={(col + 0.5) * pitch} y={(row + 0.5) * ROW} />
      );
    }),
  );
});

function lines(count: number, draw: (line: number) => string): string {
  return Array.from({ length: count + 1 }, (_, line) => draw(line)).join('');
}

export function LatticeDrawing({ cells, closed = [], path, outlined }: LatticeDrawingProps): ReactElement {
  const [box, room] = useWidth<HTMLDivElement>();
  const [zoomed, setZoomed] = useState(false);
  const [corner, setCorner] = useState({ row: 0, col: 0 });
  const pitch = useMemo(
    () => Math.max(ROW, ...Array.from(new Set(cells.flat()), (cell) => literalWidth(cell) + 14)),
    [cells],
  );
  const [rows, cols] = [cells.length, cells[0].length];
  const [width, height] = [cols * pitch, rows * ROW];
  const [outerWidth, outerHeight] = [width + 8, height + 2 * PLATE + 4];
  const fitted = Math.min(MAX_SCALE, room / outerWidth, MAX_HEIGHT / outerHeight);
  const crowded = room > 0 && fitted < LEGIBLE_SCALE;
  const scrolls = crowded && zoomed;
  const scale = scrolls ? 1 : fitted;
  const view: Region = scrolls
    ? { ...corner, rows: Math.ceil(MAX_HEIGHT / ROW) + BLOCK + 1, cols: Math.ceil(room / pitch) + BLOCK + 1 }
    : { row: 0, col: 0, rows, cols };
  const at = (site: number, inset: number): string =>
    `${((site % cols) + inset) * pitch} ${(Math.floor(site / cols) + inset) * ROW}`;
  const squares = (sites: readonly number[]): string =>
    sites.map((site) => `M${at(site, 0)}h${pitch}v${ROW}h${-pitch}z`).join('');
  const blockAt = (offset: number, size: number): number => Math.floor(offset / size / BLOCK) * BLOCK;
  return (
    <div ref={box} className="lattice-frame">
      <section
        className={scrolls ? 'lattice-window' : undefined}
        aria-label={scrolls ? 'The lattice at full size' : undefined}
        tabIndex={scrolls ? 0 : undefined}
        onScroll={({ currentTarget }) => {
          const [row, col] = [
            blockAt(currentTarget.scrollTop, ROW),
            blockAt(currentTarget.scrollLeft, pitch),
          ];
          if (row !== corner.row || col !== corner.col) setCorner({ row, col });
        }}
      >
        <svg
          className="lattice"
          role="img"
          aria-label={`A lattice of ${rows} rows and ${cols} columns${path ? `, with a path of ${path.length} switches marked` : ''}`}
          viewBox={`-4 ${-PLATE - 2} ${outerWidth} ${outerHeight}`}
          width={outerWidth * scale}
          height={outerHeight * scale}
        >
          <rect className="open" width={width} height={height} />
          <path className="closed" d={squares(closed.flatMap((on, site) => (on ? [site] : [])))} />
          {path && <path className="lit" d={squares(path)} />}
          <path
            className="mesh"
            d={
              lines(rows, (row) => `M0 ${row * ROW}h${width}`) +
              lines(cols, (col) => `M${col * pitch} 0v${height}`)
            }
          />
          <path
            className="plate"
            d={[-PLATE, height].map((y) => `M-3 ${y}h${width + 6}v${PLATE}H-3z`).join('')}
          />
          {path && <path className="route" d={squares(path)} strokeWidth={Math.max(2, 1.2 / (scale || 1))} />}
          {outlined && (
            <rect
              className="outline"
              x={outlined.col * pitch}
              y={outlined.row * ROW}
              width={outlined.cols * pitch}
              height={outlined.rows * ROW}
              strokeWidth={Math.max(3, 2 / (scale || 1))}
            />
          )}
          {room > 0 && scale >= LEGIBLE_SCALE && <Literals cells={cells} pitch={pitch} {...view} />}
        </svg>
      </section>
      {crowded && (
        <button
          type="button"
          className="small"
          onClick={() => {
            setZoomed(!zoomed);
            setCorner({ row: 0, col: 0 });
          }}
        >
          {zoomed ? 'Show the whole lattice' : 'Zoom in to read the literals'}
        </button>
      )}
    </div>
  );
}
