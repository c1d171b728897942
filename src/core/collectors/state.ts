import { record } from '../recording/recorder';
import { Record } from '../recording/records';
import { settings } from '../settings';
import { now } from '../system/clock';

/** What a caller wants of a collector. */
export enum Goal {
  /** Free all that is unreachable now. */
  Full,
  /** The program has allocated enough for the next piece of work. */
  Due,
  /** Do one piece of work although none is due. */
  Idle,
  /** Do whatever exposes the most faults. */
  Stress,
}

/** What every collector keeps. */
@unmanaged
class Collector {
  /** In nanoseconds. A pause is a whole collection, or one step of an incremental one. */
  totalTime: u64;
  longestPause: u64;
  /** All pauses since the last collection ended, and all that belonged to it. */
  currentTime: u64;
  lastTime: u64;
  /** The collector wants to be asked again once this much has been allocated since the last collection. */
  due: u64;
  /** Collect at every Nth allocation, and poison what is freed; 0 when off. */
  stress: u32;
  untilStress: u32;
  /** Smaller allocations do not count towards stress. */
  stressBytes: usize;
  /** Not zero during a pause, and while a callback that must not cause one runs. */
  busy: u32;
  isStarted: bool;
  /** Only an explicit request starts a collection. */
  isManual: bool;
  /** The next allocation is to do a piece of work, however little has been allocated. */
  isUrged: bool;
  /** Holes are one cell long, so that every allocation takes the slow path. */
  isOneByOne: bool;
  /** From the first mark of a collection to its last. The mark stack may hold objects, and no group may be freed. */
  isTracing: bool;
  /** The collection under way, or else the last one, left the old objects alone. */
  isMinor: bool;
  /** The next collection cannot be a minor one: old objects may be white, for example. */
  needsFull: bool;
}

export const collector = changetype<Collector>(memory.data(offsetof<Collector>(), 8));

/** @inline */
export function mayCollect(): bool {
  return !settings.disabled && !collector.busy;
}

export function beginPause(): u64 {
  collector.busy++;
  record(Record.PauseStart);
  return now();
}

/** Counts the time since `began`. The caller ends the pause itself, once its callbacks have run. */
export function countPause(began: u64): void {
  const pause = now() - began;
  collector.currentTime += pause;
  collector.totalTime += pause;
  collector.longestPause = max(collector.longestPause, pause);
}
