import { type ReactElement, type ReactNode, useId } from 'react';

interface HeadingProps {
  readonly title: string;
  readonly tools?: ReactNode;
  readonly children?: ReactNode;
}

export function PageHeading({ title, tools, children }: HeadingProps): ReactElement {
  return (
    <header className="page-heading">
      <title>{`${title} · Lattice Atlas`}</title>
      <div className="heading-row">
        <h1>{title}</h1>
        {tools}
      </div>
      {children && <p className="lede">{children}</p>}
    </header>
  );
}

export function Section({ title, tools, children }: HeadingProps): ReactElement {
  const id = useId();
  return (
    <section className="section" aria-labelledby={id}>
      <div className="heading-row">
        <h2 id={id}>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

/** Wide content scrolls inside the page, also by keyboard. */
export function Scroller({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be able to take the focus
    <section className="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

export interface Stat {
  readonly name: string;
  readonly value: ReactNode;
  readonly note?: ReactNode;
}

export function Stats({ stats }: { stats: readonly Stat[] }): ReactElement {
  return (
    <dl className="stats">
      {stats.map(({ name, value, note }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd className="stat-value">{value}</dd>
          {note && <dd className="muted">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
