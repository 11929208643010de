// A search runs on a thread of its own, so that it can be ended at any moment, however long a sweep is.
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import type { Refutation } from '../../lattice/lower-bound.js';
import { boundFacts, boundFrom, shapeVerdict } from '../../lattice/structural-bound.js';
import type { AnyFunction } from '../../logic/wide-function.js';
import type { ProverEvent } from '../proof/prover.js';
import { partsToSearch } from '../structure/structure.js';
import { StructuredSearch } from '../structure/structured-search.js';
import type { SearchProblem } from './frontier.js';
import { specificationOf } from './specification-of.js';
import { PARTS } from './tuning.js';

export interface SearchTask extends Omit<SearchProblem, 'specification' | 'isOpen'> {
  readonly fn: AnyFunction;
  readonly refuted: readonly Refutation[];
  readonly mostMoves: number;
  /** Shared memory, to which every thread adds the moves that it makes. */
  readonly moves: BigInt64Array;
  /** Shared memory: the thread rests while this holds 1. */
  readonly resting: Int32Array;
}

export type SearchNews = { readonly lattice: Lattice } | { readonly refutation: Refutation };

function search(task: SearchTask, port: MessagePort): void {
  const { maxDelay, shape, mostMoves } = task;
  const report = (event: ProverEvent): void => port.postMessage(event);
  const facts = boundFacts(task.fn);
  const refuted = [...task.refuted];
  const isOpen = (target: Shape): boolean => shapeVerdict(facts, refuted, target, maxDelay) === 'open';
  report({ kind: 'bound', bound: boundFrom(facts, refuted, maxDelay) });
  if (shape && !isOpen(shape)) return;
  // Composing makes long paths, and a small lattice is found sooner whole.
  const hasUseForParts = maxDelay === undefined && areaOf(task.start) > PARTS.mostWholeArea;
  const searcher = new StructuredSearch(
    { ...task, specification: specificationOf(task.fn), isOpen },
    hasUseForParts ? partsToSearch(task.fn) : null,
  );
  while (searcher.moves < mostMoves) {
    Atomics.wait(task.resting, 0, 1);
    for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port)) {
      const news: SearchNews = mail.message;
      if ('lattice' in news) searcher.learn(news.lattice);
      else refuted.push(news.refutation);
    }
    const before = searcher.moves;
    const outcome = searcher.takeTurn(mostMoves - before);
    Atomics.add(task.moves, 0, BigInt(searcher.moves - before));
    if (outcome === 'exhausted') return;
    if (outcome) report({ kind: 'lattice', lattice: outcome });
  }
}

search(workerData, parentPort as MessagePort);
