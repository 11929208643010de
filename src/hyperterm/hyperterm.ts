// A hyperterm (Melkonian, section 3) is a tree of AND and OR gates in which a gate may be a functional
// variable. A mode makes every variable AND or OR, which leaves an ordinary term.
import { naturalOrder } from '../support/natural-order.js';

export type Operation = 'and' | 'or';

/** An input's index from 0, or that input negated. */
export type HypertermLeaf = number | { readonly not: number };

export interface HypertermGate {
  /** "and", "or" or a functional variable's name. */
  readonly op: string;
  readonly left: HypertermNode;
  readonly right: HypertermNode;
}

export interface NegatedGate {
  readonly not: HypertermGate;
}

/** A literal, a gate, or a gate under a NOT. */
export type HypertermNode = HypertermLeaf | HypertermGate | NegatedGate;

export interface TermGate {
  readonly op: Operation;
  readonly left: Term;
  readonly right: Term;
}

/** A term in normal form: it has no functional variable, and negates inputs only. */
export type Term = HypertermLeaf | TermGate;

export type HypertermMode = Readonly<Record<string, Operation>>;

/** A tree of gates, and the modes that each make it an ordinary term. */
export interface Hyperterm {
  readonly inputs: readonly string[];
  readonly tree: HypertermNode;
  /** One for each target of the problem, in its order. */
  readonly modes: readonly HypertermMode[];
}

export interface HypertermCounts {
  /** `hypergates + fixedGates`. */
  readonly gates: number;
  readonly hypergates: number;
  /** AND, OR and NOT gates: the paper's simple gates. */
  readonly fixedGates: number;
  readonly notGates: number;
  readonly functionalVariables: number;
}

export const HYPERTERM_LIMITS = {
  gates: 250_000,
  /** Low enough that every recursion over a tree, JSON.stringify included, fits the stack. */
  depth: 500,
  characters: 16_000_000,
  modes: 64,
  /** Past 20 units only the counts are given. The paper's own computations end at 40. */
  units: 40,
  /** Over all the terms of a problem. */
  termCharacters: 20_000,
} as const;

export function isOperation(op: unknown): op is Operation {
  return op === 'and' || op === 'or';
}

export function opposite(op: Operation): Operation {
  return op === 'and' ? 'or' : 'and';
}

export function isGate<Node extends HypertermNode>(node: Node): node is Extract<Node, HypertermGate> {
  return typeof node === 'object' && 'op' in node;
}

export function isLeaf(node: HypertermNode): node is HypertermLeaf {
  return typeof node === 'number' || ('not' in node && typeof node.not === 'number');
}

/** Two for a gate, one for a negated gate, and none for a leaf. */
export function operandsOf(node: HypertermNode): HypertermNode[] {
  if (isLeaf(node)) return [];
  return isGate(node) ? [node.left, node.right] : [node.not];
}

export function negate(node: HypertermNode): HypertermNode {
  if (typeof node === 'number') return { not: node };
  return isGate(node) ? { not: node } : node.not;
}

export function inputOf(leaf: HypertermLeaf): number {
  return typeof leaf === 'number' ? leaf : leaf.not;
}

/** Calls back for every node, children first. */
export function forEachNode(node: HypertermNode, visit: (node: HypertermNode) => void): void {
  for (const operand of operandsOf(node)) forEachNode(operand, visit);
  visit(node);
}

/** The same tree, with other inputs or operations. */
export function relabel(
  node: HypertermNode,
  maps: { readonly input?: (input: number) => number; readonly op?: (op: string) => string },
): HypertermNode {
  if (typeof node === 'number') return maps.input?.(node) ?? node;
  if (!isGate(node)) return negate(relabel(node.not, maps));
  const op = maps.op?.(node.op) ?? node.op;
  return { op, left: relabel(node.left, maps), right: relabel(node.right, maps) };
}

/** Joins one or more operands into a tree of least depth, the larger half on the left. */
export function joinAll<Node>(operands: readonly Node[], join: (left: Node, right: Node) => Node): Node {
  if (operands.length === 1) return operands[0];
  const half = Math.ceil(operands.length / 2);
  return join(joinAll(operands.slice(0, half), join), joinAll(operands.slice(half), join));
}

/** Each name once, with x2 before x10. */
export function sortedNames(names: Iterable<string>): string[] {
  return [...new Set(names)].sort().sort(naturalOrder);
}

export function functionalVariablesOf(tree: HypertermNode): string[] {
  const names = new Set<string>();
  forEachNode(tree, (node) => {
    if (isGate(node) && !isOperation(node.op)) names.add(node.op);
  });
  return sortedNames(names);
}

/** As in the paper's section 5, each negation is one NOT gate. */
export function countGates(tree: HypertermNode): HypertermCounts {
  let gates = 0;
  let hypergates = 0;
  let notGates = 0;
  forEachNode(tree, (node) => {
    if (typeof node === 'number') return;
    gates++;
    if (!isGate(node)) notGates++;
    else if (!isOperation(node.op)) hypergates++;
  });
  const functionalVariables = functionalVariablesOf(tree).length;
  return { gates, hypergates, fixedGates: gates - hypergates, notGates, functionalVariables };
}

/** The paper's names for n units: x1 to xn. */
export function unitNames(units: number): string[] {
  return Array.from({ length: units }, (_, unit) => `x${unit + 1}`);
}
