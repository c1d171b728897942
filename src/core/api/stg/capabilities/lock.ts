// One lock guards the scheduler and the old generation's allocator. A capability holds it at all times but while it
// runs compiled code, is idle, or waits for a collection. Compiled code takes it around most calls to the runtime.
//
// Such code has pointers in its locals, so waiting for this lock is no safepoint, and nobody who holds it waits for the
// others to stop.

import { IS_PARALLEL } from '#capabilities';
import { acquire, acquireWithoutParking, Lock, release } from '../../../threads/lock';
import { isStopWanted, safepoint } from '../../../threads/safepoint';
import { heapLock, startWorld, stopWorld } from '../../../threads/world';

const runtimeLock = changetype<Lock>(memory.data(64, 64));

/** How many times this capability has taken it. */
let depth: u32 = 0;

/** @inline */
export function lockRuntime(): void {
  if (IS_PARALLEL && !depth++) acquireWithoutParking(runtimeLock);
}

/** @inline */
export function unlockRuntime(): void {
  if (IS_PARALLEL && !--depth) release(runtimeLock);
}

/** Lets another capability collect, if one is waiting to. */
export function allowCollection(): void {
  if (!isStopWanted()) return;
  unlockRuntime();
  safepoint();
  lockRuntime();
}

/** Waits for this capability's turn to collect. Others may collect meanwhile. */
export function claimCollection(): void {
  unlockRuntime();
  acquire(heapLock);
  lockRuntime();
}

export function stopOthers(): void {
  unlockRuntime();
  stopWorld();
  lockRuntime();
}

/** They go on once the caller has let go of the runtime's lock. */
export function endCollection(hasStopped: bool): void {
  if (hasStopped) startWorld();
  release(heapLock);
}
