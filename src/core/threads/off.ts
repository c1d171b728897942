// What `#threads` stands for in a core that one thread runs. See on.ts.

export const HAS_THREADS: bool = false;

/** @inline */
export function lockHeap(): bool {
  return false;
}

/** @inline */
export function unlockHeap(_took: bool): void {}

/** @inline */
export function dropHeapLock(): bool {
  return false;
}

/** @inline */
export function retakeHeapLock(_dropped: bool): void {}

/** @inline */
export function stopWorld(): void {}

/** @inline */
export function startWorld(): void {}
