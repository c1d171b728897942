// Software transactional memory. A transaction writes only to its log. The log is checked each time that its thread is
// resumed, so a transaction does not run on for long after another has changed what it read, and again at commit, at a
// retry, and when an exception leaves it.

import { blockAt } from '../../../blocks/block';
import { lockRuntime, unlockRuntime } from '../capabilities/lock';
import { ask, capability, Request } from '../capability';
import { allocateOld } from '../heap/old';
import { noteWrite } from '../heap/remembered';
import { ELEMENTS, follow, lengthOf, Type, untag } from '../objects';
import { dequeue, enqueue, Member } from './queue';
import { Status, Thread, wake } from './thread';

/** Stands for a thread in the queue of a TVar. */
@unmanaged
export class Waiter extends Member {
  thread: Thread;
}

@unmanaged
class TVar {
  header: usize;
  value: usize;
  waiters: Waiter | null;

  @inline get queue(): usize {
    return changetype<usize>(this) + offsetof<TVar>('waiters');
  }
}

/** A log is a vector of these. A nested transaction adds entries and changes no earlier one; the last for a TVar counts. */
@unmanaged
class Entry {
  pointer: usize;
  /** What the TVar held when the transaction first saw it. */
  expected: usize;
  value: usize;
  waiter: Waiter | null;

  @inline get variable(): TVar {
    return changetype<TVar>(untag(this.pointer));
  }
}

const ENTRY_WORDS: usize = 4;
const FIRST_ENTRIES: usize = 4;

/** @inline */
function entryCount(thread: Thread): u32 {
  return thread.log ? <u32>(lengthOf(thread.log) / ENTRY_WORDS) : 0;
}

/** @inline */
function entryAt(thread: Thread, index: u32): Entry {
  return changetype<Entry>(thread.log + ELEMENTS + <usize>index * offsetof<Entry>());
}

function growLog(thread: Thread, count: u32): void {
  const bytes = <usize>count * offsetof<Entry>();
  lockRuntime();
  const log = allocateOld(Type.Vector, ELEMENTS + max(bytes << 1, FIRST_ENTRIES * offsetof<Entry>()));
  unlockRuntime();
  memory.copy(log + ELEMENTS, thread.log + ELEMENTS, bytes);
  thread.log = log;
}

function addEntry(thread: Thread, pointer: usize, expected: usize, value: usize): void {
  const count = entryCount(thread);
  if (!count) {
    if (!thread.log) growLog(thread, 0);
  } else if (ELEMENTS + <usize>(count + 1) * offsetof<Entry>() > blockAt(thread.log).cellBytes) {
    growLog(thread, count);
  }
  store<usize>(thread.log, <usize>(count + 1) * ENTRY_WORDS, 4);
  const entry = entryAt(thread, count);
  entry.pointer = pointer;
  entry.expected = expected;
  entry.value = value;
  entry.waiter = null;
  noteWrite(thread.log);
}

/** The last entry for a TVar among the first `count`, or -1. @inline */
function findEntry(thread: Thread, pointer: usize, count: u32): i32 {
  let index = <i32>count - 1;
  while (index >= 0 && entryAt(thread, index).pointer !== pointer) index--;
  return index;
}

export function readTVar(pointer: usize): usize {
  const thread = capability.thread;
  const index = findEntry(thread, pointer, entryCount(thread));
  if (index >= 0) return entryAt(thread, index).value;
  const value = changetype<TVar>(untag(pointer)).value;
  addEntry(thread, pointer, value, value);
  return value;
}

export function writeTVar(pointer: usize, value: usize): void {
  const thread = capability.thread;
  const index = findEntry(thread, pointer, entryCount(thread));
  if (index >= <i32>thread.logStart) {
    entryAt(thread, index).value = value;
    noteWrite(thread.log);
    return;
  }
  addEntry(
    thread,
    pointer,
    index < 0 ? changetype<TVar>(untag(pointer)).value : entryAt(thread, index).expected,
    value,
  );
}

/** Whether every TVar still holds what the transaction first saw. The collector may have shortened either pointer. */
export function isValid(thread: Thread): bool {
  for (let index = entryCount(thread); index-- > 0; ) {
    const entry = entryAt(thread, index);
    const value = entry.variable.value;
    if (value !== entry.expected && follow(value) !== follow(entry.expected)) return false;
  }
  return true;
}

export function endTransaction(thread: Thread): void {
  for (let index = entryCount(thread); index-- > 0; ) {
    const waiter = entryAt(thread, index).waiter;
    if (waiter && waiter.next) dequeue(entryAt(thread, index).variable.queue, waiter);
  }
  if (thread.log) store<usize>(thread.log, 0, 4);
  thread.logStart = 0;
  thread.isInTransaction = false;
}

/** Returns 0 inside another transaction. */
export function beginTransaction(): u64 {
  const thread = capability.thread;
  if (thread.isInTransaction) return 0;
  thread.isInTransaction = true;
  return 1;
}

function wakeWaiters(variable: TVar): void {
  for (let waiter = variable.waiters; waiter; waiter = variable.waiters) {
    dequeue(variable.queue, waiter);
    if (<Status>waiter.thread.status === Status.OnStm) wake(waiter.thread);
  }
}

/** Returns 0 when the transaction must run again. */
export function commitTransaction(): u64 {
  const thread = capability.thread;
  const succeeds = isValid(thread);
  const count: u32 = succeeds ? entryCount(thread) : 0;
  for (let index: u32 = 0; index < count; index++) {
    const entry = entryAt(thread, index);
    const variable = entry.variable;
    if (variable.value === entry.value) continue;
    variable.value = entry.value;
    noteWrite(changetype<usize>(variable));
    if (variable.waiters) wakeWaiters(variable);
  }
  endTransaction(thread);
  return u64(succeeds);
}

/** Returns what `endNested` needs. */
export function beginNested(): u64 {
  const thread = capability.thread;
  const outer = thread.logStart;
  thread.logStart = entryCount(thread);
  return outer;
}

/** What an aborted transaction read stays in the log, since the outer one depends on it. */
export function abortNested(start: u64): void {
  const thread = capability.thread;
  for (let index = entryCount(thread); index-- > <u32>start; ) {
    const entry = entryAt(thread, index);
    const earlier = findEntry(thread, entry.pointer, <u32>start);
    entry.value = earlier < 0 ? entry.expected : entryAt(thread, earlier).value;
    noteWrite(thread.log);
  }
}

export function nestedStart(): u64 {
  return capability.thread.logStart;
}

export function endNested(outer: u64): void {
  capability.thread.logStart = <u32>outer;
}

export function requestRetry(): void {
  ask(Request.Retry);
}

/** Blocks a thread whose transaction has retried, until one of the TVars that it read is written. */
export function awaitChange(thread: Thread): void {
  for (let index = entryCount(thread); index-- > 0; ) {
    const waiter = changetype<Waiter>(allocateOld(Type.Waiter, offsetof<Waiter>()));
    waiter.thread = thread;
    entryAt(thread, index).waiter = waiter;
    enqueue(entryAt(thread, index).variable.queue, waiter);
  }
  thread.status = <u8>Status.OnStm;
}

/** For an atomically frame that was resumed with null. */
export function abandonTransaction(): void {
  endTransaction(capability.thread);
}
