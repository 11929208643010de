// A literal as papers set it: x3 in italics with a subscript, and a bar for negation. Other names stay as typed.
import type { ReactElement } from 'react';

const SHORT_NAME: RegExp = /^([A-Za-z])(\d{0,3})$/;
const [LETTER, DIGIT, CODE] = [8.5, 5.8, 7.3];

export function readLiteral(literal: string): { name: string; negated: boolean } {
  const negated = literal.startsWith('!');
  return { name: negated ? literal.slice(1) : literal, negated };
}

export function Literal({ literal }: { literal: string }): ReactElement {
  const { name, negated } = readLiteral(literal);
  const [, letter, digits] = SHORT_NAME.exec(name) ?? [];
  return (
    <span className="literal">
      {negated && <span className="unseen">not </span>}
      <span className={`${letter ? 'variable' : 'name'}${negated ? ' negated' : ''}`}>{letter ?? name}</span>
      {digits && <sub>{digits}</sub>}
    </span>
  );
}

export function literalWidth(literal: string): number {
  const { name } = readLiteral(literal);
  return SHORT_NAME.test(name) ? LETTER + (name.length - 1) * DIGIT : name.length * CODE;
}

/** Centred on x and y. The bar is drawn, because SVG editors disagree on text decorations. */
export function SvgLiteral({ literal, x, y }: { literal: string; x: number; y: number }): ReactElement {
  const { name, negated } = readLiteral(literal);
  const [, letter, digits] = SHORT_NAME.exec(name) ?? [];
  const width = literalWidth(literal);
  const left = x - width / 2;
  const barAt = y - (letter && /[acegmnopqrsuvwxyz]/.test(letter) ? 6.5 : 10);
  return (
    <>
      {letter ? (
        <text x={left} y={y + 4.5} className="variable">
          {letter}
          {digits && (
            <tspan dy={3} className="subscript">
              {digits}
            </tspan>
          )}
        </text>
      ) : (
        <text x={left} y={y + 4.5} className="name">
          {name}
        </text>
      )}
      {negated && <path className="bar" d={`M${left + 0.5} ${barAt}h${letter ? LETTER : width}`} />}
    </>
  );
}
