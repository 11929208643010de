// Tests run the built code, so it must be current however they were started.
import { execFileSync } from 'node:child_process';

export default function setup(project) {
  execFileSync(process.execPath, ['scripts/build.mjs', '--skip-dashboard'], {
    cwd: project.config.root,
    stdio: 'inherit',
  });
}
