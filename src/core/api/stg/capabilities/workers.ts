// The life of a capability among several. It runs its own threads, then those that wait for another, then sparks, and
// then sleeps. The host starts its threads as wasi-threads lays down.

import { setCapability } from '#capabilities';
import { park, unpark } from '../../../threads/safepoint';
import { spinWhile } from '../../../threads/wait';
import { register } from '../../../threads/world';
import { Capability, capability } from '../capability';
import { enterClosure } from '../closures';
import { exitProgram, flushOutput, stop } from '../console';
import { TOKEN } from '../objects';
import { options } from '../options';
import { dequeue, enqueue } from '../threads/queue';
import { breakDeadlock, runThreads } from '../threads/scheduler';
import { advanceSeededTime, currentTime, hasSleepers, nextWakeTime } from '../threads/sleepers';
import { createThread, runQueue, schedule, Thread, threads } from '../threads/thread';
import {
  capabilities,
  capabilityAt,
  capabilityCount,
  MOST_CAPABILITIES,
  rouseAny,
  setIdle,
  signalOf,
  wakeHost,
} from './all';
import { allowCollection, lockRuntime, unlockRuntime } from './lock';
import { deliverInput, reader, runReader } from './reader';
import { takeSpark } from './sparks';

/** Returns a negative number if it cannot. */
declare function spawnThread(argument: u32): i32;

/** A thread of the host is started with this, or with the number of its capability. */
export const READER = MOST_CAPABILITIES;

/** How far into a queue to look for a thread that may move. */
const MOST_PINNED: u32 = 16;

export function spawn(role: u32): void {
  if (spawnThread(role) < 0) stop(text`the host cannot start a thread`);
}

export function startOthers(): void {
  for (let number: u32 = 1; number < capabilityCount(); number++) spawn(number);
}

function findMovable(owner: Capability): Thread | null {
  let thread = changetype<Thread | null>(owner.runnable);
  for (let count: u32 = 0; thread && count < MOST_PINNED; count++) {
    if (thread.mayMove) return thread;
    thread = changetype<Thread>(thread.next);
  }
  return null;
}

/** Runs between a capability's threads, and each time that one has unwound. It sees to what others have left for it. */
export function attend(): void {
  atomic.store<usize>(changetype<usize>(capability), capability.floor, offsetof<Capability>('limit'));
  allowCollection();
  deliverInput();
}

/** Runs when a thread is about to have the capability, so that those behind it need not wait. */
export function shareWork(): void {
  if (capabilities.idleCount && findMovable(capability)) rouseAny();
}

/** Gives idle capabilities the threads that wait here, for when they would wait too briefly to be taken. */
export function handOutWork(): void {
  for (let number: u32 = 0; number < capabilityCount(); number++) {
    const thread = capabilityAt(number).isIdle ? findMovable(capability) : null;
    if (!thread) continue;
    dequeue(runQueue(), thread);
    thread.home = <u8>number;
    schedule(thread);
  }
}

/** Returns whether it has put a thread in this capability's queue. */
export function findWork(): bool {
  for (let step: u32 = 1; step < capabilityCount(); step++) {
    const owner = capabilityAt((capability.number + step) % capabilityCount());
    // One that has been roused is about to run its threads, and then shares the rest.
    const thread = owner.thread || owner.isIdle ? findMovable(owner) : null;
    if (!thread) continue;
    dequeue(runQueue(owner), thread);
    thread.home = capability.number;
    enqueue(runQueue(), thread);
    if (findMovable(owner)) rouseAny();
    return true;
  }
  const spark = takeSpark();
  if (spark !== TOKEN) createThread(enterClosure, spark);
  return spark !== TOKEN;
}

/** `seen` is the capability's signal from before it last looked for work. */
function rest(seen: i32): void {
  const isLast = capabilities.idleCount === capabilityCount() - 1;
  let nanoseconds: i64 = -1;
  if (hasSleepers()) {
    nanoseconds = <i64>(nextWakeTime() - min(currentTime(), nextWakeTime()));
    if (options.seed && isLast) {
      advanceSeededTime(nanoseconds);
      return;
    }
    if (options.seed) nanoseconds = -1;
  } else if (isLast && capabilities.isHosted) {
    // It need no longer keep its process running.
    wakeHost();
  } else if (isLast && !reader.waiters) {
    breakDeadlock();
    return;
  }
  if (isLast && !capabilities.isHosted) flushOutput();
  setIdle(capability, true);
  unlockRuntime();
  park();
  if (!spinWhile(signalOf(capability), seen)) atomic.wait<i32>(signalOf(capability), seen, nanoseconds);
  unpark();
  lockRuntime();
  setIdle(capability, false);
}

/** Makes this thread of the host a capability's, which then holds the runtime's lock. */
export function becomeCapability(number: u32): void {
  setCapability(capabilityAt(number));
  register(capability);
  lockRuntime();
}

export function runCapability(): void {
  while (true) {
    const seen = atomic.load<i32>(signalOf(capability));
    runThreads();
    const main = threads.main;
    if (main && main.hasEnded) exitProgram(main.exitStatus);
    if (!findWork()) rest(seen);
  }
}

/** It never returns. */
export function startWorker(_thread: i32, role: u32): void {
  if (role === READER) runReader();
  becomeCapability(role);
  runCapability();
}
