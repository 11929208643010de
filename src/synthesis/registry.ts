import { findByName } from '../support/algorithm.js';
import type { SynthesisAlgorithm } from './algorithm.js';
import { auto } from './auto.js';
import { composition } from './constructions/composition.js';
import { dualProduct } from './constructions/dual-product.js';
import { parity } from './constructions/parity.js';
import { decisionDiagram, disjointSupport, symmetric } from './constructions/structured.js';
import { localSearch } from './local-search.js';
import { exact } from './published/exact.js';
import { exactRestricted } from './published/exact-restricted.js';
import { janus } from './published/janus.js';
import { medea } from './published/medea.js';
import { phaedra } from './published/phaedra.js';
import { sisyphus } from './published/sisyphus.js';
import { thyestes } from './published/thyestes.js';
import { troades } from './published/troades.js';

/** The default comes first. */
export const synthesisAlgorithms: readonly SynthesisAlgorithm[] = [
  auto,
  localSearch,
  dualProduct,
  composition,
  parity,
  disjointSupport,
  symmetric,
  decisionDiagram,
  exact,
  exactRestricted,
  janus,
  medea,
  sisyphus,
  thyestes,
  phaedra,
  troades,
];

export function synthesisAlgorithm(name?: string): SynthesisAlgorithm {
  return findByName(synthesisAlgorithms, 'synthesis', name);
}
