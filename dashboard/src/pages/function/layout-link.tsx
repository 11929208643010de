import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { type FunctionName, functionPath, withParameters } from '../../ui/address';
import { wiredSizeOf } from '../../ui/format';
import type { ListedLayout } from './operations';

/** Opens that layout, layer by layer. */
export function LayoutLink({ fn, layout }: { fn: FunctionName; layout: ListedLayout }): ReactElement {
  return (
    <Link
      href={withParameters(functionPath(fn), { view: 'layout', layout: layout.id })}
      onClick={() => scrollTo(0, 0)}
    >
      {wiredSizeOf(layout)}
    </Link>
  );
}
