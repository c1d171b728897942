// A blocked thread is no root. If a major collection does not reach it, nothing can wake it, so it gets an exception.

import { IS_PARALLEL } from '#capabilities';
import { isWhite } from '../../../spaces/objects';
import { capabilityAt, capabilityCount } from '../capabilities/all';
import { reader } from '../capabilities/reader';
import { blockedIndefinitelyOnMVar, blockedIndefinitelyOnSTM, nonTermination } from '../closures';
import { markObject } from '../heap/major';
import { interrupt } from './exceptions';
import { markSleepers } from './sleepers';
import { markCallers } from './tasks';
import { Status, Thread, Threads, threads } from './thread';

const hasDeadlocked = memory.data(1);

export function markThreadRoots(): void {
  for (let number: u32 = 0; number < capabilityCount(); number++) {
    const each = capabilityAt(number);
    each.spareChunk = 0;
    markObject(changetype<usize>(each.thread));
    markObject(each.runnable);
  }
  if (IS_PARALLEL) markObject(reader.waiters);
  markSleepers();
  markCallers();
}

/** Marks the threads that have not been reached, without draining, and drops from the list those that have ended. */
export function findDeadlocked(): void {
  let link = changetype<usize>(threads) + offsetof<Threads>('newest');
  for (let thread = threads.newest; thread; thread = (<Thread>thread).older) {
    if (thread.hasEnded) continue;
    store<Thread>(link, thread);
    link = changetype<usize>(thread) + offsetof<Thread>('older');
    if (!isWhite(changetype<usize>(thread))) continue;
    thread.isDeadlocked = true;
    store<bool>(hasDeadlocked, true);
    markObject(changetype<usize>(thread));
  }
  store<usize>(link, 0);
}

/** Returns 0 for a thread that waits to throw: its target is deadlocked too, and will move. */
export function exceptionFor(status: Status): usize {
  if (status === Status.OnMVar || status === Status.OnMVarRead) return blockedIndefinitelyOnMVar;
  return status === Status.OnStm ? blockedIndefinitelyOnSTM : status === Status.OnBlackHole ? nonTermination : 0;
}

/** Runs after the collection, since it allocates. */
export function interruptDeadlocked(): void {
  if (!load<bool>(hasDeadlocked)) return;
  store<bool>(hasDeadlocked, false);
  for (let thread = threads.newest; thread; thread = (<Thread>thread).older) {
    const exception: usize = thread.isDeadlocked ? exceptionFor(<Status>thread.status) : 0;
    thread.isDeadlocked = false;
    if (exception) interrupt(thread, exception);
  }
}
