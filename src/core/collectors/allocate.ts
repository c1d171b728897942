// The slow path of allocation, where all housekeeping is done: it decides between collecting and growing. With
// threads it takes the heap lock, and so is a safepoint.

import { isChecked, onHeapFull, onNoGroupFits } from '#checker';
import { collect, isDue, isDueWhenFull } from '#collector';
import { afterCollection, allocated, heapGrew, PACES_FOR_C, start } from '#embedder';
import { IS_GENERATIONAL, IS_INCREMENTAL } from '#features';
import { HAS_THREADS, lockHeap, unlockHeap } from '#threads';
import { growHeap, MOST_BYTES, makeRoom, roomInHeap, takeGroup } from '../blocks/allocator';
import { BLOCK_BYTES, Block, blocksFor, IGNORES_OFF_PAGE, Use } from '../blocks/block';
import { settings } from '../settings';
import { adopt, adoptListed, nextAppetite, ownHole } from '../spaces/areas';
import { kindAt } from '../spaces/kinds';
import { formatLarge, largeCellBytes } from '../spaces/large';
import { classOf, LARGE_BYTES } from '../spaces/size-classes';
import {
  allocateFromNextRun,
  allocateFromWholeBlock,
  bump,
  formatBlock,
  Hole,
  holeFor,
  isShared,
  listBlock,
} from '../spaces/small';
import { tally } from '../spaces/tally';
import { givesUp, watchForCreep } from './creep';
import { collector, Goal, mayCollect } from './state';

/** A large allocation pays for one more piece of work for each of these, which take about as long to fill. */
const LARGE_SHARE_SHIFT: usize = 20;

/** Has the collector work, and lets finalizers run if that completes a collection. Returns whether it did. */
export function collectNow(goal: Goal): bool {
  const took = lockHeap();
  if (!collector.isStarted) start();
  if (PACES_FOR_C) collector.isUrged = false;
  const isComplete = mayCollect() && collect(goal);
  if (isComplete) afterCollection();
  unlockHeap(took);
  return isComplete;
}

function applyStress(bytes: usize): void {
  if (!collector.isStarted) start();
  if (!collector.stress || bytes < collector.stressBytes || ++collector.untilStress < collector.stress) return;
  collector.untilStress = 0;
  if (!collector.isManual) collectNow(Goal.Stress);
}

function collectToAllocate(goal: Goal, isForced: bool): void {
  if (collectNow(goal)) watchForCreep(isForced);
}

/** @inline */
function isUrged(): bool {
  return PACES_FOR_C && collector.isUrged;
}

/** @inline */
function keepPace(): void {
  if (collector.isManual) return;
  if ((tally.allocated >= collector.due && isDue()) || isUrged()) collectToAllocate(Goal.Due, false);
}

// What to try, in order, when the heap has no room. The heap grows even straight after a collection: one that
// freed plenty may still have left no hole that fits.
const COLLECT_IF_DUE: u32 = 0;
const GROW: u32 = 1;
const COLLECT: u32 = 2;
const GROW_AT_LIMIT: u32 = 3;

/** @inline */
function hasMoreToTry(attempt: u32): bool {
  return attempt <= GROW_AT_LIMIT || (attempt - GROW_AT_LIMIT - 1) >> 1 < settings.maxRetries;
}

/** Makes one attempt. It returns new blocks if it grew the heap; otherwise the caller looks for room again. */
function findRoom(attempt: u32, count: u32, use: Use, alignment: usize, exposed: u32): Block | null {
  if (isChecked && onNoGroupFits(count)) {
    const traded = growHeap(count, use, alignment, exposed);
    if (traded) return traded;
  }
  if (attempt === COLLECT_IF_DUE) {
    if (!collector.isManual && (settings.dontExpand || isDueWhenFull())) {
      collectToAllocate(settings.dontExpand ? Goal.Full : Goal.Due, false);
    }
    return null;
  }
  if ((attempt & 1) === (COLLECT & 1)) {
    collectToAllocate(Goal.Full, true);
    return null;
  }
  if (attempt !== GROW) makeRoom(count);
  let group = growHeap(count, use, alignment, exposed);
  if (isChecked && !group && onHeapFull(count, attempt !== GROW)) group = growHeap(count, use, alignment, exposed);
  if (group) heapGrew();
  return group;
}

/** Adopts a new block, and as many more as the hole has an appetite for and the heap has at hand. */
function adoptEmpty(hole: Hole, first: Block, hasGrown: bool): void {
  adopt(hole, first);
  for (let count: u32 = collector.isOneByOne ? 0 : nextAppetite(hole) - 1; count; count--) {
    let block = takeGroup(1, Use.Small, BLOCK_BYTES, 0);
    if (!block && hasGrown && roomInHeap()) block = growHeap(1, Use.Small, BLOCK_BYTES, 0);
    if (!block) return;
    formatBlock(hole, block);
    adopt(hole, block);
  }
}

function allocateFromBlock(hole: Hole, block: Block, isZeroed: bool): usize {
  formatBlock(hole, block);
  if (HAS_THREADS) {
    adoptEmpty(hole, block, isZeroed);
    return allocateFromHoles(hole);
  }
  if (!collector.isOneByOne && !hole.pending && hole.cursor === hole.limit) {
    return allocateFromWholeBlock(hole, block, isZeroed);
  }
  listBlock(block);
  return allocateFromHoles(hole);
}

function allocateFromHoles(hole: Hole): usize {
  // A finalizer or a callback may have filled the hole in the meantime.
  const cell = bump(hole);
  return cell ? cell : allocateFromNextRun(hole, collector.isOneByOne);
}

function allocateWithHousekeeping(hole: Hole): usize {
  applyStress(hole.cellBytes - 1);
  keepPace();
  let attempt: u32 = 0;
  while (!givesUp()) {
    const cell = allocateFromHoles(hole);
    if (cell) return cell;
    if (HAS_THREADS && adoptListed(hole)) continue;
    const block = takeGroup(1, Use.Small, BLOCK_BYTES, 0);
    if (block) return allocateFromBlock(hole, block, false);
    if (!hasMoreToTry(attempt)) return 0;
    const grown = findRoom(attempt++, 1, Use.Small, BLOCK_BYTES, 0);
    if (grown) return allocateFromBlock(hole, grown, true);
  }
  return 0;
}

function allocateUnderLock(hole: Hole): usize {
  const took = lockHeap();
  if (!collector.isStarted) start();
  const own = ownHole(hole);
  const cell = allocated(own ? allocateWithHousekeeping(own) : 0);
  unlockHeap(took);
  return cell;
}

/** Allocates when a hole is used up. Returns 0 when the heap is full. May collect. @inline */
export function allocateFromNextHole(hole: Hole): usize {
  // With threads the tally changes under the lock, whose holder then looks at it.
  const hasWork =
    collector.isOneByOne ||
    isUrged() ||
    (((IS_GENERATIONAL && !HAS_THREADS) || IS_INCREMENTAL) && tally.allocated >= collector.due);
  const cell: usize = hasWork || (HAS_THREADS && isShared(hole)) ? 0 : allocateFromNextRun(hole, false);
  if (HAS_THREADS) return cell ? cell : allocateUnderLock(hole);
  return cell ? cell : allocated(allocateWithHousekeeping(hole));
}

function findLarge(bytes: usize, kind: u32, alignment: usize, ignoresOffPage: bool): usize {
  applyStress(bytes);
  if (<u64>bytes + alignment > MOST_BYTES) return 0;
  for (let shares: usize = IS_INCREMENTAL ? bytes >> LARGE_SHARE_SHIFT : 0; shares; shares--) keepPace();
  keepPace();
  const cellBytes = largeCellBytes(bytes);
  const count = blocksFor(cellBytes);
  const exposed: u32 = kindAt(kind).uncollectable ? 0 : ignoresOffPage || !settings.interiorPointers ? 1 : count;
  let attempt: u32 = 0;
  while (!givesUp()) {
    let group = takeGroup(count, Use.Large, alignment, exposed);
    const isZeroed = group === null;
    if (!group && !hasMoreToTry(attempt)) return 0;
    if (!group) group = findRoom(attempt++, count, Use.Large, alignment, exposed);
    if (!group) continue;
    if (ignoresOffPage) group.flags = IGNORES_OFF_PAGE;
    return allocated(formatLarge(group, cellBytes, kind, isZeroed));
  }
  return 0;
}

/** Gives an object blocks of its own. `alignment` is a power of two, at least a block. May collect. @inline */
export function allocateLarge(bytes: usize, kind: u32, alignment: usize, ignoresOffPage: bool): usize {
  const took = lockHeap();
  const object = findLarge(bytes, kind, alignment, ignoresOffPage);
  unlockHeap(took);
  return object;
}

export function allocateSmall(hole: Hole): usize {
  const cell = bump(hole);
  return cell ? cell : allocateFromNextHole(hole);
}

/** Returns an object of at least `bytes`, or 0 when the heap is full. May collect. */
export function allocate(bytes: usize, kind: u32): usize {
  if (bytes >= LARGE_BYTES) return allocateLarge(bytes, kind, BLOCK_BYTES, false);
  return allocateSmall(holeFor(kind, classOf(bytes)));
}

/** Like `allocate`, at a multiple of `alignment`, which is a power of two. */
export function allocateAligned(bytes: usize, kind: u32, alignment: usize): usize {
  if (bytes >= LARGE_BYTES || alignment > LARGE_BYTES) {
    return allocateLarge(bytes, kind, max(alignment, BLOCK_BYTES), false);
  }
  // Blocks are aligned, so cells are if their size is. The last class suits every alignment.
  let sizeClass = classOf(bytes);
  while (holeFor(kind, sizeClass).cellBytes & (alignment - 1)) sizeClass++;
  return allocateSmall(holeFor(kind, sizeClass));
}
