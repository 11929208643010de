import { type Command, Option } from 'commander';
import { OBJECTIVES } from '../lattice/objectives.js';
import { wholeNumber } from './arguments.js';

export function withGoal(command: Command): Command {
  return command
    .addOption(
      new Option(
        '--objective <name>',
        'what to make least; volume wires the lattice too (default: area)',
      ).choices(Object.keys(OBJECTIVES)),
    )
    .option('--max-layers <N>', 'find a lattice and its layout in at most this many layers', wholeNumber(1));
}
