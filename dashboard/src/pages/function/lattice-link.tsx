import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { type FunctionName, functionPath, withParameters } from '../../ui/address';
import { sizeOf } from '../../ui/format';

interface LatticeLinkProps {
  readonly fn: FunctionName;
  readonly lattice: { readonly id: string; readonly rows: number; readonly cols: number };
}

/** Draws that lattice at the top of the function's page. */
export function LatticeLink({ fn, lattice }: LatticeLinkProps): ReactElement {
  return (
    <Link href={withParameters(functionPath(fn), { lattice: lattice.id })} onClick={() => scrollTo(0, 0)}>
      {sizeOf(lattice)}
    </Link>
  );
}
