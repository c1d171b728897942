// Chooses the thread to run. Turns are taken in order, and one ends at the first collection after its time is up. In a
// program with threads every loop uses a little of the nursery, so that a collection always comes.

import { capability } from '../capability';
import { threadKilled } from '../closures';
import { stop } from '../console';
import { Extent } from '../heap/policy';
import { options } from '../options';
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

@unmanaged
class Scheduler {
  turnEnd: u64;
  /** Whether the host has an event loop, which gets a turn too. */
  isHosted: bool;
  isHostDue: bool;
}

export const scheduler = changetype<Scheduler>(memory.data(offsetof<Scheduler>(), 8));

function startTurn(time: u64): void {
  const hosted = options.seed ? SEEDED_HOSTED_NANOSECONDS : HOSTED_TURN_NANOSECONDS;
  scheduler.turnEnd = time + (scheduler.isHosted ? hosted : TURN_NANOSECONDS);
}

/** Asked after each collection. */
export function isTurnOver(): bool {
  if (!threads.runnable && !hasSleepers() && !scheduler.isHosted && !options.seed) return false;
  const time = currentTime();
  const hasWoken = wakeSleepers(time);
  if (time < scheduler.turnEnd) return hasWoken || options.seed !== 0;
  startTurn(time);
  scheduler.isHostDue = scheduler.isHosted;
  return true;
}

/** Any of the first few in the queue, so that none waits for ever. It may first throw to a thread that allows it. */
function chooseByChance(): Thread | null {
  advanceSeededTime(SEEDED_TURN_NANOSECONDS);
  wakeSleepers(currentTime());
  if (options.victims && !random(TURNS_PER_THROW)) {
    const number = random(threads.count) + 1;
    let victim = threads.newest;
    while (victim && victim.number > number) victim = victim.older;
    if (victim && hasLabel(victim, options.victims) && canReceive(victim)) interrupt(victim, threadKilled);
  }
  let thread = changetype<Thread | null>(threads.runnable);
  for (let skips = random(8); thread && skips; skips--) thread = changetype<Thread>(thread.next);
  return thread;
}

/** With every thread blocked, a collection finds those that nothing can wake. */
export function breakDeadlock(): void {
  capability.thread = changetype<Thread>(0);
  collectAndWake(Extent.All);
  const main = threads.main;
  if (!main || threads.runnable) return;
  // A stable pointer may hold what it waits for, but no thread is left to use that.
  const exception = exceptionFor(<Status>main.status);
  if (!exception) stop(text`every thread is blocked`);
  interrupt(main, exception);
}

/** Runs threads until the main one ends, none can run, or the host is due for its turn. */
export function runThreads(): void {
  scheduler.isHostDue = false;
  startTurn(currentTime());
  wakeSleepers(currentTime());
  let mayBeDeadlocked = true;
  while (!scheduler.isHostDue) {
    const main = threads.main;
    if (main && main.hasEnded) return;
    const thread = options.seed ? chooseByChance() : changetype<Thread | null>(threads.runnable);
    if (thread) {
      dequeue(runQueue(), thread);
      if (thread.task) runTask(thread);
      else runThread(thread);
      mayBeDeadlocked = true;
    } else {
      if (!mayBeDeadlocked || hasSleepers() || scheduler.isHosted) return;
      mayBeDeadlocked = false;
      breakDeadlock();
    }
  }
}
