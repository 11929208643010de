import type { Command } from 'commander';
import { pluck } from '../../support/pluck.js';
import { type ClientFlags, withAtlas, withAtlasOptions } from '../atlas-client.js';

const WITHDRAW = 'mutation ($name: String!) { withdrawBenchmark(name: $name) { id } }';

function withdraw(name: string, flags: ClientFlags): Promise<void> {
  return withAtlas(flags, async ({ ask }) => {
    const ids = pluck(await ask<{ id: string }[]>(WITHDRAW, { name }), 'id');
    console.log(`Withdrew ${name}. Its functions keep their results, under the ids ${ids.join(', ')}.`);
  });
}

export function addWithdrawCommand(program: Command): void {
  withAtlasOptions(program.command('withdraw').description("undo a wrong import: free a benchmark's labels"))
    .argument('<benchmark>', 'its name')
    .action(withdraw);
}
