import { compactMapper } from './compact-encoding.js';
import type { Mapper } from './mapping.js';
import { productMapper } from './product-encoding.js';
import { passesStructuralCheck } from './structural-check.js';
import type { Target } from './target.js';

/**
 * Lattice mapping as in Aksoy et al. (2021), section IV: the structural check, then SAT. The shortcut can only
 * say yes, so a shape is `impossible` exactly when it is so in the paper. That proves nothing.
 */
export function checkedMapper(target: Target, maxDelay?: number): Mapper {
  const [shortcut, encoding] = [compactMapper(target, maxDelay), productMapper(target, maxDelay)];
  return (shape, deadline) => {
    if (!passesStructuralCheck(target.cover, shape, maxDelay)) return 'impossible';
    const mapping = shortcut(shape, deadline);
    return mapping === 'impossible' ? encoding(shape, deadline) : mapping;
  };
}
