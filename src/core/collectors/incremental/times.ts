// The pause target, and the time that each phase has taken.

import { settings } from '../../settings';
import { now } from '../../system/clock';
import { PHASE_COUNT, Phase } from './phases';

/** In nanoseconds. */
@unmanaged
export class PhaseTimes {
  total: u64;
  /** The longest that the phase ran without a chance to stop. */
  longest: u64;
  /** How many pieces it ran in. */
  count: u64;
}

const times = memory.data(PHASE_COUNT * <i32>offsetof<PhaseTimes>(), 8);

/** @inline */
export function timesOf(phase: Phase): PhaseTimes {
  return changetype<PhaseTimes>(times + <usize>phase * offsetof<PhaseTimes>());
}

/** Counts the time from `since` for a phase, and returns the time. */
export function countPhase(phase: Phase, since: u64): u64 {
  const time = now();
  const record = timesOf(phase);
  record.total += time - since;
  record.longest = max(record.longest, time - since);
  record.count++;
  return time;
}

/** A step shorter than this would spend its time on starting and stopping. */
const LEAST_TARGET: u64 = 20_000;

/** In nanoseconds. */
export function pauseTarget(): u64 {
  return max(<u64>settings.timeLimit * 1_000_000 + settings.timeLimitNanoseconds, LEAST_TARGET);
}
