import { expect, onTestFinished, test } from 'vitest';
import { createStopFlag, raiseStopFlag } from '../../src/support/deadline.js';
import { Team } from '../../src/support/team.js';

const script = (name) => ({ module: '../../test/support/team-scripts', name });

function teamOf(...args) {
  const team = new Team(...args);
  onTestFinished(() => team.stop().catch(() => {}));
  return team;
}

test('what one thread finds reaches the others through the owner', async () => {
  const team = teamOf((number) => team.tell(number));
  const sums = [1, 2, 4].map((number) => team.run(script('addUp'), { number, count: 3 }));
  expect(await Promise.all(sums)).toEqual([7, 7, 7]);
  expect(team.working).toBe(0);
});

test('a stop flag ends the work with its result, and `stop` ends a thread that ignores it', async () => {
  const [stopFlag, heard] = [createStopFlag(), []];
  const team = teamOf((finding) => heard.push(finding), stopFlag);
  team.start(script('spin'), { isDeaf: true });
  const result = team.run(script('spin'), {});
  await team.until(() => heard.length === 2);
  raiseStopFlag(stopFlag);
  expect([await result, team.working]).toEqual(['stopped', 1]);
  await team.stop();
  expect(team.working).toBe(0);
});

test("a thread's refusal keeps its code, and no failure goes unheard", async () => {
  const team = teamOf();
  await expect(team.run(script('refuse'))).rejects.toMatchObject({ code: 'BAD_INPUT', message: 'No.' });
  await expect(team.run(script('quit'))).rejects.toThrow('ended with code 3');
  team.start(script('refuse'));
  await expect(team.until(() => false)).rejects.toThrow('No.');
  const doubting = teamOf(() => {
    throw new Error('Wrong finding');
  });
  await expect(doubting.run(script('spin'), {})).rejects.toThrow('Wrong finding');
});
