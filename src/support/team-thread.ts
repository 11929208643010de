// The entry file of a team's threads.

import { parentPort, receiveMessageOnPort } from 'node:worker_threads';
import { type Assignment, loadScript, type Member } from './team.js';
import { answerOf } from './thread-errors.js';

parentPort?.on('message', async ({ script, task, port, paused, hasNews, stopFlag }: Assignment) => {
  const news = (wait?: boolean): unknown[] => {
    Atomics.wait(paused, 0, 1);
    if (wait) Atomics.wait(hasNews, 0, 0);
    Atomics.store(hasNews, 0, 0);
    const findings = [];
    for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port))
      findings.push(mail.message);
    return findings;
  };
  const member: Member<unknown> = {
    report: (finding) => port.postMessage({ finding }),
    news,
    hasNews,
    stopFlag,
  };
  const work = (await loadScript(script)) as (task: unknown, member: Member<unknown>) => unknown;
  port.postMessage(await answerOf(() => work(task, member)));
});
