// What a host with an event loop calls, as `ecru:NAME`. All but `endTurn` are for between turns.

import { IS_PARALLEL } from '#capabilities';
import { capabilities } from './capabilities/all';
import { findWork, startOthers } from './capabilities/workers';
import { capability } from './capability';
import { abortTask, hostFailure, runMain, serveTask } from './closures';
import { closeConsole, flushOutput } from './console';
import { allocateOpaque, chargeNursery } from './heap/old';
import { policy } from './heap/policy';
import { readStablePointer } from './heap/stable-pointers';
import { ELEMENTS, TOKEN, Type, untag, VALUE_TAG } from './objects';
import { options } from './options';
import { skipSample } from './profile';
import { mainClosure } from './program';
import { startRuntime } from './start';
import { breakDeadlock, runThreads } from './threads/scheduler';
import { advanceSeededTime, currentTime, hasSleepers, nextWakeTime } from './threads/sleepers';
import { pushCall } from './threads/stack';
import { bindThread, endCall, mayTaskBeDeadlocked, reports, threadOfTask } from './threads/tasks';
import { createThread } from './threads/thread';

export function initialize(): void {
  startRuntime();
  capabilities.isHosted = true;
  if (IS_PARALLEL) startOthers();
}

/** Returns the address of the bytes of a new array, which the host fills and hands in before the next turn. */
export function allocateMessage(length: usize): usize {
  const array = allocateOpaque(Type.PinnedBytes, ELEMENTS + length);
  store<usize>(array, length, 4);
  return array + ELEMENTS;
}

/** @inline */
function arrayAround(message: usize): usize {
  return message - ELEMENTS + VALUE_TAG;
}

/** The address of the bytes of the array that a stable pointer holds. It is good until the next turn. */
export function messageOf(stablePointer: u64): usize {
  return untag(readStablePointer(stablePointer)) + ELEMENTS;
}

/** Applies the closure at a static address to the arguments in a message. */
export function startTask(task: u32, closure: usize, message: usize): void {
  bindThread(createThread(serveTask, closure, arrayAround(message)), task);
}

/** The same for the closure that a stable pointer holds. */
export function startHeldTask(task: u32, stablePointer: u64, message: usize): void {
  startTask(task, readStablePointer(stablePointer), message);
}

/** Runs `main` as a task, with the handler that it has in a command. */
export function startMainTask(task: u32): void {
  bindThread(createThread(runMain, mainClosure), task);
}

/** Another thread throws, since the task's may be masked. */
export function abort(task: u32): void {
  const thread = threadOfTask(task);
  if (thread) createThread(abortTask, changetype<usize>(thread) + VALUE_TAG);
}

/** Hands in the bits of a foreign call's result. */
export function resolveCall(ticket: u32, bits: u64): void {
  const thread = endCall(ticket);
  if (!thread) return;
  thread.word = bits;
  thread.value = TOKEN;
}

/** Makes a foreign call raise the exception that `hostFailure` builds from a message. */
export function rejectCall(ticket: u32, message: usize): void {
  const thread = endCall(ticket);
  if (thread) pushCall(thread, hostFailure, arrayAround(message), TOKEN);
}

/** Runs threads for a turn. Returns the milliseconds until there is more to do, or -1 if only the host can bring any. */
export function work(): f64 {
  skipSample();
  runThreads();
  flushOutput();
  if (IS_PARALLEL && !capability.runnable) findWork();
  if (capability.runnable) return 0;
  if (!hasSleepers()) return -1;
  const nanoseconds = nextWakeTime() - min(currentTime(), nextWakeTime());
  if (options.seed) advanceSeededTime(nanoseconds);
  return options.seed ? 0 : <f64>nanoseconds / 1e6;
}

/**
 * A turn ends only at a collection, which a loop around a slow import would put off for long. So from inside an import
 * the host can use up the nursery. A seeded schedule collects often, and must not depend on the time.
 */
export function endTurn(): void {
  if (options.seed) return;
  capability.turnEnd = 0;
  const unused = capability.heapPointer - capability.floor;
  chargeNursery(unused);
  policy.allocated -= unused;
}

/** Collects if a task may be deadlocked. Returns whether there is work to do. */
export function findDeadlocks(): bool {
  if (mayTaskBeDeadlocked()) breakDeadlock();
  return capability.runnable !== 0;
}

export function firstReport(): usize {
  return reports.start;
}

/** Returns how many reports there are, and lets the next turn overwrite them. */
export function takeReports(): u32 {
  const count = reports.length;
  reports.length = 0;
  return count;
}

export function shutDown(): void {
  closeConsole();
}
