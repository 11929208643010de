// An explorer runs on a thread of its own, so that it can be ended at any moment.
import { once } from 'node:events';
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { boundFacts } from '../lattice/bound-facts.js';
import type { Lattice } from '../lattice/lattice.js';
import type { Refutation } from '../lattice/lower-bound.js';
import type { Layout } from '../layout/layout.js';
import { Stretcher } from '../layout/stretch/stretcher.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { seededRandom } from '../support/random.js';
import { Explorer } from './explorer.js';
import { Front } from './front.js';
import { extentOf, type Goal } from './goal.js';
import { canWalk } from './joint-walk.js';
import { OpenShapes } from './open-shapes.js';

export interface ExplorerTask {
  readonly fn: AnyFunction;
  readonly goal: Goal;
  readonly seed: number;
  /** The least lattice so far, which need not be wirable. */
  readonly least: Lattice;
  readonly layouts: readonly Layout[];
  readonly refuted: readonly Refutation[];
}

export type ExplorerNews = { readonly least: Lattice } | { readonly layout: Layout };

/** `optimal` says that no layout can cost less than the best that the thread knows of. */
export type ExplorerReport = { readonly layout: Layout } | { readonly optimal: true };

async function explore(task: ExplorerTask, port: MessagePort): Promise<void> {
  const { fn, goal } = task;
  const random = seededRandom(task.seed);
  const shapes = new OpenShapes(boundFacts(fn), task.refuted, goal);
  const front = new Front(goal);
  const report = (message: ExplorerReport): void => port.postMessage(message);
  let { least } = task;
  let explorer: Explorer | undefined;
  const hear = (news: ExplorerNews): void => {
    if ('least' in news) least = news.least;
    else if (front.add(news.layout) && shapes.isLeast(extentOf(front.best as Layout)))
      report({ optimal: true });
  };
  const listen = (): Lattice => {
    for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port)) hear(mail.message);
    return least;
  };
  for (const layout of task.layouts) hear({ layout });

  for (;;) {
    if (canWalk(fn, listen())) {
      explorer ??= new Explorer(fn, goal, shapes, front, least, random);
      const layout = explorer.takeTurn(listen);
      if (!layout) continue;
      report({ layout });
      hear({ layout });
      continue;
    }
    // Too large for the search's moves: it can only be stretched, until a smaller one comes.
    const large = least;
    const isOutdated = (): boolean => listen() !== large;
    new Stretcher(large, random, isOutdated, ({ layout }) => report({ layout })).run();
    while (least === large) hear((await once(port, 'message'))[0]);
  }
}

await explore(workerData, parentPort as MessagePort);
