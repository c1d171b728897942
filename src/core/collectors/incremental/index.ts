// The incremental collector. It never moves an object, and does a cycle in short steps between allocations:
//
// 1. Once enough has been allocated, a cycle starts, and its work is estimated.
// 2. Each step advances the phases of phases.ts for a part of the pause target.
// 3. The next step is due when the program has allocated that step's share of what the cycle may use.
//
// A full collection drops the cycle under way, and stops the program as mark-sweep does.

import { blocks } from '../../blocks/allocator';
import { BLOCK_SHIFT } from '../../blocks/block';
import { record } from '../../recording/recorder';
import { Record } from '../../recording/records';
import { settings } from '../../settings';
import { tally } from '../../spaces/tally';
import { tracer } from '../../tracing/mark';
import { clearMarkStack } from '../../tracing/mark-stack';
import { runStep, Step } from '../../tracing/steps';
import { announceStart, endCollection } from '../cycle';
import { allocatedForGood, headroom, isDueAfter, pacer } from '../pacer';
import { beginPause, collector, countPause, Goal } from '../state';
import { markAndSweep } from '../stop-the-world';
import { barrierIsOn, shadeBuffered } from './barrier';
import { bytesEarned, CYCLE_SHARE, idleBytes, spareBytes } from './pace';
import { advance, cycle, enter, GROUP_WORK, Phase } from './phases';
import { countPhase, pauseTarget } from './times';

export { wrote } from './barrier';

/** The work between two readings of the clock: about 20 microseconds. */
const CHUNK: isize = 16 * 1024;

/** The most that a step does for each millisecond of the target, since a host may have no clock, or a coarse one. */
const MOST_WORK_PER_MILLISECOND: u64 = 1024 * 1024;

/** A step aims at this part of the pause target, and leaves the rest for page faults and the last chunk. */
const TARGET_SHARE: u64 = 4;

/** Under stress a cycle takes about this many steps, so that the program runs in every phase. */
const STRESS_STEPS: u64 = 8;

@unmanaged
class Debt {
  /** The estimate of the cycle's work, and how much of it is done. */
  work: u64;
  done: u64;
  /** `tally.allocated` when the cycle began, and how much more it may use. */
  allocatedAtStart: u64;
  runway: u64;
}

const debt = changetype<Debt>(memory.data(offsetof<Debt>(), 8));

export function algorithm(): usize {
  return text`incremental treadmill`;
}

export function startCollector(): bool {
  return true;
}

function spare(): u64 {
  const live = tally.occupied - min(tally.floating + pacer.waitingBytes, tally.occupied);
  return spareBytes(live, headroom(), settings.freeSpaceDivisor, (<u64>blocks.maximum) << (<u64>BLOCK_SHIFT));
}

export function isDue(): bool {
  return cycle.phase !== Phase.Allocate || isDueAfter(max<u64>(idleBytes(spare()), pacer.leastBytes));
}

export function isDueWhenFull(): bool {
  return false;
}

function beginCycle(): void {
  const scanned = tally.liveScanned + allocatedForGood() + tally.rootBytes;
  debt.work = scanned + 3 * <u64>GROUP_WORK * blocks.heap;
  debt.done = 0;
  debt.allocatedAtStart = tally.allocated;
  debt.runway = spare() / CYCLE_SHARE;
  collector.due = tally.allocated;
  enter(Phase.Unmark);
}

/** Advances the cycle by `most` work, and until `deadline`. Returns the work done. */
function work(most: u64, began: u64, deadline: u64): u64 {
  let done: u64 = 0;
  cycle.sawStack = false;
  for (let time = began; cycle.phase !== Phase.Allocate; ) {
    const phase = cycle.phase;
    const chunk = <isize>min<u64>(CHUNK, most);
    tracer.budget = chunk;
    record(Record.Activity, phase);
    advance();
    // A part that cannot stop has drained with a budget of its own.
    done += <u64>max<isize>(chunk - tracer.budget, 1);
    time = countPhase(phase, time);
    // The stack has just been read, and reading it again in the next step would cost as much.
    if (cycle.sawStack && cycle.phase === Phase.Scan && tracer.budget > 0) continue;
    if (done >= most || time >= deadline) break;
  }
  runStep(Step.ShowNoise);
  return done;
}

function step(goal: Goal, began: u64): void {
  const time = pauseTarget() / TARGET_SHARE;
  // Once the estimate is used up, steps grow, so that a stack that keeps leading to more cannot outrun them for ever.
  const overrun = 1 + debt.done / (2 * debt.work + 1);
  const most =
    goal === Goal.Stress ? debt.work / STRESS_STEPS : (pauseTarget() * MOST_WORK_PER_MILLISECOND) / 1_000_000;
  const done = work(overrun * most + 1, began, goal === Goal.Stress ? u64.MAX_VALUE : began + overrun * time);
  debt.done += done;
  const used = min(collector.due - min(debt.allocatedAtStart, collector.due), debt.runway);
  // The estimate may be too low, and the last of the runway is never given out.
  const owed = max(debt.work - min(debt.done - done, debt.work), debt.work / 8);
  collector.due += bytesEarned(done, owed, debt.runway - used);
}

function collectFully(began: u64): bool {
  // What is ecru may point to what has been freed, so no later marking may find it.
  while (cycle.phase === Phase.Sweep) work(u64.MAX_VALUE, began, u64.MAX_VALUE);
  clearMarkStack();
  enter(Phase.Allocate);
  tally.floating = 0;
  return markAndSweep();
}

/** Returns whether a collection was completed. */
export function collect(goal: Goal): bool {
  const began = beginPause();
  store<bool>(barrierIsOn, false);
  shadeBuffered();
  let isComplete: bool = false;
  if (goal === Goal.Full) {
    isComplete = collectFully(began);
  } else if (cycle.phase !== Phase.Allocate || announceStart()) {
    if (cycle.phase === Phase.Allocate) beginCycle();
    tally.floating = <usize>(tally.allocated - min(debt.allocatedAtStart, tally.allocated));
    step(goal, began);
    isComplete = cycle.phase === Phase.Allocate;
  }
  if (cycle.phase === Phase.Allocate) {
    collector.due = 0;
    endCollection(began, isComplete);
  } else {
    store<bool>(barrierIsOn, collector.isTracing);
    countPause(began);
    record(Record.PauseEnd);
    collector.busy--;
  }
  return isComplete;
}
