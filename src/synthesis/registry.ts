import { findByName } from '../support/find-by-name.js';
import type { SynthesisAlgorithm } from './algorithm.js';
import { auto } from './auto.js';
import { composition } from './composition.js';
import { dualProduct } from './dual-product.js';
import { exact } from './exact.js';
import { exactRestricted } from './exact-restricted.js';
import { janus } from './janus.js';
import { localSearch } from './local-search.js';
import { medea } from './medea.js';
import { parity } from './parity.js';
import { phaedra } from './phaedra.js';
import { sisyphus } from './sisyphus.js';
import { thyestes } from './thyestes.js';
import { troades } from './troades.js';

/** The default comes first. */
export const synthesisAlgorithms: readonly SynthesisAlgorithm[] = [
  auto,
  localSearch,
  dualProduct,
  composition,
  parity,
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
