/** One shared word that any thread may set, because a busy thread never sees a message. */
export type StopFlag = Int32Array;

/** A flag to pass as `stopFlag`. */
export function createStopFlag(): StopFlag {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** Ends every run that has the flag, with its best so far. */
export function raiseStopFlag(flag: StopFlag): void {
  Atomics.store(flag, 0, 1);
}

/** When anytime work must end. Plain data, so that it can be posted to another thread. */
export interface Deadline {
  /** Milliseconds since the epoch. */
  readonly at: number;
  readonly stopFlags: readonly StopFlag[];
}

export function deadlineIn(seconds: number, stopFlag?: StopFlag): Deadline {
  return { at: Date.now() + seconds * 1000, stopFlags: stopFlag ? [stopFlag] : [] };
}

/** A deadline for one step of the work: no later than its parent, and stopped with it. */
export function narrowed(parent: Deadline, seconds: number, stopFlag?: StopFlag): Deadline {
  return {
    at: Math.min(parent.at, Date.now() + seconds * 1000),
    stopFlags: stopFlag ? [...parent.stopFlags, stopFlag] : parent.stopFlags,
  };
}

export function isOver(deadline: Deadline): boolean {
  return Date.now() >= deadline.at || deadline.stopFlags.some((flag) => Atomics.load(flag, 0) !== 0);
}

export function secondsLeft(deadline: Deadline): number {
  return isOver(deadline) ? 0 : (deadline.at - Date.now()) / 1000;
}
