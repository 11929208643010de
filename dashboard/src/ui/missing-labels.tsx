import type { ReactNode } from 'react';
import { numberText } from './format';

export function MissingLabels({ labels }: { labels: readonly string[] }): ReactNode {
  if (labels.length === 0) return null;
  const benchmarks = [...new Set(labels.map((label) => label.split(':')[0]))];
  return (
    <span className="hint">
      Not imported yet: {numberText(labels.length)} of its functions, from {benchmarks.join(', ')}. An admin
      adds their files with <code>lattice-atlas import</code>.
    </span>
  );
}
