import { type ReactElement, type ReactNode, useRef } from 'react';
import { Downloads } from '../ui/downloads';
import { standaloneSvg } from './standalone-svg';

interface FigureProps {
  readonly title: string;
  /** Without its extension. */
  readonly fileName: string;
  readonly caption: ReactNode;
  readonly children: ReactNode;
}

/** An SVG drawing with its caption and a button that saves it. */
export function Figure({ title, fileName, caption, children }: FigureProps): ReactElement {
  const figure = useRef<HTMLElement>(null);
  const text = (): string => standaloneSvg(figure.current?.querySelector('svg') as SVGSVGElement);
  return (
    <figure ref={figure} className="figure" aria-label={title}>
      {children}
      <figcaption>
        <p>
          <strong>{title}.</strong> {caption}
        </p>
        <Downloads
          what={title.toLowerCase()}
          offers={[{ label: 'SVG', fileName: `${fileName}.svg`, text }]}
        />
      </figcaption>
    </figure>
  );
}
