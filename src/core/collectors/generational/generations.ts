// The sizes of the generations, and which of them to collect.

import { HAS_THREADS } from '#threads';
import { blocks, heapBytes, roomInHeap } from '../../blocks/allocator';
import { blocksFor } from '../../blocks/block';
import { free } from '../../blocks/pool';
import { settings } from '../../settings';
import { AGE_PLANES } from '../../spaces/planes';
import { tally } from '../../spaces/tally';
import { areas } from '../../threads/area';
import { followsLiveData, headroom, pacer, withinSafety } from '../pacer';

export const MOST_GENERATIONS = AGE_PLANES / 2 + 1;

/** Each young generation is collected once for this many collections of the one below, as a shift. */
const PERIOD_SHIFT: u32 = 2;

/** With the usual divisor this is 4 MiB: enough for most young objects to die in, and it fits a processor's cache. */
const NURSERY_DIVIDEND: u32 = 12 << 20;

/**
 * Old objects may die while none are promoted, and only a major collection finds that out and lowers the threshold. So
 * one comes after this many times the headroom or the nursery: 1 GiB at the least, which the benchmark hardly notices.
 */
const LONGEST_MAJOR_INTERVAL: u64 = 256;

/** What a major collection does with the objects that may move. */
export enum Oldest {
  Copy,
  /** Moves objects out of some blocks into the holes of others, which takes no memory. */
  Compact,
  Sweep,
}

@unmanaged
class Generations {
  /** Two for each generation but the oldest. It is fixed once the collector has started. */
  youngAges: u32;
  /** The collection under way condemns the ages below this. */
  horizon: u32;
  oldest: Oldest;
  /** 0 leaves it to the free space divisor. */
  nurseryBytes: usize;
  /** A heap of this size is used to the full, by a larger nursery and rarer major collections. */
  suggestedBytes: usize;
  /** When not 0, a major collection is due once objects fill this percentage of the heap, and not before. */
  majorPercent: u32;
  minorsSinceMajor: u32;
  occupiedAfterMajor: usize;
  /** What the last minor collection read of the old objects, in a program with weak tables. Otherwise that counts as roots. */
  cardBytes: usize;
}

export const generations = changetype<Generations>(memory.data(offsetof<Generations>()));

generations.youngAges = 2;

/** How much to allocate before the next collection. */
export function nurserySize(): u64 {
  const mutators = HAS_THREADS ? min<u32>(max<u32>(areas.active, 1), 64) : 1;
  const usual = <u64>(NURSERY_DIVIDEND / max<u32>(settings.freeSpaceDivisor, 1)) * mutators;
  const least = generations.nurseryBytes ? generations.nurseryBytes : <usize>withinSafety(usual);
  const spare = generations.suggestedBytes - min(tally.occupied, generations.suggestedBytes);
  // A minor collection reads all the roots, the weak tables and the young cards, so it must be rare in proportion.
  // A larger nursery dirties more cards, though, and the entries of a weak table live until a collection clears them.
  // Together those would feed each other.
  const forCards = min(2 * <u64>generations.cardBytes, headroom() >> 2);
  const earned = 2 * (<u64>tally.rootBytes + tally.tableBytes) + forCards;
  const bytes = max<u64>(max(least, spare >> 1), earned);
  return max<u64>(generations.youngAges ? bytes : max(bytes, headroom()), pacer.leastBytes);
}

export function isMajorDue(): bool {
  if (!generations.youngAges) return true;
  const occupied = tally.occupied;
  const growth = occupied - min(generations.occupiedAfterMajor, occupied);
  if (generations.majorPercent && <u64>occupied * 100 < <u64>heapBytes() * generations.majorPercent) return false;
  if (occupied < generations.suggestedBytes >> 1) return false;
  if (growth >= headroom()) return true;
  const allocated = tally.allocatedBefore - pacer.totalAtWhole;
  return followsLiveData() && allocated >= LONGEST_MAJOR_INTERVAL * max(headroom(), nurserySize());
}

/** The horizon of the next minor collection. */
export function nextHorizon(): u32 {
  return min(2 + 2 * (ctz(generations.minorsSinceMajor + 1) / PERIOD_SHIFT), generations.youngAges);
}

/** Whether the heap may lack the room for a copy of `bytes`. */
export function isNearMaximum(bytes: usize): bool {
  return blocks.wasRefused || <u64>free.blocks + roomInHeap() < blocksFor(bytes + (bytes >> 2));
}
