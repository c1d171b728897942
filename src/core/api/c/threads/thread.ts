// A C program's threads, and their roots. Every thread is a mutator from its start to its end, whatever made it.

import { HAS_THREADS } from '#threads';
import { tally } from '../../../spaces/tally';
import { Mutator, State, self, stateOf } from '../../../threads/mutator';
import { world } from '../../../threads/world';
import { markAmbiguous } from '../../../tracing/mark';
import { stackHigh, stackLow } from '../program';
import { markSpillFrames } from '../spill-frames';
import { markStackWords } from '../stack-words';
import { SavedThread } from './hooks';
import { globalBytes, keysOffset, tlsBytes } from './program';

/** PTHREAD_KEYS_MAX pointers. */
const KEYS_BYTES: usize = 128 * 4;

/** The copy of its globals follows it. */
@unmanaged
export class Thread extends SavedThread {
  /** Its `pthread_t`, from its creation until it is joined or, if detached, gone. Then the record is free. */
  handle: usize;
  /** Records are only ever added to this list, so it can be read without the lock. */
  nextRecord: Thread | null;
  /** Its argument, and at last its result. */
  carried: usize;
  stackLow: usize;
  stackHigh: usize;
  tls: usize;
  /** A `struct GC_stack_base`. */
  stackBase: usize;
  /** From its start to its end. */
  isAlive: bool;
  /** Whether the program takes it for registered. */
  isAnnounced: bool;
  /** Whether it is the one that runs the calls which the others cannot make themselves. */
  isMain: bool;
}

@unmanaged
class Threads {
  /** It comes first. */
  records: Thread | null;
  /** Set once one has trapped, and so may never come to a safepoint. */
  hasCrashed: bool;
}

export const threads = changetype<Threads>(memory.data(offsetof<Threads>()));

/** @inline */
export function ownThread(): Thread {
  return changetype<Thread>(self());
}

/** @inline */
export function ownStackLow(): usize {
  return HAS_THREADS ? ownThread().stackLow : stackLow;
}

/** @inline */
export function ownStackHigh(): usize {
  return HAS_THREADS ? ownThread().stackHigh : stackHigh;
}

export function findThread(handle: usize): Thread | null {
  let thread = threads.records;
  while (thread && (thread.handle !== handle || stateOf(<Thread>thread) === State.Dead)) thread = thread.nextRecord;
  return thread;
}

function markWords(start: usize, bytes: usize): void {
  for (let slot = start; slot + 4 <= start + bytes; slot += 4) markAmbiguous(load<usize>(slot), slot);
}

function markParked(thread: Thread): void {
  markStackWords(thread.stackPointer, thread.stackHigh);
  markSpillFrames(thread.stackLow, thread.spillTop);
  markWords(thread.globals, globalBytes);
}

/** All but the stack, the spill frames and the globals of the thread that collects. The world must be stopped. */
export function markThreads(): void {
  for (let thread = threads.records; thread; thread = (<Thread>thread).nextRecord) {
    if (thread.handle) markAmbiguous(thread.carried, 0);
  }
  for (let mutator = world.first; mutator; mutator = (<Mutator>mutator).next) {
    const thread = changetype<Thread>(mutator);
    if (stateOf(thread) === State.Dead) continue;
    if (thread !== ownThread()) markParked(thread);
    if (thread.tls) markWords(thread.tls, tlsBytes);
    const keys: usize = keysOffset && thread.handle ? load<usize>(thread.handle + keysOffset) : 0;
    if (keys) markWords(keys, KEYS_BYTES);
  }
}

/** Counts what `markThreads` reads towards the cost of a collection. */
export function countThreadRoots(): void {
  for (let mutator = world.first; mutator; mutator = (<Mutator>mutator).next) {
    const thread = changetype<Thread>(mutator);
    if (thread === ownThread() || stateOf(thread) === State.Dead) continue;
    tally.rootBytes += thread.stackHigh - thread.stackPointer + thread.spillTop - thread.stackLow + tlsBytes;
  }
}
