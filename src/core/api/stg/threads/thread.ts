// Threads. They are born old, so the runtime may hold their addresses across a collection.

import { IS_PARALLEL } from '#capabilities';
import { clear } from '../../../system/memory';
import { capabilityAt, rouse, rouseAny } from '../capabilities/all';
import { Capability, capability } from '../capability';
import { allocateOld } from '../heap/old';
import { noteWrite } from '../heap/remembered';
import { CLEAN, headerOf, TOKEN, Type } from '../objects';
import { dequeue, enqueue, Member } from './queue';
import { Chunk, pushCall } from './stack';

/** The numbers are those that `threadStatus#` returns. */
export enum Status {
  Runnable = 0,
  OnMVar = 1,
  OnBlackHole = 2,
  OnRead = 3,
  OnDelay = 5,
  OnStm = 6,
  OnForeignCall = 10,
  OnInterruptibleCall = 11,
  OnThrow = 12,
  OnMVarRead = 14,
  Finished = 16,
  Killed = 17,
}

/** The numbers are those that `getMaskingState#` returns. */
export enum Mask {
  None = 0,
  Uninterruptible = 1,
  Interruptible = 3,
}

export const THREAD_POINTERS: usize = 9;

@unmanaged
export class Thread extends Member {
  stack: Chunk;
  /** What the top frame is resumed with. After a wait, null means "try again". */
  value: usize;
  /** The MVar, black hole or thread in whose queue it is. */
  blockedOn: usize;
  /** What it waits to put or to throw; or the exception that its top frame is to catch. */
  offer: usize;
  /** A queue of the threads that wait to throw to it. */
  throwers: usize;
  /** Its transaction's log. */
  log: usize;
  /** Its name, as a byte array. */
  label: usize;

  /** The bits of what its last foreign call came to. */
  word: u64;
  /** The list of all threads, which does not keep them alive. */
  older: Thread | null;
  number: u32;
  /** The room in all its chunks. */
  stackBytes: usize;
  /** Its place among the sleepers, or the ticket of its foreign call. */
  ticket: u32;
  /** The call from the host that it is bound to, or 0. */
  task: u32;
  /** Where the innermost nested transaction begins in the log. */
  logStart: u32;
  status: u8;
  mask: u8;
  isInTransaction: bool;
  /** The last major collection found that nothing can wake it. */
  isDeadlocked: bool;
  /** Some capability has it, even if it has joined a queue and is only unwinding. No other may touch its stack. */
  isRunning: bool;
  /** The number of the capability whose queue it is in, or that ran it last. */
  home: u8;
  /** One more than the number of the capability that it must run on, or 0. */
  pin: u8;
  /** Its next turn must be on the first capability, whatever its pin. */
  wantsHost: bool;

  @inline get mayMove(): bool {
    return !this.pin && !this.wantsHost;
  }

  @inline get throwerQueue(): usize {
    return changetype<usize>(this) + offsetof<Thread>('throwers');
  }

  @inline get hasEnded(): bool {
    return <Status>this.status >= Status.Finished;
  }

  /** For the main thread, which is killed only if its last handler is. */
  @inline get exitStatus(): i32 {
    return i32(<Status>this.status === Status.Killed);
  }

  @inline setValue(value: usize): void {
    this.value = value;
    noteWrite(changetype<usize>(this));
  }

  @inline setOffer(offer: usize): void {
    this.offer = offer;
    noteWrite(changetype<usize>(this));
  }
}

@unmanaged
export class Threads {
  newest: Thread | null;
  /** The program ends when this one does. */
  main: Thread | null;
  count: u32;
  /** The main thread got the last heap overflow that it could have got. */
  sparesMain: bool;
}

export const threads = changetype<Threads>(memory.data(offsetof<Threads>()));

/** @inline */
export function runQueue(owner: Capability = capability): usize {
  return changetype<usize>(owner) + offsetof<Capability>('runnable');
}

/** Puts a runnable thread in its capability's queue. @inline */
export function schedule(thread: Thread): void {
  if (IS_PARALLEL && !thread.mayMove) thread.home = thread.wantsHost ? 0 : thread.pin - 1;
  const home = capabilityAt(thread.home);
  enqueue(runQueue(home), thread);
  if (!IS_PARALLEL || home === capability) return;
  if (home.isIdle) rouse(home);
  else if (thread.mayMove) rouseAny();
}

/** Makes a runnable thread that applies a function of the prelude to two pointers. */
export function createThread(closure: usize, argument: usize, second: usize = TOKEN): Thread {
  const thread = changetype<Thread>(allocateOld(Type.Thread, offsetof<Thread>()));
  clear(changetype<usize>(thread), offsetof<Thread>());
  thread.header = headerOf(Type.Thread) + CLEAN;
  thread.number = ++threads.count;
  thread.older = threads.newest;
  threads.newest = thread;
  thread.home = capability.number;
  pushCall(thread, closure, argument, second);
  enqueue(runQueue(), thread);
  return thread;
}

/** Makes a thread that is in no queue runnable. @inline */
export function wake(thread: Thread): void {
  thread.status = <u8>Status.Runnable;
  thread.blockedOn = 0;
  if (!thread.isRunning) schedule(thread);
}

/** Takes a thread from a queue, and lets it go on with a value. */
export function wakeFrom(queue: usize, thread: Thread, value: usize): void {
  dequeue(queue, thread);
  thread.offer = 0;
  thread.setValue(value);
  wake(thread);
}

export function wakeAll(queue: usize, value: usize): void {
  while (load<usize>(queue)) wakeFrom(queue, load<Thread>(queue), value);
}

/** Notes what a thread, which has joined that object's queue, waits for. @inline */
export function blockOn(thread: Thread, status: Status, object: usize): void {
  thread.status = <u8>status;
  thread.blockedOn = object;
  noteWrite(changetype<usize>(thread));
}
