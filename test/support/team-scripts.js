// What the threads of `team.test.ts` do. A thread loads it unbuilt, so it is JavaScript.
import { AtlasError } from '../../dist/src/support/atlas-error.js';

export function addUp({ number, count }, { report, news }) {
  report(number);
  const heard = [];
  while (heard.length < count) heard.push(...news(true));
  return heard.reduce((sum, each) => sum + each);
}

export function spin({ isDeaf }, { report, stopFlag }) {
  report('started');
  while (isDeaf || !Atomics.load(stopFlag, 0));
  return 'stopped';
}

export function refuse() {
  throw new AtlasError('BAD_INPUT', 'No.');
}

export function quit() {
  process.exit(3);
}
