// A collection of the whole heap is worth its cost once the program has allocated in proportion to that cost, so the
// heap settles at the live data plus that much.

import { HAS_THREADS } from '#threads';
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

@unmanaged
class Pacer {
  /** The least that the program wants allocated between collections. */
  leastBytes: usize;
}

export const pacer = changetype<Pacer>(memory.data(offsetof<Pacer>()));

pacer.leastBytes = 1;

/** How much to allocate before the next collection. */
export function headroom(): u64 {
  const scanned = <u64>tally.liveScanned + tally.rootBytes;
  const fixed = HAS_THREADS ? MUTATOR_COST * max<u32>(areas.active, 1) : FIXED_COST;
  const cost = 2 * scanned + OBJECT_COST * tally.liveObjects + (tally.livePointerFree >> 2) + fixed;
  return max<u64>(cost / max<u32>(settings.freeSpaceDivisor, 1), pacer.leastBytes);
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
