import { createStopFlag, raiseStopFlag, type StopFlag } from '../support/deadline.js';
import { type Member, type Script, Team } from '../support/team.js';

/** The first Ctrl-C raises the flag, so that the work ends with its best so far. */
export function untilInterrupted<Result>(work: (stopFlag: StopFlag) => Promise<Result>): Promise<Result> {
  const stopFlag = createStopFlag();
  const interrupt = (): void => {
    raiseStopFlag(stopFlag);
    console.error('Stopping with the best so far. Press Ctrl-C again to quit at once.');
  };
  process.once('SIGINT', interrupt);
  return work(stopFlag).finally(() => process.off('SIGINT', interrupt));
}

export type Progress = readonly [seconds: number, text: string];

/** Shows progress on standard error. */
export function runStoppable<Task, Result>(
  script: Script<(task: Task, member: Member<Progress>) => Promise<Result>>,
  task: Task,
): Promise<Result> {
  const show = ([seconds, text]: Progress): void =>
    console.error(`${seconds.toFixed(2).padStart(7)} s  ${text}`);
  return untilInterrupted((stopFlag) => {
    const team = new Team(show, stopFlag);
    return team.run(script, task).finally(() => team.stop());
  });
}
