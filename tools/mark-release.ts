// Notes what the product offers now, so that test/promises.test.ts holds later releases to it.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parse, print, printSchema, visit } from 'graphql';
import { buildAtlasSchema } from '../resolvers/schema.js';
import * as library from '../src/index.js';
import { packagePath } from '../src/support/package-path.js';
import { sha256 } from '../src/support/sha256.js';

function flagsUnder(words: readonly string[]): [string, string[]][] {
  const help = execFileSync(process.execPath, [packagePath('dist/src/cli/main.js'), ...words, '--help'], {
    encoding: 'utf8',
  });
  const commands = help.split('Commands:')[1]?.match(/^ {2}(?!help)[a-z-]+/gm);
  if (commands) return commands.flatMap((name) => flagsUnder([...words, name.trim()]));
  return [[words.join(' '), [...new Set(help.match(/--[\w-]+/g))].sort()]];
}

const migrations = readdirSync(packagePath('prisma/migrations'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => [
    name,
    sha256(readFileSync(packagePath('prisma/migrations', name, 'migration.sql'), 'utf8')),
  ]);
const released = {
  exports: Object.keys(library).sort(),
  flags: Object.fromEntries(flagsUnder([])),
  migrations: Object.fromEntries(migrations),
};
const bareSchema = visit(parse(printSchema(buildAtlasSchema())), {
  enter: (_, key): null | undefined => (key === 'description' ? null : undefined),
});
const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { encoding: 'utf8' }).trim();
writeFileSync(packagePath(`test/fixtures/released-${commit}.json`), `${JSON.stringify(released, null, 2)}\n`);
writeFileSync(packagePath(`test/fixtures/schema-${commit}.graphql`), `${print(bareSchema)}\n`);
