// Our implementation of Bernasconi, Boffa, Luccio and Pagli, "The Connection Layout in a Lattice of
// Four-Terminal Switches" (2019): Problems 1, 2 and 3, one after the other and once each.
import type { Lattice } from '../../lattice/lattice.js';
import type { LayoutAlgorithm, LayoutRun } from '../algorithm.js';
import { permuted } from '../freedom.js';
import { applyRule1, growMcAreas } from './assign-literals.js';
import { bestFirstSearch, greedyBeamSearch, type PathSearch } from './path-searches.js';
import { permuteLines } from './permute-lines.js';
import { routeLayerByLayer } from './route-layers.js';

function rearrange({ freedom, deadline, random }: LayoutRun): Lattice {
  const { lattice, choices } = freedom;
  if (!freedom.rearrangeable) return lattice;
  const placed = permuted(choices, permuteLines(freedom, deadline));
  return growMcAreas(lattice, applyRule1(lattice, placed), random);
}

function heuristic(name: string, search: PathSearch, searchName: string): LayoutAlgorithm {
  return {
    name,
    version: 1,
    description: `Permutes by weights, grows mc-areas, and wires one layer at a time by ${searchName}.`,
    source: 'bernasconi-2019',
    run: (run: LayoutRun): void => {
      const layout = routeLayerByLayer(rearrange(run), search, run.random, run.deadline);
      if (layout) run.offer(layout);
    },
  };
}

export const bestFirst: LayoutAlgorithm = heuristic('best-first', bestFirstSearch, 'best-first search');
export const greedyBeam: LayoutAlgorithm = heuristic('greedy-beam', greedyBeamSearch, 'greedy beam search');
