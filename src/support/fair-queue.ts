/** A linked list, since taking the first of a long array moves all the rest. */
interface Waiter {
  readonly start: () => void;
  next?: Waiter;
}

/** Lets `capacity` pieces of work run at once, at most `share` of them for one party. Parties take turns. */
export class FairQueue {
  private busy: number = 0;
  private readonly running: Map<string, number> = new Map();
  /** In the order of their turns. */
  private readonly waiting: Map<string, { first: Waiter; last: Waiter }> = new Map();

  constructor(
    private readonly capacity: number,
    private readonly share: number,
  ) {}

  async run<Result>(party: string, work: () => PromiseLike<Result>): Promise<Result> {
    await new Promise<void>((start) => {
      const [waiter, line] = [{ start }, this.waiting.get(party)];
      if (line) line.last.next = waiter;
      this.waiting.set(party, { first: line?.first ?? waiter, last: waiter });
      this.startNext();
    });
    try {
      return await work();
    } finally {
      this.count(party, -1);
      const line = this.waiting.get(party);
      if (line && this.waiting.delete(party)) this.waiting.set(party, line);
      this.startNext();
    }
  }

  private count(party: string, change: number): void {
    const count = (this.running.get(party) ?? 0) + change;
    this.busy += change;
    if (count > 0) this.running.set(party, count);
    else this.running.delete(party);
  }

  private startNext(): void {
    if (this.busy >= this.capacity) return;
    for (const [party, line] of this.waiting) {
      if ((this.running.get(party) ?? 0) >= this.share) continue;
      this.count(party, 1);
      line.first.start();
      this.waiting.delete(party);
      if (line.first.next) this.waiting.set(party, { ...line, first: line.first.next });
      return;
    }
  }
}
