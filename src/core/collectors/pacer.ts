// A collection of the whole heap is worth its cost once the program has allocated in proportion to that cost, so the
// heap settles at the live data plus that much.

import { PACES_FOR_C } from '#embedder';
import { HAS_THREADS } from '#threads';
import { bytesPerFalsePointer } from '../blocks/blacklist';
import { settings } from '../settings';
import { tally } from '../spaces/tally';
import { areas } from '../threads/area';
import { collector } from './state';

/**
 * The cost of a collection, in bytes. A scanned byte counts twice and a pointer-free one a quarter, as in
 * Boehm's collector, so that its divisor means the same here. Each object adds this much for its lookup.
 */
const OBJECT_COST: u64 = 32;

/** The part that does not depend on the heap, which keeps a nearly empty heap from collecting all the time. */
const FIXED_COST: u64 = 192 * 1024;

/** With threads, what it costs to stop and start each mutator that allocates, and to have it fill its holes again. */
const MUTATOR_COST: u64 = 6 * 1024 * 1024;

/**
 * More waiting bytes than this many times what was allocated are not on their way out: they hang from a cycle of
 * finalizers, say. Every collection will mark them again, so they must count, or the time would be quadratic. A
 * pointer-free heap that is dropped whole is 12 times its headroom.
 */
const MOST_WAITING: u64 = 16;

/** With objects of 32 bytes, one collection in 500 then meets a false pointer to the start of a new one. */
const SAFETY_SHIFT: u64 = 4;

/** Past this much headroom, rising slowly would cost a heap that really grows too many collections. */
const MOST_DAMPED: u64 = 2 << 20;

@unmanaged
class Pacer {
  /** All that had been allocated when the whole heap was last collected, and the part of it since the time before. */
  totalAtWhole: u64;
  lastInterval: u64;
  /** The headroom that it gave, and how much more the live data had earned. */
  lastHeadroom: u64;
  withheld: u64;
  /** What that collection kept, and does not count as live. */
  waitingBytes: usize;
  /** The size of the heap that the program has asked for. */
  requestedBytes: usize;
  /** The least that the program wants allocated between collections. */
  leastBytes: usize;
}

export const pacer = changetype<Pacer>(memory.data(offsetof<Pacer>(), 8));

pacer.leastBytes = 1;

function earnedHeadroom(): u64 {
  const scanned = <u64>tally.liveScanned + tally.rootBytes;
  const fixed = HAS_THREADS ? MUTATOR_COST * max<u32>(areas.active, 1) : FIXED_COST;
  const cost = 2 * scanned + OBJECT_COST * tally.liveObjects + (tally.livePointerFree >> 2) + fixed;
  return cost / max<u32>(settings.freeSpaceDivisor, 1);
}

/** How much to allocate before the next collection. */
export function headroom(): u64 {
  const earned = earnedHeadroom();
  return max<u64>(earned - min(pacer.withheld, earned), pacer.leastBytes);
}

/**
 * Among false pointers, a sudden rise in the live data may be garbage that one of them keeps. More headroom would make
 * the next such collection likelier, so it comes a little at a time.
 */
function dampHeadroom(): void {
  const earned = earnedHeadroom();
  const last = max(pacer.lastHeadroom, FIXED_COST);
  const allowed = max(last + (last >> 3), bytesPerFalsePointer() >> SAFETY_SHIFT);
  pacer.lastHeadroom = last < MOST_DAMPED ? min(earned, allowed) : earned;
  pacer.withheld = earned - pacer.lastHeadroom;
}

/**
 * Limits an amount of allocation that is more than the live data needs. A false pointer hits the start of a dead object
 * in proportion to how many there are, and what it keeps has more false pointers.
 */
export function withinSafety(bytes: u64): u64 {
  return followsLiveData() ? min(bytes, max(bytesPerFalsePointer() >> SAFETY_SHIFT, headroom())) : bytes;
}

/** What the last collection left free of the heap that the program asked for. */
export function requestedRoom(): u64 {
  return pacer.requestedBytes - min(tally.occupied, pacer.requestedBytes);
}

/** Whether to collect in a heap that still has room, because it is larger than the live data needs. @inline */
export function followsLiveData(): bool {
  return PACES_FOR_C && !settings.useEntireHeap;
}

/** Comes before a collection visits the tables of finalizers and links. @inline */
export function forgetWaiting(): void {
  if (!PACES_FOR_C) return;
  tally.tableBytes = 0;
  tally.waitingScanned = 0;
  tally.waitingPointerFree = 0;
  tally.waitingObjects = 0;
}

/**
 * Corrects what sweeping has counted. Objects that wait for finalizers are as many as were allocated, so if they earned
 * headroom, each collection would come later than the last.
 */
export function settleLiveData(): void {
  if (!PACES_FOR_C || collector.isMinor) return;
  pacer.lastInterval = tally.allocatedBefore - pacer.totalAtWhole;
  pacer.totalAtWhole = tally.allocatedBefore;
  pacer.waitingBytes = 0;
  tally.liveScanned += tally.tableBytes;
  const waiting = tally.waitingScanned + tally.waitingPointerFree;
  if (<u64>waiting <= MOST_WAITING * pacer.lastInterval) discountWaiting(waiting);
  if (!HAS_THREADS) dampHeadroom();
}

function discountWaiting(waiting: usize): void {
  pacer.waitingBytes = waiting;
  // The program may have freed some during an incremental sweep.
  tally.liveScanned -= min(tally.waitingScanned, tally.liveScanned);
  tally.livePointerFree -= min(tally.waitingPointerFree, tally.livePointerFree);
  tally.liveObjects -= min(tally.waitingObjects, tally.liveObjects);
}

/** What the program frees itself is used again, and does not count. A little always does, for lost fragments. */
export function allocatedForGood(): u64 {
  const allocated = tally.allocated;
  return max(allocated - min(tally.freed, allocated), allocated >> 6);
}

/** Whether `wanted` bytes have been allocated for good. If not, it asks to be called when they may have been. */
export function isDueAfter(wanted: u64): bool {
  collector.due = tally.allocated + wanted - min(allocatedForGood(), wanted);
  return collector.due === tally.allocated;
}
