// Chooses the thread to run. Turns are taken in order, and one ends at the first collection after its time is up. In a
// program with threads every loop uses a little of the nursery, so that a collection always comes.

import { IS_PARALLEL } from '#capabilities';
import { capabilities, capabilityAt, capabilityCount } from '../capabilities/all';
import { attend, shareWork } from '../capabilities/workers';
import { capability } from '../capability';
import { threadKilled } from '../closures';
import { stop } from '../console';
import { Extent } from '../heap/policy';
import { options } from '../options';
import { recordTurn, recordTurnEnd } from '../recording';
import { random } from './chance';
import { exceptionFor } from './deadlock';
import { canReceive, interrupt } from './exceptions';
import { hasLabel } from './primops';
import { dequeue } from './queue';
import { collectAndWake, runThread } from './run';
import { advanceSeededTime, currentTime, hasSleepers, wakeSleepers } from './sleepers';
import { runTask } from './tasks';
import { runQueue, Status, Thread, threads } from './thread';

const TURN_NANOSECONDS: u64 = 20_000_000;

/** Short enough for a page to keep drawing. */
const HOSTED_TURN_NANOSECONDS: u64 = 5_000_000;

/** What one turn counts for on a seeded schedule's clock. */
const SEEDED_TURN_NANOSECONDS: u64 = 1000;

/** On that clock, the host is due after this long. */
const SEEDED_HOSTED_NANOSECONDS: u64 = 50 * SEEDED_TURN_NANOSECONDS;

/** A seeded schedule tries to throw once in this many turns. */
const TURNS_PER_THROW: u32 = 8;

/** Whether this capability takes turns with an event loop. @inline */
function sharesThread(): bool {
  return capabilities.isHosted && !capability.number;
}

function startTurn(time: u64): void {
  const hosted = options.seed ? SEEDED_HOSTED_NANOSECONDS : HOSTED_TURN_NANOSECONDS;
  capability.turnEnd = time + (sharesThread() ? hosted : TURN_NANOSECONDS);
}

/** Asked after each collection. */
export function isTurnOver(): bool {
  if (!capability.runnable && !hasSleepers() && !sharesThread() && !options.seed) return false;
  const time = currentTime();
  const hasWoken = wakeSleepers(time);
  if (time < capability.turnEnd) return hasWoken || options.seed !== 0;
  startTurn(time);
  capability.isHostDue = sharesThread();
  return true;
}

function killByChance(): void {
  let victim: Thread | null = null;
  let count: u32 = 0;
  for (let thread = threads.newest; thread; thread = (<Thread>thread).older) {
    if (!thread.hasEnded && !random(++count)) victim = thread;
  }
  if (!victim || victim.isRunning) return;
  if (hasLabel(victim, options.victims) && canReceive(victim)) interrupt(victim, threadKilled);
}

/** Any of the first few in the queue, so that none waits for ever. It may first throw to a thread that allows it. */
function chooseByChance(): Thread | null {
  advanceSeededTime(SEEDED_TURN_NANOSECONDS);
  wakeSleepers(currentTime());
  if (options.victims && !random(TURNS_PER_THROW)) killByChance();
  let thread = changetype<Thread | null>(capability.runnable);
  for (let skips = random(8); thread && skips; skips--) thread = changetype<Thread>(thread.next);
  return thread;
}

function isAnyRunnable(): bool {
  for (let number: u32 = 0; number < capabilityCount(); number++) if (capabilityAt(number).runnable) return true;
  return false;
}

/** With every thread blocked, a collection finds those that nothing can wake. */
export function breakDeadlock(): void {
  collectAndWake(Extent.All);
  const main = threads.main;
  if (!main || isAnyRunnable()) return;
  // A stable pointer may hold what it waits for, but no thread is left to use that.
  const exception = exceptionFor(<Status>main.status);
  if (!exception) stop(text`every thread is blocked`);
  interrupt(main, exception);
}

/** Runs threads until the main one ends, this capability has none that can run, or the host is due for its turn. */
export function runThreads(): void {
  capability.isHostDue = false;
  startTurn(currentTime());
  wakeSleepers(currentTime());
  let mayBeDeadlocked = true;
  while (!capability.isHostDue) {
    if (IS_PARALLEL) attend();
    const main = threads.main;
    if (main && main.hasEnded) return;
    const thread = options.seed ? chooseByChance() : changetype<Thread | null>(capability.runnable);
    if (thread) {
      dequeue(runQueue(), thread);
      if (IS_PARALLEL) shareWork();
      recordTurn(thread);
      if (thread.task) runTask(thread);
      else runThread(thread);
      recordTurnEnd(thread);
      mayBeDeadlocked = true;
    } else {
      if (IS_PARALLEL || !mayBeDeadlocked || hasSleepers() || capabilities.isHosted) return;
      mayBeDeadlocked = false;
      breakDeadlock();
    }
  }
}
