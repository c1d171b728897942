// The host's side of the scheduler. A task is a call from the host, with a thread bound to it. A thread whose foreign
// call has returned a promise waits under a ticket, until the host hands in the result.
//
// The runtime never calls the host about these. It writes reports, which the host reads after each turn, and so a
// module imports nothing but WASI and the program's own foreign functions.

import { IS_PARALLEL } from '#capabilities';
import { VECTOR_BYTES, Vector } from '../../../blocks/vector';
import { collector } from '../../../collectors/state';
import { now } from '../../../system/clock';
import { ADDRESS_MAP_BYTES, AddressMap, Entry } from '../../../weak/address-map';
import { capabilityAt, rouse } from '../capabilities/all';
import { ask, capability, Request } from '../capability';
import { markObject } from '../heap/major';
import { requireMemory } from '../heap/old';
import { makeStablePointer } from '../heap/stable-pointers';
import { TOKEN } from '../objects';
import { runThread } from './run';
import { Status, Thread, wake } from './thread';

/** The host knows these by their numbers. */
enum News {
  /** The task's thread has run. The words are the nanoseconds of mutator and of collector. */
  Turn,
  /** The first word holds the bits of the task's result. */
  Result,
  /** The first word is a stable pointer to the text of its exception. */
  Failure,
  /** The first word says whether an exception ended its thread. */
  End,
  /** The thread that waited under this ticket has been interrupted. */
  Abandoned,
}

@unmanaged
class Report {
  news: News;
  /** A task or a ticket. */
  number: u32;
  first: u64;
  second: u64;
}

export const reports = changetype<Vector<Report>>(memory.data(VECTOR_BYTES));

/** From each task's number to its thread. They are no roots, so a task can be found deadlocked. */
const tasks = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));

/** From each ticket to its thread. */
const calls = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));

function report(news: News, number: u32, first: u64, second: u64): void {
  requireMemory(reports.reserve(reports.length + 1));
  const added = reports.push();
  added.news = news;
  added.number = number;
  added.first = first;
  added.second = second;
  if (!IS_PARALLEL || news === News.Turn) return;
  if (capabilityAt(0).isIdle) rouse(capabilityAt(0));
}

/** The map's hash is made for addresses. @inline */
function keyOf(number: u32): usize {
  return rotl(number, 2);
}

function add(map: AddressMap, number: u32, thread: Thread): void {
  const entry = map.add(keyOf(number));
  requireMemory(entry !== null);
  changetype<Entry>(entry).value = changetype<usize>(thread);
}

function find(map: AddressMap, number: u32): Thread | null {
  const entry = map.find(keyOf(number));
  return entry ? changetype<Thread>(entry.value) : null;
}

function remove(map: AddressMap, number: u32): void {
  map.remove(changetype<Entry>(map.find(keyOf(number))));
}

export function bindThread(thread: Thread, task: u32): void {
  thread.task = task;
  add(tasks, task, thread);
}

/** @inline */
export function threadOfTask(task: u32): Thread | null {
  return find(tasks, task);
}

export function runTask(thread: Thread): void {
  const began = now();
  const collected = collector.totalTime;
  runThread(thread);
  const collectorTime = collector.totalTime - collected;
  report(News.Turn, thread.task, max(now() - began, collectorTime) - collectorTime, collectorTime);
}

export function reportBits(bits: u64): void {
  report(News.Result, capability.thread.task, bits, 0);
}

/** No exception can come between the making of the stable pointer and the report, so none is ever lost. */
export function reportObject(object: usize, isFailure: u64): void {
  report(isFailure ? News.Failure : News.Result, capability.thread.task, makeStablePointer(object), 0);
}

export function noteEnd(thread: Thread): void {
  remove(tasks, thread.task);
  report(News.End, thread.task, u64(<Status>thread.status === Status.Killed), 0);
}

/** Whether some task waits for another thread, and not for the clock or the host. */
export function mayTaskBeDeadlocked(): bool {
  for (let index: u32 = 0; index < tasks.size; index++) {
    const thread = changetype<Thread>(tasks.at(index).value);
    if (thread.blockedOn || <Status>thread.status === Status.OnStm) return true;
  }
  return false;
}

/** The host calls this from inside a safe foreign call that has no result yet. Returns the caller's task, or 0. */
export function suspendCall(ticket: u32): u32 {
  const thread = capability.thread;
  thread.ticket = ticket;
  thread.status = <u8>Status.OnForeignCall;
  add(calls, ticket, thread);
  return thread.task;
}

/** Runs after each safe foreign call. Returns null for the caller to unwind, and wait for the result. */
export function afterForeignCall(isInterruptible: u64): usize {
  const thread = capability.thread;
  if (<Status>thread.status === Status.Runnable) return TOKEN;
  if (isInterruptible) thread.status = <u8>Status.OnInterruptibleCall;
  return ask(Request.Block);
}

export function forgetCall(thread: Thread): void {
  remove(calls, thread.ticket);
  report(News.Abandoned, thread.ticket, 0, 0);
}

/** The thread that waits under a ticket, now runnable; or null if it has been interrupted. */
export function endCall(ticket: u32): Thread | null {
  const thread = find(calls, ticket);
  if (!thread) return null;
  remove(calls, ticket);
  wake(thread);
  return thread;
}

export function markCallers(): void {
  for (let index: u32 = 0; index < calls.size; index++) markObject(calls.at(index).value);
}
