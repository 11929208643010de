import type { ReactElement } from 'react';
import { PageHeading } from '../../ui/layout';
import { GateCounts } from './gate-counts';
import { SwitchableTree } from './switchable-tree';

export default function HypertermsPage(): ReactElement {
  return (
    <>
      <PageHeading title="Hyperterms">
        One circuit that does the work of several, because some of its gates switch between AND and OR. These
        are trees of gates, not grids of switches.
      </PageHeading>
      <SwitchableTree />
      <GateCounts />
    </>
  );
}
