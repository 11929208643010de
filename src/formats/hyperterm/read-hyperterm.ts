import { checkedTree, checkLength } from '../../hyperterm/check-tree.js';
import { findModes } from '../../hyperterm/find-modes.js';
import {
  forEachNode,
  functionalVariablesOf,
  HYPERTERM_LIMITS,
  type Hyperterm,
  type HypertermMode,
  type HypertermNode,
  inputOf,
  isLeaf,
  isOperation,
  relabel,
  unitNames,
} from '../../hyperterm/hyperterm.js';
import { BARE_NAME, parseHyperterm, QUOTED_NAME, unquoted } from '../../hyperterm/parse.js';
import { type HypertermProblem, type ResolvedProblem, resolveProblem } from '../../hyperterm/problem.js';
import { checkInputCount } from '../../hyperterm/substitute.js';
import { MAX_INPUTS } from '../../logic/boolean-function.js';
import { AtlasError, badInput, checkAtMost } from '../../support/atlas-error.js';

interface Unchecked {
  readonly inputs: readonly string[];
  readonly tree: HypertermNode;
  readonly modes: unknown;
}

function checkedInputs(names: unknown): string[] {
  const isName = (name: unknown): boolean => typeof name === 'string' && name !== '' && name.length <= 1000;
  if (
    !Array.isArray(names) ||
    names.length === 0 ||
    !names.every(isName) ||
    new Set(names).size < names.length
  ) {
    throw badInput('The inputs must be a list of different names, of 1 to 1000 characters each.');
  }
  return names;
}

function readJson(text: string, knownInputs?: readonly string[]): Unchecked {
  let json: Record<string, unknown>;
  try {
    json = JSON.parse(text);
  } catch {
    throw new AtlasError('PARSE_ERROR', 'The hyperterm starts like JSON, but is not valid JSON.');
  }
  const named = json.inputs ?? knownInputs;
  if (named !== undefined) {
    const inputs = checkedInputs(named);
    return { inputs, tree: checkedTree(json.tree, inputs.length), modes: json.modes };
  }
  let count = 0;
  const tree = checkedTree(json.tree, MAX_INPUTS);
  forEachNode(tree, (node) => {
    if (isLeaf(node)) count = Math.max(count, inputOf(node) + 1);
  });
  return { inputs: unitNames(count), tree, modes: json.modes };
}

function readSettings(text: string, line: number): Record<string, string> {
  const settings = text
    .split('=')
    .map((part) => part.trim())
    .join('=')
    .split(/[\s,]+/)
    .filter(Boolean);
  return Object.fromEntries(
    settings.map((setting) => {
      const [, name, op] = /^(\w+)=(and|or)$/i.exec(setting) ?? [];
      if (name) return [name, op.toLowerCase()];
      const message = `Line ${line}: expected a setting such as F1=and but found "${setting.slice(0, 40)}".`;
      throw new AtlasError('PARSE_ERROR', message, { line });
    }),
  );
}

function readText(text: string): Unchecked {
  let inputs: string[] | undefined;
  const modes: Record<string, string>[] = [];
  const quotedOrComment = new RegExp(`(${QUOTED_NAME.source})|#.*`, 'gu');
  const name = new RegExp(`${QUOTED_NAME.source}|${BARE_NAME.source}|[^\\s,]+`, 'gu');
  // Lines that are read here become empty, so that the term's errors keep their line numbers.
  const lines = text.split(/\r\n?|\n/).map((raw, at) => {
    const line = raw.replace(quotedOrComment, '$1');
    const [heading, keyword, number] = /^\s*(inputs|mode)(?: +(\d+))? *:/i.exec(line) ?? [];
    if (!heading) return line;
    const rest = line.slice(heading.length);
    if (keyword.toLowerCase() === 'inputs') inputs = checkedInputs((rest.match(name) ?? []).map(unquoted));
    else if (number === undefined || Number(number) === modes.length + 1)
      modes.push(readSettings(rest, at + 1));
    else {
      const message = `Line ${at + 1}: expected mode ${modes.length + 1} but found mode ${number}.`;
      throw new AtlasError('PARSE_ERROR', message, { line: at + 1 });
    }
    return '';
  });
  return { ...parseHyperterm(lines.join('\n'), inputs), modes };
}

function checkedModes(modes: unknown, tree: HypertermNode): HypertermMode[] {
  if (!Array.isArray(modes)) throw badInput('The modes must be a list.');
  checkAtMost(
    modes.length,
    HYPERTERM_LIMITS.modes,
    `A hyperterm may have at most ${HYPERTERM_LIMITS.modes} modes.`,
  );
  const variables = functionalVariablesOf(tree);
  return modes.map((mode, at) =>
    Object.fromEntries(
      variables.map((name) => {
        if (isOperation(mode?.[name])) return [name, mode[name]];
        throw badInput(`Mode ${at + 1} must set ${name} to "and" or "or".`);
      }),
    ),
  );
}

/** The tree over the problem's inputs: matched by name for terms, and by position for units. */
function overProblemInputs({ inputs, tree }: Unchecked, resolved: ResolvedProblem): HypertermNode {
  if (resolved.problem.kind === 'k-out-of-n') {
    if (inputs.length === resolved.inputs.length) return tree;
    const message = `The hyperterm has ${inputs.length} inputs, but the problem has ${resolved.inputs.length} units.`;
    throw badInput(message);
  }
  const input = (own: number): number => {
    if (resolved.inputs.includes(inputs[own])) return resolved.inputs.indexOf(inputs[own]);
    throw badInput(`No term has the input "${inputs[own]}".`);
  };
  return relabel(tree, { input });
}

/**
 * Reads a hyperterm from JSON or from the text form. Given the problem, it finds modes that were left
 * out. It does not verify the modes that are listed.
 */
export function readHyperterm(text: string, problem?: HypertermProblem): Hyperterm {
  checkLength(text);
  const resolved = problem && resolveProblem(problem);
  const clean = text.replace(/^\uFEFF/, '');
  const read = clean.trimStart().startsWith('{') ? readJson(clean, resolved?.inputs) : readText(clean);
  const { inputs, tree } = read;
  checkInputCount(inputs.length);
  const modes = checkedModes(read.modes ?? [], tree);
  if (modes.length > 0 || !resolved) return { inputs, tree, modes };
  return { inputs, tree, modes: findModes(overProblemInputs(read, resolved), resolved) };
}
