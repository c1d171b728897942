import { extendMemory, heapFloor } from '../linked';
import { settings } from '../settings';
import { alignUp } from '../system/memory';
import {
  BLOCK_BYTES,
  BLOCK_SHIFT,
  Block,
  DESCRIPTOR_ARRAY_BYTES,
  findBlock,
  MEGABLOCK_BLOCKS,
  MEGABLOCK_BYTES,
  MEGABLOCK_COUNT,
  MEGABLOCK_SHIFT,
  megablockTable,
  Use,
} from './block';
import { fresh } from './pool';

const ARRAYS_PER_MEGABLOCK = <u32>(MEGABLOCK_BYTES / DESCRIPTOR_ARRAY_BYTES);

@unmanaged
class Megablocks {
  /** Those that are divided into blocks. */
  count: u32;
  /** Room for the descriptors of `spareArrays` more. */
  nextArray: usize;
  spareArrays: u32;
}

export const megablocks = changetype<Megablocks>(memory.data(offsetof<Megablocks>()));

/** A byte for each megablock of the address space. */
const ours = memory.data(<i32>MEGABLOCK_COUNT);

/**
 * Takes aligned megablocks from the end of memory, wherever the program's malloc has left it, and not below `floor`;
 * or returns 0.
 */
function takeMegablocks(count: u32, floor: usize): usize {
  const end = extendMemory(0);
  const start = alignUp(max(end, floor), MEGABLOCK_BYTES);
  // The last megablock stays unused, so that no address in the heap wraps when a size is added to it.
  if (!end || start < end || (start >> MEGABLOCK_SHIFT) + count >= MEGABLOCK_COUNT) return 0;
  if (extendMemory(start - end + ((<usize>count) << MEGABLOCK_SHIFT)) !== end) return 0;
  const first = alignUp(end, MEGABLOCK_BYTES) >> MEGABLOCK_SHIFT;
  memory.fill(ours + first, 1, (start >> MEGABLOCK_SHIFT) + count - first);
  return start;
}

/** Adds `count` megablocks to the fresh pool. Returns `extra` more that have no descriptors, or 0 on failure. */
function addMegablocks(count: u32, extra: u32, floor: usize): usize {
  const bare = count > megablocks.spareArrays ? (count + ARRAYS_PER_MEGABLOCK - 1) / ARRAYS_PER_MEGABLOCK : 0;
  const first = takeMegablocks(extra + bare + count, floor);
  if (!first) return 0;
  const start = first + ((<usize>(extra + bare)) << MEGABLOCK_SHIFT);
  if (bare) {
    megablocks.nextArray = first + ((<usize>extra) << MEGABLOCK_SHIFT);
    megablocks.spareArrays = bare * ARRAYS_PER_MEGABLOCK;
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
  return first;
}

/** Growing memory is slow on most hosts, and untouched pages cost nothing, so take a good deal at once. */
function generousCount(): u32 {
  return heapFloor ? (megablocks.count >> 1) + 32 : (megablocks.count >> 2) + 4;
}

/**
 * Takes the first memory, and returns one megablock of it that has no descriptors; or 0. The heap starts at its floor
 * if it can: most of a program's integers are small, so few look like addresses in a heap that lies higher.
 */
export function startMegablocks(): usize {
  const table = addMegablocks(generousCount(), 1, heapFloor);
  return table ? table : addMegablocks(1, 1, 0);
}

/** Adds a run of at least `blocks` blocks to the fresh pool. */
export function growFreshPool(blocks: u32): bool {
  const least = (blocks + <u32>MEGABLOCK_BLOCKS - 1) >> <u32>(MEGABLOCK_SHIFT - BLOCK_SHIFT);
  const generous = generousCount();
  return (generous > least && addMegablocks(generous, 0, 0) !== 0) || addMegablocks(least, 0, 0) !== 0;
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

/** The first group that starts at a block's address or after it. A walk that the program interrupts resumes here. */
export function groupNear(address: usize): Block | null {
  for (let block = groupFrom(address); block; block = groupFrom(address)) {
    const use = <Use>block.use;
    if (use > Use.Tail && use !== Use.Deferred) return block;
    address += BLOCK_BYTES;
  }
  return null;
}

/** Whether an address lies in memory that the collector took, or skipped. */
export function isOurs(address: usize): bool {
  return load<bool>(address >> MEGABLOCK_SHIFT, ours);
}
