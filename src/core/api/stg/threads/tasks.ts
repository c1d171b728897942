// The host's side of the scheduler. A task is a call from the host, with a thread bound to it. A thread whose foreign
// call has returned a promise waits under a ticket, until the host hands in the result.

import { collector } from '../../../collectors/state';
import { now } from '../../../system/clock';
import { ADDRESS_MAP_BYTES, AddressMap, Entry } from '../../../weak/address-map';
import { ask, capability, Request } from '../capability';
import { markObject } from '../heap/major';
import { requireMemory } from '../heap/old';
import { TOKEN } from '../objects';
import { runThread } from './run';
import { Status, Thread, threads, wake } from './thread';

/** Tells the host how long a task's thread has just run, in nanoseconds, and whether it has ended. */
declare function reportTurn(task: u32, mutatorTime: f64, collectorTime: f64, hasEnded: bool): void;

/** From each task's number to its thread. They are no roots, so a task can be found deadlocked. */
const tasks = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));

/** From each ticket to its thread. */
const calls = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));
const lastTicket = memory.data(4);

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

export function bindThread(thread: Thread, task: u32): void {
  thread.task = task;
  add(tasks, task, thread);
}

/** @inline */
export function threadOfTask(task: u32): Thread | null {
  return find(tasks, task);
}

export function currentTask(): u64 {
  return capability.thread.task;
}

export function runTask(thread: Thread): void {
  const began = now();
  const collected = collector.totalTime;
  runThread(thread);
  const collectorTime = <f64>(collector.totalTime - collected);
  reportTurn(thread.task, max(<f64>(now() - began) - collectorTime, 0), collectorTime, thread.hasEnded);
}

export function noteEnd(thread: Thread): void {
  tasks.remove(changetype<Entry>(tasks.find(keyOf(thread.task))));
  if (thread !== capability.thread) reportTurn(thread.task, 0, 0, true);
}

/** Whether blocked threads may be left alone: the host owes a result, or is waiting for none. */
export function isHostAwaited(): bool {
  return calls.size !== 0 || (!threads.main && !tasks.size);
}

/** The host calls this from inside a safe foreign call that has no result yet. Returns the ticket. */
export function suspendCall(): u32 {
  const thread = capability.thread;
  thread.ticket = load<u32>(lastTicket) + 1;
  store<u32>(lastTicket, thread.ticket);
  thread.status = <u8>Status.OnForeignCall;
  add(calls, thread.ticket, thread);
  return thread.ticket;
}

/** Runs after each safe foreign call. Returns null for the caller to unwind, and wait for the result. */
export function afterForeignCall(isInterruptible: u64): usize {
  const thread = capability.thread;
  if (<Status>thread.status === Status.Runnable) return TOKEN;
  if (isInterruptible) thread.status = <u8>Status.OnInterruptibleCall;
  return ask(Request.Block);
}

export function forgetCall(thread: Thread): void {
  calls.remove(changetype<Entry>(calls.find(keyOf(thread.ticket))));
}

/** The thread that waits under a ticket, now runnable; or null if it has been interrupted. */
export function endCall(ticket: u32): Thread | null {
  const thread = find(calls, ticket);
  if (!thread) return null;
  forgetCall(thread);
  wake(thread);
  return thread;
}

export function markCallers(): void {
  for (let index: u32 = 0; index < calls.size; index++) markObject(calls.at(index).value);
}
