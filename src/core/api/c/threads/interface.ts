// What gc.h declares under GC_THREADS. A core without threads has it too, for the one thread that there is.

import { HAS_THREADS, lockHeap, startWorld, stopWorld, unlockHeap } from '#threads';
import { Event } from '../../../collectors/events';
import { holds } from '../../../threads/lock';
import { Mutator } from '../../../threads/mutator';
import { heapLock, world } from '../../../threads/world';
import { abortWith } from '../callbacks';
import { DUPLICATE, SUCCESS } from '../results';
import { ensureStarted } from '../start';
import { releaseOutput } from './output';
import { ownThread, Thread } from './thread';

const THREAD_SUSPENDED = 10;
const THREAD_UNSUSPENDED = 11;

const onThreadEvent = memory.data(4);

export function GC_set_on_thread_event(procedure: u32): void {
  store<u32>(onThreadEvent, procedure);
}

export function GC_get_on_thread_event(): u32 {
  return load<u32>(onThreadEvent);
}

/** Tells the program of each thread that an event of the collector has stopped or started. */
export function notifyOfThreads(event: Event): void {
  const procedure = GC_get_on_thread_event();
  if (!procedure || (event !== Event.PostStopWorld && event !== Event.PostStartWorld)) return;
  for (let mutator = world.first; mutator; mutator = (<Mutator>mutator).next) {
    const thread = changetype<Thread>(mutator);
    if (thread === ownThread() || !thread.isAnnounced) continue;
    call_indirect<void>(
      procedure,
      event === Event.PostStopWorld ? THREAD_SUSPENDED : THREAD_UNSUSPENDED,
      thread.handle,
    );
  }
}

export function GC_allow_register_threads(): void {
  ensureStarted();
}

export function GC_thread_is_registered(): i32 {
  return HAS_THREADS ? i32(ownThread().isAnnounced) : 1;
}

/** The collector knows every thread anyway. This and the next only keep the answers that programs expect. */
export function GC_register_my_thread(_base: usize): i32 {
  if (GC_thread_is_registered()) return DUPLICATE;
  if (HAS_THREADS) ownThread().isAnnounced = true;
  return SUCCESS;
}

export function GC_unregister_my_thread(): i32 {
  if (HAS_THREADS) ownThread().isAnnounced = false;
  return SUCCESS;
}

export function GC_call_with_alloc_lock(procedure: u32, data: usize): usize {
  const took = lockHeap();
  const result = call_indirect<usize>(procedure, data);
  unlockHeap(took);
  return result;
}

export function GC_alloc_lock(): void {
  if (HAS_THREADS && !lockHeap()) abortWith(text`ecru: this thread holds the allocation lock already`);
}

export function GC_alloc_unlock(): void {
  if (HAS_THREADS && !holds(heapLock)) abortWith(text`ecru: this thread does not hold the allocation lock`);
  unlockHeap(true);
}

export function GC_stop_world_external(): void {
  GC_alloc_lock();
  stopWorld();
}

export function GC_start_world_external(): void {
  if (!HAS_THREADS) return;
  if (!holds(heapLock) || !world.stops) abortWith(text`ecru: this thread has not stopped the world`);
  startWorld();
  releaseOutput();
  unlockHeap(true);
}

/** Threads stop at safepoints, and no signal is used. */
export function GC_get_suspend_signal(): i32 {
  return -1;
}

export function GC_set_suspend_signal(_signal: i32): void {}

export { GC_get_suspend_signal as GC_get_thr_restart_signal, GC_set_suspend_signal as GC_set_thr_restart_signal };
