import { IS_INCREMENTAL } from '#features';
import { HAS_THREADS } from '#threads';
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
  /** The collector takes no megablock below this address. */
  lowest: usize;
  /** Memory that the program's `sbrk` has in reserve. */
  sbrkNext: usize;
  sbrkEnd: usize;
}

export const megablocks = changetype<Megablocks>(memory.data(offsetof<Megablocks>()));

megablocks.lowest = heapFloor;

/** Who has a megablock. */
export enum Owner {
  Program,
  /** It has been grown and is all zeroes, and whoever needs it first may take it. */
  Nobody,
  Collector,
}

/** A byte for each megablock of the address space. */
const owners = memory.data(<i32>MEGABLOCK_COUNT);

/** Makes spare the whole megablocks between two addresses, of which the second is at least a megablock further. */
function makeSpare(start: usize, end: usize): void {
  const first = alignUp(start, MEGABLOCK_BYTES) >> MEGABLOCK_SHIFT;
  memory.fill(owners + first, <u8>Owner.Nobody, (end >> MEGABLOCK_SHIFT) - first);
}

/** Gives `owner` the first run of `count` spare megablocks from an address on. Returns its start, or 0. */
export function takeSpare(count: u32, from: usize, owner: Owner): usize {
  let first = from >> MEGABLOCK_SHIFT;
  for (let index = first; index < MEGABLOCK_COUNT; index++) {
    if (<Owner>load<u8>(owners + index) !== Owner.Nobody) first = index + 1;
    if (index + 1 - first !== <usize>count) continue;
    memory.fill(owners + first, <u8>owner, count);
    return first << MEGABLOCK_SHIFT;
  }
  return 0;
}

/** Leaves `sbrk` only the rest of the megablock that it is in. */
export function trimSbrkReserve(): void {
  const end = megablocks.sbrkEnd;
  if (end - megablocks.sbrkNext < MEGABLOCK_BYTES) return;
  makeSpare(megablocks.sbrkNext, end);
  megablocks.sbrkEnd = alignUp(megablocks.sbrkNext, MEGABLOCK_BYTES);
}

/** The same, set for those that are divided into blocks. The code that the link pass adds reads it. */
export const heapMap = memory.data(<i32>MEGABLOCK_COUNT);

/** Reserves aligned megablocks at the end of memory, wherever the program's malloc has left it, and not below `floor`. */
function reserve(count: u32, floor: usize): bool {
  const end = extendMemory(0);
  const start = alignUp(max(end, floor), MEGABLOCK_BYTES);
  // The last megablock stays unused, so that no address in the heap wraps when a size is added to it.
  if (!end || start < end || (start >> MEGABLOCK_SHIFT) + count >= MEGABLOCK_COUNT) return false;
  const granted = extendMemory(start - end + ((<usize>count) << MEGABLOCK_SHIFT));
  // Another thread's malloc may have come between the two calls. What was granted is then not aligned, and stays unused.
  if (granted !== end) return HAS_THREADS && granted !== usize.MAX_VALUE && reserve(count, floor);
  makeSpare(end, start + ((<usize>count) << MEGABLOCK_SHIFT));
  megablocks.lowest = min(megablocks.lowest, start);
  return true;
}

/**
 * Growing memory is slow on most hosts, and untouched pages cost nothing, so take a good deal at once where the address
 * space allows. A growth is a pause that the incremental collector cannot divide, so it has one before `main`.
 */
function spareCount(): u32 {
  if (!heapFloor) return (megablocks.count >> 2) + 4;
  return IS_INCREMENTAL ? 700 : (megablocks.count >> 1) + 32;
}

if (IS_INCREMENTAL && heapFloor !== 0) reserve(spareCount(), heapFloor);

/** Returns 0 when memory cannot grow. The heap starts at its floor, where fewer integers look like addresses. */
function takeMegablocks(count: u32): usize {
  const start = takeSpare(count, megablocks.lowest, Owner.Collector);
  if (start) return start;
  if (!reserve(count + spareCount(), heapFloor) && !reserve(count, 0)) trimSbrkReserve();
  return takeSpare(count, megablocks.lowest, Owner.Collector);
}

/** One megablock with no descriptors, for good; or 0. */
export function takeBareMegablock(): usize {
  return takeMegablocks(1);
}

/** Adds a run of at least `blocks` blocks to the fresh pool. */
export function growFreshPool(blocks: u32): bool {
  const count = (blocks + <u32>MEGABLOCK_BLOCKS - 1) >> <u32>(MEGABLOCK_SHIFT - BLOCK_SHIFT);
  const bare = count > megablocks.spareArrays ? (count + ARRAYS_PER_MEGABLOCK - 1) / ARRAYS_PER_MEGABLOCK : 0;
  const first = takeMegablocks(bare + count);
  if (!first) return false;
  const start = first + ((<usize>bare) << MEGABLOCK_SHIFT);
  if (bare) {
    megablocks.nextArray = first;
    megablocks.spareArrays = bare * ARRAYS_PER_MEGABLOCK;
  }
  for (let index: usize = 0; index < count; index++) {
    store<usize>(megablockTable + (((start >> MEGABLOCK_SHIFT) + index) << 2), megablocks.nextArray);
    store<bool>(heapMap + (start >> MEGABLOCK_SHIFT) + index, true);
    megablocks.nextArray += DESCRIPTOR_ARRAY_BYTES;
  }
  if (!megablocks.count || start < settings.leastAddress) settings.leastAddress = start;
  settings.greatestAddress = max(settings.greatestAddress, start + ((<usize>count) << MEGABLOCK_SHIFT));
  megablocks.spareArrays -= count;
  megablocks.count += count;
  fresh.give(start, count * <u32>MEGABLOCK_BLOCKS);
  return true;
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

/** Whether an address lies in memory that the collector has taken, or that is spare. */
export function isOurs(address: usize): bool {
  return <Owner>load<u8>(address >> MEGABLOCK_SHIFT, owners) !== Owner.Program;
}
