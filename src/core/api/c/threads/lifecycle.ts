// The link pass calls these as threads start and end, and as they go to and from JavaScript. None has a spill frame.

import { lockHeap, unlockHeap } from '#threads';
import { takeMetadata } from '../../../blocks/allocator';
import { fail, printError } from '../../../system/console';
import { ownerOf } from '../../../threads/lock';
import { State, self, stateOf } from '../../../threads/mutator';
import { isStopWanted, park, safepoint, stopper, unpark } from '../../../threads/safepoint';
import { abandon, heapLock, register, unregister } from '../../../threads/world';
import { ensureStarted } from '../start';
import { whileWaiting } from './hooks';
import { holdOutputWhileStopped } from './output';
import { createThread, serveOtherThreads } from './program';
import { findThread, ownThread, Thread, threads } from './thread';

export const mostGlobalBytes: usize = 512;

/** In microseconds. Others may be waiting for the main thread to make a call for them. */
const MAIN_PATIENCE: u32 = 1000;

const mainThread = changetype<Thread>(memory.data(<i32>offsetof<Thread>() + <i32>mostGlobalBytes, 64));

/** Where the spill frames go of the little code that a worker runs between two threads. Nothing reads them. */
export const idleSpillStack = memory.data(2048, 16);

let isInHost: bool = false;
let announcesNext: bool = false;

/** False on a worker that is between two threads. */
export function isMutator(): bool {
  return changetype<usize>(self()) !== 0;
}

/** Before a call of the host, and before any wait. */
export function leaveProgram(): void {
  if (!isMutator() || isInHost) return;
  isInHost = true;
  park();
}

/** Returns whether the thread was in the host. */
export function enterProgram(): bool {
  if (!isInHost) return false;
  isInHost = false;
  unpark();
  return true;
}

export function beginWait(timeout: i64): void {
  const own = changetype<usize>(self());
  if (timeout < 0 && own && atomic.load<usize>(stopper) === own) {
    fail(text`ecru: a thread waits, for a lock or for output, while it has all the others stopped\n`);
  }
  leaveProgram();
}

export function poll(): void {
  if (isMutator()) safepoint();
}

export function tendThreads(): void {
  if (threads.hasCrashed) {
    if (ownThread().isMain) printError(text`ecru: a thread has crashed, so the collector cannot go on\n`);
    unreachable();
  }
  if (!ownThread().isMain || stateOf(self()) !== State.Parked || isStopWanted()) return;
  unpark();
  serveOtherThreads();
  park();
}

function begin(thread: Thread, low: usize, high: usize): void {
  thread.stackLow = low;
  thread.stackHigh = high;
  thread.tls = 0;
  thread.isAlive = true;
  register(thread);
  leaveProgram();
}

export function mainThreadStarts(low: usize, high: usize): void {
  store<u32>(whileWaiting, pointerTo(tendThreads));
  holdOutputWhileStopped();
  threads.records = mainThread;
  mainThread.globals = changetype<usize>(mainThread) + offsetof<Thread>();
  mainThread.patience = MAIN_PATIENCE;
  mainThread.isMain = true;
  mainThread.isAnnounced = true;
  begin(mainThread, low, high);
}

/** Emscripten is about to set up a thread. The main one is a mutator by then. */
export function threadIsNamed(handle: usize, maySleep: i32): void {
  if (ownThread() !== mainThread) return;
  mainThread.handle = handle;
  mainThread.neverSleeps = !maySleep;
}

function addRecord(): Thread | null {
  const thread = changetype<Thread>(takeMetadata(offsetof<Thread>() + mostGlobalBytes));
  if (!changetype<usize>(thread)) return null;
  thread.globals = changetype<usize>(thread) + offsetof<Thread>();
  thread.nextRecord = threads.records;
  atomic.store<usize>(changetype<usize>(threads), changetype<usize>(thread));
  return thread;
}

/** Returns false when there is no memory for its record. The main thread repeats the call for a thread of another's. */
export function threadIsCreated(handle: usize, argument: usize): bool {
  if (findThread(handle)) return true;
  const isAnnounced = announcesNext;
  announcesNext = false;
  const took = lockHeap();
  ensureStarted();
  let thread = findThread(0);
  if (!thread) thread = addRecord();
  if (thread) {
    thread.carried = argument;
    thread.isAnnounced = isAnnounced;
    thread.handle = handle;
  }
  unlockHeap(took);
  return thread !== null;
}

export function threadStarts(handle: usize, low: usize, high: usize): void {
  const thread = handle ? findThread(handle) : null;
  if (thread) begin(thread, low, high);
}

export function threadHasTls(tls: usize): void {
  if (isMutator()) ownThread().tls = tls;
}

export function threadHasResult(result: usize): void {
  if (isMutator()) ownThread().carried = result;
}

export function threadEnds(): void {
  const thread = ownThread();
  if (!changetype<usize>(thread)) return;
  unregister();
  thread.isAlive = false;
}

/** It takes no lock, since the main thread serves no other during it. */
export function threadIsFreed(handle: usize): void {
  const thread = findThread(handle);
  if (!thread) return;
  // `pthread_kill` has ended its worker.
  if (thread.isAlive && ownerOf(heapLock) === changetype<usize>(thread)) threads.hasCrashed = true;
  else if (thread.isAlive) abandon(thread);
  thread.carried = 0;
  atomic.store<usize>(changetype<usize>(thread) + offsetof<Thread>('handle'), 0);
}

export function threadCrashes(): void {
  threads.hasCrashed = true;
}

export function GC_pthread_create(handle: usize, attributes: usize, routine: u32, argument: usize): i32 {
  announcesNext = true;
  const result = createThread(handle, attributes, routine, argument);
  announcesNext = false;
  return result;
}
