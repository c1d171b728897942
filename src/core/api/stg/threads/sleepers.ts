// Delayed threads, in a binary heap by the time at which they wake.

import { VECTOR_BYTES, Vector } from '../../../blocks/vector';
import { now } from '../../../system/clock';
import { ask, capability, Request } from '../capability';
import { markObject } from '../heap/major';
import { requireMemory } from '../heap/old';
import { TOKEN } from '../objects';
import { options } from '../options';
import { Status, Thread, wake } from './thread';

@unmanaged
class Sleeper {
  time: u64;
  thread: Thread;
  unused: u32;
}

const sleepers = changetype<Vector<Sleeper>>(memory.data(VECTOR_BYTES));

/** A seeded schedule has a clock of its own, so that it can be replayed. */
const seededTime = memory.data(8, 8);

/** In nanoseconds. */
export function currentTime(): u64 {
  return options.seed ? load<u64>(seededTime) : now();
}

export function advanceSeededTime(nanoseconds: u64): void {
  store<u64>(seededTime, load<u64>(seededTime) + nanoseconds);
}

/** @inline */
function put(index: u32, time: u64, thread: Thread): void {
  sleepers.at(index).time = time;
  sleepers.at(index).thread = thread;
  thread.ticket = index;
}

/** Puts a sleeper in the gap at `index`, or as far above or below it as its time says. */
function settle(index: u32, time: u64, thread: Thread): void {
  for (; index && sleepers.at((index - 1) >> 1).time > time; index = (index - 1) >> 1) {
    const parent = sleepers.at((index - 1) >> 1);
    put(index, parent.time, parent.thread);
  }
  for (let child: u32 = 2 * index + 1; child < sleepers.length; child = 2 * index + 1) {
    if (child + 1 < sleepers.length && sleepers.at(child + 1).time < sleepers.at(child).time) child++;
    if (sleepers.at(child).time >= time) break;
    put(index, sleepers.at(child).time, sleepers.at(child).thread);
    index = child;
  }
  put(index, time, thread);
}

/** Longer delays, of centuries, are cut to this so that times do not wrap. */
const MOST_MICROSECONDS: i64 = 1 << 53;

export function delay(microseconds: i64): void {
  requireMemory(sleepers.reserve(sleepers.length + 1));
  const time = currentTime() + <u64>min(max<i64>(microseconds, 0), MOST_MICROSECONDS) * 1000;
  settle(sleepers.length++, time, capability.thread);
  capability.thread.status = <u8>Status.OnDelay;
  ask(Request.Block);
}

export function removeSleeper(thread: Thread): void {
  const last = sleepers.at(--sleepers.length);
  if (last.thread !== thread) settle(thread.ticket, last.time, last.thread);
}

/** @inline */
export function hasSleepers(): bool {
  return sleepers.length !== 0;
}

/** There must be a sleeper. @inline */
export function nextWakeTime(): u64 {
  return sleepers.at(0).time;
}

/** Returns whether it woke any. */
export function wakeSleepers(time: u64): bool {
  const count = sleepers.length;
  while (sleepers.length && nextWakeTime() <= time) {
    const thread = sleepers.at(0).thread;
    removeSleeper(thread);
    thread.value = TOKEN;
    wake(thread);
  }
  return sleepers.length !== count;
}

export function markSleepers(): void {
  for (let index: u32 = 0; index < sleepers.length; index++) markObject(changetype<usize>(sleepers.at(index).thread));
}
