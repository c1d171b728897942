// When to collect which generation, and how large the nursery is.

import { IS_PARALLEL } from '#capabilities';
import { collect as collectOld } from '#collector';
import { blocks, heapBytes } from '../../../blocks/allocator';
import { BLOCK_SHIFT } from '../../../blocks/block';
import { free } from '../../../blocks/pool';
import { collector, countPause, Goal } from '../../../collectors/state';
import { record } from '../../../recording/recorder';
import { Activity, Record } from '../../../recording/records';
import { settings } from '../../../settings';
import { POISON } from '../../../spaces/sweep';
import { tally } from '../../../spaces/tally';
import { SURVIVOR_BYTES, young } from '../../../spaces/young';
import { now } from '../../../system/clock';
import { alignUp } from '../../../system/memory';
import { areaOf, capabilityAt, capabilityCount } from '../capabilities/all';
import { Capability } from '../capability';
import { TOKEN } from '../objects';
import { options } from '../options';
import { resultEnd, resultStart } from '../program';
import { recordPauseEnd, recordPauseStart } from '../recording';
import { logCollection } from '../statistics';
import { random } from '../threads/chance';
import { collectYoung, Promotion } from './minor';
import { verifyHeap } from './verify';
import { startFinalizers } from './weak';

/** It fits a processor's cache. Several capabilities have more each, since a collection must stop them all. */
const LEAST_NURSERY: usize = 1 << 20;
const LEAST_PARALLEL_NURSERY: usize = 4 << 20;

/** The address space that all the nurseries may have. */
const MOST_NURSERIES: usize = 1 << 30;

/** The nursery grows with the old generation, up to this, so that fewer objects are promoted only to die. */
export const MOST_NURSERY: usize = 16 << 20;
const NURSERY_SHARE_SHIFT: usize = 1;

/** The old generation may always grow by this much between major collections. */
const LEAST_HEADROOM: usize = 512 << 10;

/** Under stress, this many minor collections come between two major ones. */
const STRESS_MINORS: u32 = 20;

/** What an allocation is taken to be, where stress counts them. */
const USUAL_BYTES: usize = 24;

@unmanaged
class Policy {
  /** In the nurseries before the present ones. */
  allocated: u64;
  /** The size of the old generation at which it is collected. */
  majorAt: usize;
  minorsSinceMajor: u32;
  /** A collection made room for an old object of this size, which is not yet taken. */
  granted: usize;
  /** The most that the nurseries, and one survivor area, have held. */
  nurseryPeak: usize;
  survivorPeak: usize;
}

export const policy = changetype<Policy>(memory.data(offsetof<Policy>(), 8));

policy.majorAt = LEAST_HEADROOM;

/** @inline */
export function oldBytes(): usize {
  return tally.occupied + <usize>tally.allocated;
}

/** All the memory that has ever held objects. */
export function peakBytes(): usize {
  return heapBytes() + policy.nurseryPeak + 2 * policy.survivorPeak;
}

/** The address space for each capability's nursery, in whole pages. */
export function nurseryRoom(): usize {
  return alignUp(min(max(options.nurseryBytes, MOST_NURSERY), MOST_NURSERIES / capabilityCount()), 1 << 16);
}

/** For each capability. */
function nurserySize(): usize {
  const count = <usize>capabilityCount();
  if (options.nurseryBytes) return min(min(options.nurseryBytes, nurseryRoom()), (options.heapBytes >> 3) / count);
  const share = (tally.occupied >> NURSERY_SHARE_SHIFT) / count;
  return min(
    min(max(share, IS_PARALLEL ? LEAST_PARALLEL_NURSERY : LEAST_NURSERY), MOST_NURSERY),
    (options.heapBytes >> 4) / count,
  );
}

export function nurseryBytesUsed(): usize {
  let bytes: usize = 0;
  for (let number: u32 = 0; number < capabilityCount(); number++) {
    bytes += capabilityAt(number).nurseryTop - capabilityAt(number).heapPointer;
  }
  return bytes;
}

/** The heap's limit, less the young space and what one collection of it may promote. */
export function roomForOld(): usize {
  const nursery = max(nurserySize() * capabilityCount(), policy.nurseryPeak);
  return options.heapBytes - min((nursery + min(nursery, SURVIVOR_BYTES)) << 1, options.heapBytes >> 1);
}

/** Whether the old generation should be collected before it grows by `bytes`. */
export function isMajorDue(bytes: usize): bool {
  if (<u64>oldBytes() + bytes >= policy.majorAt) return true;
  const used = (<u64>(blocks.heap - free.blocks)) << BLOCK_SHIFT;
  return used + bytes > roomForOld() && tally.allocated + bytes > options.heapBytes >> 5;
}

/** Whether so little room is left that the program would do nothing but collect. */
export function isOverflowing(bytes: usize): bool {
  return <u64>tally.occupied + bytes > roomForOld() - (options.heapBytes >> 5);
}

/** Starts an empty nursery with room for what its capability wants. Returns its size. */
function openNursery(owner: Capability): usize {
  const wanted = owner.wanted;
  let bytes = nurserySize();
  if (collector.stress) bytes = <usize>min<u64>(bytes, wanted + <u64>(collector.stress - 1) * USUAL_BYTES);
  if (options.seed) bytes = min(bytes, wanted + <usize>random(8 << random(9)));
  bytes = max(bytes & ~3, wanted);
  owner.nurseryTop = owner.floor + bytes;
  owner.heapPointer = owner.nurseryTop;
  return bytes;
}

export function openNurseries(): void {
  let bytes: usize = 0;
  for (let number: u32 = 0; number < capabilityCount(); number++) bytes += openNursery(capabilityAt(number));
  policy.nurseryPeak = max(policy.nurseryPeak, bytes);
}

function closeNursery(owner: Capability): void {
  // A function that returns no state token leaves its caller to read whatever is here.
  for (let slot = resultStart; slot < resultEnd; slot += 4) store<usize>(areaOf(owner, slot), TOKEN);
  if (collector.stress) memory.fill(owner.heapPointer, POISON, owner.nurseryTop - owner.heapPointer);
  owner.nurseryTop = owner.heapPointer;
}

function collectMinor(promotion: Promotion): void {
  record(Record.Activity, Activity.CopyYoung);
  const began = now();
  const survivors = young.base;
  const survivorBytes = young.cursor - survivors;
  policy.allocated += nurseryBytesUsed();
  collectYoung(promotion);
  policy.survivorPeak = max(policy.survivorPeak, young.cursor - young.base);
  if (collector.stress) memory.fill(survivors, POISON, survivorBytes);
  for (let number: u32 = 0; number < capabilityCount(); number++) closeNursery(capabilityAt(number));
  policy.minorsSinceMajor++;
  settings.collections++;
  countPause(began);
}

function collectMajor(promotion: Promotion): void {
  collectMinor(promotion);
  // The two count as one collection.
  settings.collections--;
  const pause = collector.currentTime;
  collectOld(Goal.Full);
  collector.longestPause = max(collector.longestPause, max(pause, collector.lastTime));
  policy.minorsSinceMajor = 0;
  const live = tally.occupied;
  policy.majorAt = <usize>min<u64>(<u64>live + max<u64>((<u64>live * 3) / 2, LEAST_HEADROOM), usize.MAX_VALUE);
}

export enum Extent {
  /** The young space, and the old generation too if that is due. */
  Due,
  Young,
  /** Free all that is unreachable. */
  All,
}

/**
 * Collects, and makes room in each nursery for what its capability wants. `coming` more bytes are to be allocated old. Returns false
 * when the heap is too full for that.
 */
export function collect(extent: Extent, coming: usize): bool {
  recordPauseStart();
  const isTurn = (collector.stress !== 0 || options.seed !== 0) && policy.minorsSinceMajor >= STRESS_MINORS;
  const isMajor = extent === Extent.All || (extent === Extent.Due && (isTurn || isMajorDue(coming)));
  if (isMajor) {
    if (extent !== Extent.All) collectMajor(Promotion.Nothing);
    // Finalizers that are due are no roots until they have threads.
    startFinalizers();
    if (extent === Extent.All || isOverflowing(coming)) collectMajor(Promotion.Everything);
    startFinalizers();
  } else {
    collectMinor(Promotion.Usual);
    collector.lastTime = collector.currentTime;
    collector.currentTime = 0;
  }
  if (options.verifies) verifyHeap();
  if (options.verbosity) logCollection(isMajor);
  openNurseries();
  recordPauseEnd(isMajor);
  const hasRoom = !isMajor || !isOverflowing(coming);
  // A thread may need room in the nursery before it gets back to what it was granted.
  policy.granted = hasRoom ? max(coming, policy.granted) : 0;
  return hasRoom;
}
