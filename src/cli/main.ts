#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { AtlasError } from '../support/atlas-error.js';
import { packagePath } from '../support/package-path.js';
import { addAuditCommand } from './commands/audit.js';
import { addCampaignCommand } from './commands/campaign.js';
import { addCheckProofCommand } from './commands/check-proof.js';
import { addDumpCommands } from './commands/dump.js';
import { addHypertermCommand } from './commands/hyperterm.js';
import { addImportCommand } from './commands/import.js';
import { addProofCommands } from './commands/proofs.js';
import { addRouteCommand } from './commands/route.js';
import { addSeedsCommand } from './commands/seeds.js';
import { addServeCommands } from './commands/serve.js';
import { addSubmitCommand } from './commands/submit.js';
import { addOptionsCommand, addSynthCommand } from './commands/synth.js';
import { addTokenCommand } from './commands/token.js';
import { addVerifyCommand } from './commands/verify.js';
// Each command's file declares its options, and imports what is heavy only when it runs.
import { addWithdrawCommand } from './commands/withdraw.js';

const { description, version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
const program = new Command('lattice-atlas').description(description).version(version);

addServeCommands(program);
addImportCommand(program);
addWithdrawCommand(program);
addSubmitCommand(program);
addProofCommands(program);
addTokenCommand(program);
addCampaignCommand(program);
addSeedsCommand(program);
addDumpCommands(program);
addAuditCommand(program);
addSynthCommand(program);
addOptionsCommand(program);
addRouteCommand(program);
addHypertermCommand(program);
addVerifyCommand(program);
addCheckProofCommand(program);

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof AtlasError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
