// A mutator's side of the handshake. It writes its state and then reads `stopper`; the thread that stops the world
// writes `stopper` and then reads each state. All four are sequentially consistent, so one sees the other.

import { saveRoots } from '#mutators';
import { Mutator, State, self, stateOf } from './mutator';
import { sleepWhile, spinWhile, wakeAll } from './wait';

/** The mutator that has stopped the world or is stopping it, or 0. Polls read it, so it has a cache line to itself. */
export const stopper = memory.data(64, 64);

/** How often the world has been started. Held mutators sleep on it. */
const starts = stopper + 4;

/** A function `() => void` for held mutators to run, or 0. */
const chore = stopper + 8;

/** Whether another mutator wants the world stopped. @inline */
export function isStopWanted(): bool {
  const mutator = atomic.load<usize>(stopper);
  return mutator !== 0 && mutator !== changetype<usize>(self());
}

/** From here until `unpark`, no collection waits for this thread, and it must not touch the heap. */
export function park(): void {
  const own = changetype<usize>(self());
  saveRoots(self());
  atomic.store<i32>(own, State.Parked);
  if (atomic.load<usize>(stopper)) wakeAll(own);
}

/** Returns whether it could. */
function tryToRun(own: usize): bool {
  atomic.store<i32>(own, State.Running);
  if (!isStopWanted()) return true;
  atomic.store<i32>(own, State.Held);
  wakeAll(own);
  return false;
}

/** Waits while the world is stopped. */
export function unpark(): void {
  const own = changetype<usize>(self());
  if (tryToRun(own)) return;
  while (true) {
    const seen = atomic.load<i32>(starts);
    // Once `startWorld` has made it run, it goes on to its next safepoint even if the world is stopping again.
    if (stateOf(self()) === State.Running) return;
    const work = atomic.load<u32>(chore);
    if (work) call_indirect<void>(work);
    const other = atomic.load<usize>(stopper);
    if (!other && tryToRun(own)) return;
    if (other && !spinWhile(starts, seen)) sleepWhile(starts, seen, changetype<Mutator>(other));
  }
}

export function wakeHeld(): void {
  atomic.add<i32>(starts, 1);
  wakeAll(starts);
}

export function offerChore(pointer: u32): void {
  atomic.store<u32>(chore, pointer);
  if (pointer) wakeHeld();
}

/** Lets a collection happen here, if another mutator is waiting to start one. */
export function safepoint(): void {
  if (!isStopWanted()) return;
  saveRoots(self());
  unpark();
}
