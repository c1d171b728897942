import { extendMemory, heapFloor } from '../linked';
import { settings } from '../settings';
import { alignUp } from '../system/memory';
import {
  BLOCK_SHIFT,
  Block,
  DESCRIPTOR_ARRAY_BYTES,
  findBlock,
  MEGABLOCK_BLOCKS,
  MEGABLOCK_BYTES,
  MEGABLOCK_COUNT,
  MEGABLOCK_SHIFT,
  megablockTable,
} from './block';
import { fresh } from './pool';

const ARRAYS_PER_MEGABLOCK = <u32>(MEGABLOCK_BYTES / DESCRIPTOR_ARRAY_BYTES);

@unmanaged
class Megablocks {
  /** Those that are divided into blocks. */
  count: u32;
  /** Those that hold descriptors or the blacklist. */
  bare: u32;
  /** Room for the descriptors of `spareArrays` more. */
  nextArray: usize;
  spareArrays: u32;
}

export const megablocks = changetype<Megablocks>(memory.data(offsetof<Megablocks>()));

/** Takes aligned megablocks from the end of memory, wherever the program's malloc has left it, or returns 0. */
function takeMegablocks(count: u32): usize {
  const end = extendMemory(0);
  const padding = alignUp(end, MEGABLOCK_BYTES) - end;
  // The last megablock stays unused, so that no address in the heap wraps when a size is added to it.
  if (!end || ((end - 1) >> MEGABLOCK_SHIFT) + 1 + count >= MEGABLOCK_COUNT) return 0;
  return extendMemory(padding + ((<usize>count) << MEGABLOCK_SHIFT)) === end ? end + padding : 0;
}

/**
 * Leaves the low addresses unused. Most of a program's integers are small, so few of them look like addresses in a
 * heap that lies higher; and hosts do not commit pages that are never touched.
 */
export function skipLowMemory(): void {
  const end = extendMemory(0);
  if (end < heapFloor) extendMemory(heapFloor - end);
}

/** One megablock with no descriptors, for good; or 0. */
export function takeBareMegablock(): usize {
  const start = takeMegablocks(1);
  if (start) megablocks.bare++;
  return start;
}

function addMegablocks(count: u32): bool {
  const needsArrays = count > megablocks.spareArrays;
  const bare = needsArrays ? (count + ARRAYS_PER_MEGABLOCK - 1) / ARRAYS_PER_MEGABLOCK : 0;
  let start = takeMegablocks(bare + count);
  if (!start) return false;
  if (needsArrays) {
    megablocks.nextArray = start;
    megablocks.spareArrays = bare * ARRAYS_PER_MEGABLOCK;
    megablocks.bare += bare;
    start += (<usize>bare) << MEGABLOCK_SHIFT;
  }
  for (let index: usize = 0; index < count; index++) {
    store<usize>(megablockTable + (((start >> MEGABLOCK_SHIFT) + index) << 2), megablocks.nextArray);
    megablocks.nextArray += DESCRIPTOR_ARRAY_BYTES;
  }
  if (!megablocks.count) settings.leastAddress = start;
  settings.greatestAddress = start + ((<usize>count) << MEGABLOCK_SHIFT);
  megablocks.spareArrays -= count;
  megablocks.count += count;
  fresh.give(start, count * <u32>MEGABLOCK_BLOCKS);
  return true;
}

/** Adds a run of at least `blocks` blocks to the fresh pool. */
export function growFreshPool(blocks: u32): bool {
  const least = (blocks + <u32>MEGABLOCK_BLOCKS - 1) >> <u32>(MEGABLOCK_SHIFT - BLOCK_SHIFT);
  // Growing memory is slow on most hosts, and untouched pages cost nothing, so take a good deal at once.
  const generous = heapFloor ? (megablocks.count >> 1) + 32 : (megablocks.count >> 2) + 4;
  return (generous > least && addMegablocks(generous)) || addMegablocks(least);
}

function groupFrom(address: usize): Block | null {
  for (; address < settings.greatestAddress; address += MEGABLOCK_BYTES) {
    const group = findBlock(address);
    if (group) return group;
  }
  return null;
}

/** With `groupAfter`, walks every group in order of address. */
export function firstGroup(): Block | null {
  return groupFrom(settings.leastAddress);
}

/** @inline */
export function groupAfter(group: Block): Block | null {
  const next = findBlock(group.end);
  return next ? next : groupFrom(group.end);
}
