import type { AnyFunction } from '../../logic/wide-function.js';
import { isWide } from '../../logic/wide-function.js';
import type { Deadline } from '../../support/deadline.js';
import { deadlineIn } from '../../support/deadline.js';
import { CircuitSpecification } from './circuit-specification.js';
import type { Specification } from './specification.js';
import { tableSpecification } from './table-specification.js';
export function specificationOf(
  fn: AnyFunction,
  deadline: Deadline = deadlineIn(Number.POSITIVE_INFINITY),
): Specification {
  return isWide(fn) ? new CircuitSpecification(fn, deadline) : tableSpecification(fn);
}
