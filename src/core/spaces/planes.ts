// What the generational collector knows of each cell, in bitmaps beside the block's own. An object's age is the
// number of collections that it has survived, until it is old.

import { IS_GENERATIONAL } from '#features';
import { HAS_THREADS } from '#threads';
import { BLOCK_SHIFT, Block } from '../blocks/block';
import { clearBit, clearBitmap, clearSharedBit, setBit, testBit } from './bitmap';
import { cellIndex, groupOf } from './objects';

/** Plane n, below this, has the cells whose age is at most n. Bits of free cells may be stale. */
export const AGE_PLANES: u32 = 6;

/** During a collection, the cells that may move; once they have been copied, those that hold a new address. */
export const MOVING: u32 = AGE_PLANES;

/** The cells that the program has pinned. */
export const PINNED: u32 = AGE_PLANES + 1;

/** What a table of ages holds for age 0. It counts down, and 0 stands for old. */
export const NEWBORN: u8 = 255;

@unmanaged
class YoungBlocks {
  /** A table of ages with a byte for each block of the address space: that of its youngest object. */
  table: usize;
}

export const youngBlocks = changetype<YoungBlocks>(memory.data(offsetof<YoungBlocks>()));

/** @inline */
export function youngestIn(block: Block): usize {
  return youngBlocks.table + (block.start >> BLOCK_SHIFT);
}

/** Notes that the 64 cells from `8 * offset` on whose bits are set are about to be allocated. @inline */
export function noteBirths(block: Block, offset: usize, cells: u64): void {
  if (!IS_GENERATIONAL) return;
  store<u64>(block.plane(0) + offset, load<u64>(block.plane(0) + offset) | cells);
  store<u8>(youngestIn(block), NEWBORN);
}

/** Readies a block for objects that may move. @inline */
export function resetPlanes(block: Block): void {
  if (!IS_GENERATIONAL) return;
  clearBitmap(block.plane(MOVING));
  clearBitmap(block.plane(PINNED));
}

/** Keeps the object around an address where it is through the collection under way. @inline */
export function holdInPlace(address: usize): void {
  if (!IS_GENERATIONAL) return;
  const group = groupOf(address);
  if (!group || !group.isMovable) return;
  if (HAS_THREADS) clearSharedBit(group.plane(MOVING), cellIndex(group, address));
  else clearBit(group.plane(MOVING), cellIndex(group, address));
}

export function isMoving(address: usize): bool {
  if (!IS_GENERATIONAL) return false;
  const group = groupOf(address);
  return group !== null && group.isMovable && testBit(group.plane(MOVING), cellIndex(group, address));
}

/** @inline */
export function setPinned(group: Block, index: u32, isPinned: bool): void {
  if (!IS_GENERATIONAL || !group.isMovable) return;
  if (isPinned) setBit(group.plane(PINNED), index);
  else clearBit(group.plane(PINNED), index);
}
