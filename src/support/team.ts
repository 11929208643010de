// The one way to put threads to work. Each reports its findings to the team's owner, who checks them and tells
// all threads what is worth knowing. A thread can be ended at any moment, however long its present step is.

import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { MessageChannel, type MessagePort, type ResourceLimits, type Worker } from 'node:worker_threads';
import { createStopFlag, raiseStopFlag, type StopFlag } from './deadline.js';
import { packagePath } from './package-path.js';
import { startThread } from './start-thread.js';
import { type Answer, valueOrThrow } from './thread-errors.js';

/** The team, as one of its threads sees it. */
export interface Member<Finding> {
  report(finding: Finding): void;
  /** What the owner has told since the last call. It blocks while the team is paused, and with `wait` until there is some. */
  news(wait?: boolean): Finding[];
  /** Raised while there is news, so that it can end a long step. */
  readonly hasNews: StopFlag;
  /** Raised when the work should end with its best so far. */
  readonly stopFlag: StopFlag;
}

/** An exported function, by its module under `src/`, so that only the thread need load it. */
export interface Script<Does> {
  readonly module: string;
  readonly name: string;
  readonly does?: Does;
}

export interface Assignment extends Pick<Member<never>, 'hasNews' | 'stopFlag'> {
  readonly script: Script<unknown>;
  readonly task: unknown;
  readonly port: MessagePort;
  readonly paused: Int32Array;
}

export async function loadScript<Does>({ module, name }: Script<Does>): Promise<Does> {
  return (await import(pathToFileURL(packagePath('dist/src', `${module}.js`)).href))[name];
}

const POLL_MS: number = 5;

export class Team<Finding> {
  private readonly busy: Map<Worker, { readonly port: MessagePort; readonly hasNews: StopFlag }> = new Map();
  private readonly spare: Worker[] = [];
  private readonly paused: Int32Array = createStopFlag();
  private failure: unknown;

  constructor(
    private readonly hear: (finding: Finding) => void = () => {},
    private readonly stopFlag: StopFlag = createStopFlag(),
    private readonly resourceLimits?: ResourceLimits,
  ) {}

  get working(): number {
    return this.busy.size;
  }

  /** On a thread that is free, or else a new one. It never settles if the team is stopped first. */
  run<Task, Result>(
    script: Script<(task: Task, member: Member<Finding>) => Result>,
    task: Task,
  ): Promise<Awaited<Result>> {
    const { paused, stopFlag, resourceLimits } = this;
    const thread = this.spare.pop() ?? startThread('dist/src/support/team-thread.js', { resourceLimits });
    const [{ port1: port, port2 }, hasNews] = [new MessageChannel(), createStopFlag()];
    this.busy.set(thread, { port, hasNews });
    return new Promise((resolve, reject) => {
      const onError = (error: unknown): void => (this.busy.has(thread) ? reject(error) : undefined);
      const onExit = (code: number): void => onError(new Error(`A thread ended with code ${code}.`));
      thread.on('error', onError).on('exit', onExit);
      port.on('message', (message: { finding: Finding } | Answer<Awaited<Result>>) => {
        try {
          if (!this.busy.has(thread)) return;
          if ('finding' in message) return this.hear(message.finding);
          port.close();
          this.busy.delete(thread.off('error', onError).off('exit', onExit));
          this.spare.push(thread);
          resolve(valueOrThrow(message));
        } catch (error) {
          reject(error);
        }
      });
      thread.postMessage({ script, task, port: port2, paused, hasNews, stopFlag } satisfies Assignment, [
        port2,
      ]);
    });
  }

  /** As `run`, without waiting. A failure comes out of `until` or `stop`. */
  start<Task>(
    script: Script<(task: Task, member: Member<Finding>) => unknown>,
    task: Task,
    onEnd?: () => void,
  ): void {
    this.run(script, task).then(onEnd, (error) => {
      this.failure ??= error;
    });
  }

  tell(finding: Finding): void {
    for (const { port, hasNews } of this.busy.values()) {
      port.postMessage(finding);
      raiseStopFlag(hasNews);
      Atomics.notify(hasNews, 0);
    }
  }

  pause(paused: boolean): void {
    Atomics.store(this.paused, 0, Number(paused));
    Atomics.notify(this.paused, 0);
  }

  throwFailure(): void {
    if (this.failure) throw this.failure;
  }

  async until(condition: () => boolean): Promise<void> {
    for (this.throwFailure(); !condition(); this.throwFailure()) await sleep(POLL_MS);
  }

  /** Ends every thread, which gives its memory back. The team can then start afresh. */
  async stop(): Promise<void> {
    const threads = [...this.busy.keys(), ...this.spare.splice(0)];
    for (const { port } of this.busy.values()) port.close();
    this.busy.clear();
    await Promise.all(threads.map((thread) => thread.terminate()));
    this.throwFailure();
  }
}
