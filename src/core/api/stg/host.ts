// What a host with an event loop calls. A module exports these as `ecru:NAME` if it has foreign exports or safe calls.

import { capability } from './capability';
import { abortTask, hostFailure, runMain, serveTask } from './closures';
import { closeConsole, flushOutput } from './console';
import { readStablePointer } from './heap/stable-pointers';
import { TOKEN, VALUE_TAG } from './objects';
import { options } from './options';
import { skipSample } from './profile';
import { mainClosure } from './program';
import { startRuntime } from './start';
import { runThreads, scheduler } from './threads/scheduler';
import { advanceSeededTime, currentTime, hasSleepers, nextWakeTime } from './threads/sleepers';
import { pushCall } from './threads/stack';
import { bindThread, endCall, threadOfTask } from './threads/tasks';
import { createThread, threads } from './threads/thread';

export function initialize(): void {
  startRuntime();
  scheduler.isHosted = true;
}

/** The prelude asks the host for the arguments, applies the closure at a static address to them, and reports back. */
export function startTask(task: u32, closure: usize): void {
  bindThread(createThread(serveTask, closure), task);
}

/** The same for the closure that a stable pointer holds. */
export function startHeldTask(task: u32, stablePointer: u64): void {
  startTask(task, readStablePointer(stablePointer));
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

/** Makes a foreign call raise the exception that `hostFailure` builds. Returns whether the thread was still waiting. */
export function rejectCall(ticket: u32): bool {
  const thread = endCall(ticket);
  if (thread) pushCall(thread, hostFailure, TOKEN, TOKEN);
  return thread !== null;
}

/** The ticket of the running thread's last call. */
export function currentTicket(): u64 {
  return capability.thread.ticket;
}

/** Runs threads for a turn. Returns the milliseconds until there is more to do, or -1 if only the host can bring any. */
export function work(): f64 {
  skipSample();
  runThreads();
  flushOutput();
  if (threads.runnable) return 0;
  if (!hasSleepers()) return -1;
  const nanoseconds = nextWakeTime() - min(currentTime(), nextWakeTime());
  if (options.seed) advanceSeededTime(nanoseconds);
  return options.seed ? 0 : <f64>nanoseconds / 1e6;
}

export function shutDown(): void {
  closeConsole();
}
