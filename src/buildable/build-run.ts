// One search for a buildable lattice. The calling thread only checks layouts and passes on the news.
import type { Worker } from 'node:worker_threads';
import { meetsDelay } from '../lattice/critical-path.js';
import type { Lattice } from '../lattice/lattice.js';
import type { Refutation } from '../lattice/lower-bound.js';
import { verify } from '../lattice/verify.js';
import { checkLayout } from '../layout/check-layout.js';
import type { Layout } from '../layout/layout.js';
import { combLayout } from '../layout/stretch/comb-layout.js';
import { isop } from '../logic/isop.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { isWide } from '../logic/wide-function.js';
import { withinLimits } from '../support/atlas-error.js';
import { startThread } from '../support/start-thread.js';
import { constantOf, coversOf, requireCover } from '../wide/any-function.js';
import { busLayout } from './bus-layout.js';
import type { ExplorerNews, ExplorerReport, ExplorerTask } from './explorer-thread.js';
import { Front } from './front.js';
import { extentOf, type Goal } from './goal.js';

/** What is wrong with a layout of the function, if anything. */
export function faultOf(layout: Layout, fn: AnyFunction): string | undefined {
  const logic = verify(layout.lattice, fn);
  if (!logic.valid) return `Its lattice differs from the function at minterm ${logic.counterexample}.`;
  const wiring = checkLayout(layout, fn.inputs);
  return wiring.valid ? undefined : wiring.message;
}

export class BuildRun {
  readonly front: Front;
  /** Whether it is proved that no layout costs less than the best. */
  optimal: boolean = false;
  failure: unknown;
  least?: Lattice;
  private readonly explorers: Worker[] = [];

  constructor(
    private readonly fn: AnyFunction,
    private readonly goal: Goal,
    private readonly onLayout: (layout: Layout) => void,
  ) {
    this.front = new Front(goal);
  }

  /** Keeps the layout if the front wants it, it is surely within the delay limit, and it is not too large to verify. */
  offer(layout: Layout | null): void {
    const { maxDelay } = this.goal;
    if (!layout || !this.front.wants(extentOf(layout))) return;
    if (maxDelay !== undefined && !meetsDelay(layout.lattice, maxDelay)) return;
    const fault = withinLimits(() => faultOf(layout, this.fn));
    if (fault === null) return;
    if (fault) throw new Error(`An engine made a faulty layout. ${fault}`);
    this.front.add(layout);
    this.tell({ layout });
    this.onLayout(layout);
  }

  /** Takes the least lattice so far. Until there is a layout, it tries those that take no search. */
  learn(least: Lattice): void {
    const isFirst = !this.least;
    this.least = least;
    this.tell({ least });
    if (constantOf(this.fn) !== null) {
      this.offer({ lattice: least, layers: [] });
      this.optimal = true;
    }
    if (!this.front.best) this.offer(combLayout(least));
    if (!this.front.best && isFirst)
      this.offer(
        withinLimits(() =>
          busLayout(isWide(this.fn) ? requireCover(coversOf(this.fn).cover) : isop(this.fn)),
        ),
      );
  }

  /** Brings the explorers up to that many. The run must have a lattice. */
  staff(count: number, seed: number, refuted: readonly Refutation[]): void {
    const { fn, goal, front, explorers } = this;
    while (explorers.length < count) {
      const task: ExplorerTask = {
        fn,
        goal,
        seed: seed + 0x3c6ef35f * explorers.length,
        least: this.least as Lattice,
        layouts: front.layouts,
        refuted,
      };
      const explorer = startThread('dist/src/buildable/explorer-thread.js', { workerData: task });
      explorer.on('message', (report: ExplorerReport) => this.hear(report));
      explorer.on('error', (error) => this.fail(error));
      explorers.push(explorer);
    }
  }

  async stop(): Promise<void> {
    await Promise.all(this.explorers.map((explorer) => explorer.removeAllListeners('message').terminate()));
  }

  private hear(report: ExplorerReport): void {
    try {
      if ('layout' in report) this.offer(report.layout);
      else this.optimal = true;
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    this.failure ??= error;
  }

  private tell(news: ExplorerNews): void {
    for (const explorer of this.explorers) explorer.postMessage(news);
  }
}
