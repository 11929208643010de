// A quick layout by the paper's method, then fewer layers by negotiation.
import type { LayoutAlgorithm, LayoutRun } from './algorithm.js';
import { bestFirst, greedyBeam } from './bernasconi/heuristics.js';
import { canNegotiate, negotiated } from './negotiated/negotiated.js';

export const auto: LayoutAlgorithm = {
  name: 'auto',
  version: 1,
  uses: [greedyBeam, negotiated, bestFirst],
  description: 'Gives a quick layout first, then improves it until the time is up or the bound is met.',
  run: (run: LayoutRun): void => {
    greedyBeam.run(run);
    if (run.isFinished()) return;
    (canNegotiate(run.freedom.lattice) ? negotiated : bestFirst).run(run);
  },
};
