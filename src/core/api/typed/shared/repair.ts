// Going on after a thread has died with the heap lock, in an allocation or at any point of a collection. Nothing moves,
// and nothing is swept until all is marked, so every live object and the descriptor of its group are intact. The rest
// is made anew from those:
//
// 1. Holes, pools and the marker forget all that they had.
// 2. A walk over the blocks counts the groups in use, and gives the others to the fresh pool.
// 3. A full collection lists the free cells, and settles ages and weak references.
//
// A thread that dies in here leaves the next to begin again.

import { collect } from '#collector';
import { IS_GENERATIONAL } from '#features';
import { blocks } from '../../../blocks/allocator';
import {
  BLOCK_BYTES,
  BLOCK_SHIFT,
  blockAt,
  descriptorsOf,
  MEGABLOCK_COUNT,
  MEGABLOCK_SHIFT,
  Use,
} from '../../../blocks/block';
import { megablocks } from '../../../blocks/megablocks';
import { avoided, free, fresh, LIST_COUNT, Pool } from '../../../blocks/pool';
import { makeOld } from '../../../collectors/generational/ages';
import { collector, Goal } from '../../../collectors/state';
import { settings } from '../../../settings';
import { forgetHoles } from '../../../spaces/areas';
import { countBits } from '../../../spaces/bitmap';
import { kindCount } from '../../../spaces/kinds';
import { describeHoles, HOLE_SHIFT, HOLES_PER_KIND, holes, sharedHole } from '../../../spaces/small';
import { tally } from '../../../spaces/tally';
import { Area, areas } from '../../../threads/area';
import { startWorld, stopWorld, world } from '../../../threads/world';
import { unlockSegments } from '../../../tracing/crew';
import { clearMarkStack, segments } from '../../../tracing/mark-stack';
import { resetSettlement } from '../../../weak/ephemerons';
import { countPauses } from './reaping';

function emptyPool(pool: Pool): void {
  pool.blocks = 0;
  pool.occupied = 0;
  memory.fill(pool.list(0), 0, 4 * <usize>LIST_COUNT);
}

function forgetAll(): void {
  for (let area = areas.first; area; area = (<Area>area).next) forgetHoles(<Area>area);
  memory.fill(holes, 0, (<usize>kindCount() * HOLES_PER_KIND) << HOLE_SHIFT);
  for (let kind: u32 = 0; kind < kindCount(); kind++) describeHoles(sharedHole(kind, 0), kind);
  emptyPool(free);
  emptyPool(fresh);
  emptyPool(avoided);
  blocks.deferred = null;
  segments.overflowed = null;
  unlockSegments();
  clearMarkStack();
  resetSettlement();
  collector.busy = 0;
}

function countMegablocks(): void {
  megablocks.count = 0;
  megablocks.spareArrays = 0;
  for (let index: usize = 0; index < MEGABLOCK_COUNT; index++) {
    if (!descriptorsOf(index << MEGABLOCK_SHIFT)) continue;
    megablocks.count++;
    settings.greatestAddress = (index + 1) << MEGABLOCK_SHIFT;
  }
}

/** Only the first block of a group that is in use ever says so. @inline */
function isInUse(address: usize): bool {
  return <Use>blockAt(address).use >= Use.Metadata;
}

/** Returns the end of the run of idle blocks that begins at `start`. */
function refreshRun(start: usize): usize {
  let end = start;
  for (; descriptorsOf(end) && !isInUse(end); end += BLOCK_BYTES) {
    blockAt(end).use = <u8>Use.Deferred;
    blockAt(end).reciprocal = 0;
  }
  memory.fill(start, 0, end - start);
  fresh.give(start, <u32>((end - start) >> BLOCK_SHIFT));
  return end;
}

function countBlocks(): void {
  blocks.heap = 0;
  blocks.metadata = 0;
  tally.occupied = 0;
  for (let address = settings.leastAddress; address < settings.greatestAddress; ) {
    if (!descriptorsOf(address)) {
      address += (<usize>1) << MEGABLOCK_SHIFT;
    } else if (!isInUse(address)) {
      address = refreshRun(address);
    } else {
      const group = blockAt(address);
      group.flags = 0;
      address = group.end;
      if (!group.holdsObjects) blocks.metadata += group.blocks;
      if (!group.holdsObjects) continue;
      if (IS_GENERATIONAL) makeOld(group);
      blocks.heap += group.blocks;
      tally.occupied += <usize>countBits(group.allocated) * (group.reciprocal ? group.cellBytes : group.bytes);
    }
  }
  tally.allocatedBefore = max<u64>(tally.allocatedBefore + tally.allocated, tally.occupied);
  tally.allocated = 0;
}

/** It needs the heap lock. */
export function repairHeap(): void {
  stopWorld();
  forgetAll();
  countMegablocks();
  countBlocks();
  collect(Goal.Full);
  countPauses();
  world.isDamaged = false;
  startWorld();
}
