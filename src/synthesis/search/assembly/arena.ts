// Memory is handed out from the bottom up: first for the function, then for the shape in hand.
let top: usize = 0;
/** Memory from here up is still zero, and takes no room until it is written. */
let untouched: usize = 0;

export function arenaTop(): usize {
  return top;
}

/** Gives back everything from `mark` up, or everything when it is 0. */
export function release(mark: usize): void {
  top = mark === 0 ? (__heap_base + 63) & ~63 : mark;
}

/** Zeroed, and aligned to a cache line. */
export function reserve(bytes: usize): usize {
  const start = top;
  top = (top + bytes + 63) & ~63;
  const missing = <i32>((top + 0xffff) >> 16) - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  if (start < untouched) memory.fill(start, 0, bytes);
  untouched = max(untouched, top);
  return start;
}
