// Installs and builds what is missing, so that `npm start` and `npm test` work on a bare clone.
import { execSync } from 'node:child_process';
import { whenChanged } from './stamp.mjs';

whenChanged('node_modules/.atlas-installed', ['package-lock.json'], () => {
  execSync('npm ci --include=dev --loglevel=error', { stdio: 'inherit' });
});
await import('./build.mjs');
