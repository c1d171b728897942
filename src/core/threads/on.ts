// What `#threads` stands for in a core whose memory is shared.

import { acquire, holds, release } from './lock';
import { heapLock, world } from './world';

export { startWorld, stopWorld } from './world';

export const HAS_THREADS: bool = true;

/** Takes the heap lock, unless this thread holds it. Returns what `unlockHeap` needs. It is a safepoint. */
export function lockHeap(): bool {
  if (holds(heapLock)) return false;
  acquire(heapLock);
  return true;
}

/** @inline */
export function unlockHeap(took: bool): void {
  if (took) release(heapLock);
}

/** Lets go of the lock for a call of the program's code, which may block or never return. */
export function dropHeapLock(): bool {
  if (!holds(heapLock) || world.stops) return false;
  release(heapLock);
  return true;
}

/** @inline */
export function retakeHeapLock(dropped: bool): void {
  if (dropped) acquire(heapLock);
}
