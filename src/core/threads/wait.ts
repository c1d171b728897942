// Waiting for a word to change. Every wait has a limit, so a waker that dies delays its sleepers and no more.

import { stillWaiting } from '#mutators';
import { Mutator, self } from './mutator';

/** Some tens of microseconds, which is what it costs to sleep and be woken. */
const SPINS: u32 = 20000;

/** About as many reads as take a microsecond. */
const SPINS_PER_MICROSECOND: u32 = 1000;

const USUAL_PATIENCE: u32 = 50000;
const TIMED_OUT = 2;

/** Returns whether the word stopped being `value` within a short time. */
export function spinWhile(address: usize, value: i32, spins: u32 = SPINS): bool {
  for (; spins; spins--) if (atomic.load<i32>(address) !== value) return true;
  return false;
}

/** Sleeps until the word is not `value`, or this thread is woken or out of patience with `other`. */
export function sleepWhile(address: usize, value: i32, other: Mutator): void {
  const patience = self().patience ? self().patience : USUAL_PATIENCE;
  const isLate = self().neverSleeps
    ? !spinWhile(address, value, patience * SPINS_PER_MICROSECOND)
    : <i32>atomic.wait<i32>(address, value, <i64>patience * 1000) === TIMED_OUT;
  if (isLate) stillWaiting(other);
}

/** @inline */
export function wakeAll(address: usize): void {
  atomic.notify(address, i32.MAX_VALUE);
}
