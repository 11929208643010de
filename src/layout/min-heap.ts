/** A binary heap of integers by priority, in typed arrays: it is the inner loop of every path search. */
export class MinHeap {
  size: number = 0;
  private items: Int32Array = new Int32Array(256);
  private priorities: Float32Array = new Float32Array(256);

  push(item: number, priority: number): void {
    if (this.size === this.items.length) this.grow();
    const { items, priorities } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (priorities[parent] <= priority) break;
      items[at] = items[parent];
      priorities[at] = priorities[parent];
      at = parent;
    }
    items[at] = item;
    priorities[at] = priority;
  }

  pop(): number {
    const { items, priorities } = this;
    const least = items[0];
    const size = --this.size;
    const priority = priorities[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && priorities[child + 1] < priorities[child]) child++;
      if (priorities[child] >= priority) break;
      items[at] = items[child];
      priorities[at] = priorities[child];
      at = child;
    }
    items[at] = items[size];
    priorities[at] = priority;
    return least;
  }

  private grow(): void {
    const { items, priorities } = this;
    this.items = new Int32Array(2 * items.length);
    this.priorities = new Float32Array(2 * items.length);
    this.items.set(items);
    this.priorities.set(priorities);
  }
}
