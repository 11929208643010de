import { functionalVariablesOf, type Hyperterm } from '../../hyperterm/hyperterm.js';
import { printHyperterm, printName } from '../../hyperterm/print.js';

/** The text form that `readHyperterm` reads. `labels` name the modes in comments. */
export function hypertermToText(hyperterm: Hyperterm, labels: readonly string[] = []): string {
  const variables = functionalVariablesOf(hyperterm.tree);
  const modes = hyperterm.modes.map((mode, at) => {
    const comment = labels[at] ? ` # ${labels[at].replace(/\s+/g, ' ')}` : '';
    return `mode ${at + 1}:${variables.map((name) => ` ${name}=${mode[name]}`).join('')}${comment}\n`;
  });
  return `inputs: ${hyperterm.inputs.map(printName).join(' ')}\n${printHyperterm(hyperterm)}\n${modes.join('')}`;
}

export function hypertermToJson({ inputs, tree, modes }: Hyperterm): string {
  return `${JSON.stringify({ inputs, tree, modes })}\n`;
}
