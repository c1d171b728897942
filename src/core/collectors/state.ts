import { settings } from '../settings';
import { now } from '../system/clock';

/** What every collector keeps. */
@unmanaged
class Collector {
  /** In nanoseconds, while `isTimed` is set. */
  totalTime: u64;
  longestPause: u64;
  lastPause: u64;
  /** Collect at every Nth allocation, and poison what is freed; 0 when off. */
  stress: u32;
  untilStress: u32;
  /** Smaller allocations do not count towards stress. */
  stressBytes: usize;
  /** Not zero during a collection, and while a callback that must not cause one runs. */
  busy: u32;
  isStarted: bool;
  isTimed: bool;
  /** Only an explicit request starts a collection. */
  isManual: bool;
}

export const collector = changetype<Collector>(memory.data(offsetof<Collector>(), 8));

/** @inline */
export function mayCollect(): bool {
  return !settings.disabled && !collector.busy;
}

/** @inline */
export function beginPause(): u64 {
  return collector.isTimed ? now() : 0;
}

export function endPause(began: u64): void {
  if (!began) return;
  const pause = now() - began;
  collector.lastPause = pause;
  collector.totalTime += pause;
  collector.longestPause = max(collector.longestPause, pause);
}
