// Starting a heap, collecting it on request, and what it reports.

import { startCollector, wrote } from '#collector';
import { IS_GENERATIONAL, IS_INCREMENTAL } from '#features';
import { blocks, heapBytes, startBlocks } from '../../blocks/allocator';
import { blacklist } from '../../blocks/blacklist';
import { Block } from '../../blocks/block';
import { checkBlocks } from '../../blocks/check';
import { collectNow } from '../../collectors/allocate';
import { generations, Oldest } from '../../collectors/generational/generations';
import { promoteAll } from '../../collectors/generational/index';
import { cycle, Phase } from '../../collectors/incremental/phases';
import { collector, Goal } from '../../collectors/state';
import { settings } from '../../settings';
import { baseOf, groupOf, isAllocated, isWhite } from '../../spaces/objects';
import { bytesSinceCollection, retireHoles } from '../../spaces/small';
import { sweepAll } from '../../spaces/sweep';
import { tally } from '../../spaces/tally';
import { startMarkStack } from '../../tracing/mark-stack';
import { expectBitmaps } from '../../tracing/scan';
import { createKinds } from './kinds';
import { Statistic } from './layout';
import { own } from './own';
import { FOR_CALLS, FOR_HOST, requireStack } from './stack';
import { seedHashes } from './tables/hashes';
import { startWeak } from './weak';

/** `mostBlocks` and `stress` are 0 for none. Returns false when memory is short. */
export function startHeap(mostBlocks: u32, stress: u32, pauseMicroseconds: u32, seed: u32): bool {
  collector.stress = stress;
  collector.isOneByOne = stress !== 0;
  blocks.maximum = mostBlocks;
  settings.timeLimit = pauseMicroseconds / 1000;
  settings.timeLimitNanoseconds = (pauseMicroseconds % 1000) * 1000;
  // Moving the old objects takes several times as long as marking them. They are still compacted near the limit.
  if (IS_GENERATIONAL) generations.oldest = Oldest.Sweep;
  createKinds();
  expectBitmaps();
  seedHashes(seed);
  startWeak();
  if (!startBlocks()) return false;
  // Every reference is exact, so there are no false pointers to look for.
  blacklist.wantsWideSurvey = false;
  return startMarkStack() && startCollector();
}

export function storeReference(slot: usize, reference: usize): void {
  if (IS_INCREMENTAL || IS_GENERATIONAL) requireStack(FOR_CALLS);
  store<usize>(slot, reference);
  wrote(slot, 4);
}

export function setPaused(isPaused: bool): void {
  settings.disabled = i32(isPaused);
}

/** It works in a paused heap too. */
export function collectAll(): void {
  requireStack(2 * FOR_HOST);
  const disabled = settings.disabled;
  settings.disabled = 0;
  collectNow(Goal.Full);
  settings.disabled = disabled;
}

/** Until `endLoading` nothing is collected, so stores need no barrier. Nothing may have been allocated. */
export function beginLoading(): void {
  setPaused(true);
  // A heap that fails to load is dropped, so the stack needs no checks.
  collector.isStarted = true;
  tally.allocatesBlack = true;
}

/** An image holds no garbage, so the heap goes on as if it had just been collected. */
export function endLoading(): void {
  retireHoles();
  sweepAll(false);
  if (IS_GENERATIONAL) promoteAll();
  tally.allocatesBlack = false;
  collector.due = 0;
  collector.isStarted = false;
  setPaused(false);
}

/** Makes the bitmaps show only objects, and ends the program unless the blocks add up. */
export function beginVerifying(): void {
  requireStack(FOR_HOST);
  retireHoles();
  checkBlocks();
}

/** The size of the object at an address; 0 if none starts there, or if it is about to be freed. */
export function objectBytes(address: usize): usize {
  if (!address || baseOf(address) !== address || !isAllocated(address)) return 0;
  if (IS_INCREMENTAL && cycle.phase === Phase.Sweep && isWhite(address)) return 0;
  return changetype<Block>(groupOf(address)).cellBytes;
}

function report(statistic: Statistic, value: u64): void {
  store<f64>(own().statistics + 8 * <usize>statistic, <f64>value);
}

/** Returns their address. */
export function readStatistics(): usize {
  const recent = bytesSinceCollection();
  const used = <u64>tally.occupied + recent;
  report(Statistic.BytesUsed, used);
  report(Statistic.HeapBytes, heapBytes());
  report(Statistic.BytesAllocated, tally.allocatedBefore + recent);
  report(Statistic.BytesFreed, tally.allocatedBefore + recent - used);
  report(Statistic.Collections, settings.collections);
  report(Statistic.TotalPause, collector.totalTime);
  report(Statistic.LongestPause, collector.longestPause);
  return own().statistics;
}
