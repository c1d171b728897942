// Which cells are in quarantine. Each block has a shadow, which outlasts the block's descriptor once its group is empty.
//
//   table: a word for each megablock ---> | Shadow x 256 |

import { takeMetadata } from '../../../blocks/allocator';
import {
  BITMAP_BYTES,
  BLOCK_SHIFT,
  Block,
  MEGABLOCK_BLOCKS,
  MEGABLOCK_COUNT,
  MEGABLOCK_SHIFT,
} from '../../../blocks/block';
import { testBit } from '../../../spaces/bitmap';
import { cellIndexBy } from '../../../spaces/objects';

/** Two bitmaps follow the fields, which are valid while `freed` has a bit set. A large object is cell 0 of each block. */
@unmanaged
export class Shadow {
  reciprocal: u32;
  cellBytes: usize;
  /** The address of cell 0. */
  start: usize;

  @inline get freed(): usize {
    return changetype<usize>(this) + 16;
  }

  /** The freed cells that the next release leaves in quarantine. */
  @inline get recent(): usize {
    return this.freed + BITMAP_BYTES;
  }

  @inline indexOf(address: usize): u32 {
    return cellIndexBy(this.reciprocal, address);
  }
}

const SHADOW_BYTES: usize = 16 + 2 * BITMAP_BYTES;

/** Holds the address of the table, from the first object that is freed. */
const table = memory.data(4);

/** @inline */
function linkOf(address: usize): usize {
  return load<usize>(table) + ((address >> MEGABLOCK_SHIFT) << 2);
}

/** @inline */
export function findShadow(address: usize): Shadow | null {
  const first: usize = load<usize>(table) ? load<usize>(linkOf(address)) : 0;
  if (!first) return null;
  return changetype<Shadow>(first + ((address >> BLOCK_SHIFT) & (MEGABLOCK_BLOCKS - 1)) * SHADOW_BYTES);
}

/** Returns null when there is no memory for it. */
export function makeShadow(address: usize): Shadow | null {
  if (!load<usize>(table)) store<usize>(table, takeMetadata(4 * MEGABLOCK_COUNT));
  if (load<usize>(table) && !load<usize>(linkOf(address))) {
    store<usize>(linkOf(address), takeMetadata(MEGABLOCK_BLOCKS * SHADOW_BYTES));
  }
  return findShadow(address);
}

/** The start of the cell in quarantine around any address, or 0. @inline */
export function freedCellAt(address: usize): usize {
  const shadow = findShadow(address);
  if (!shadow) return 0;
  const index = shadow.indexOf(address);
  return testBit(shadow.freed, index) ? shadow.start + <usize>index * shadow.cellBytes : 0;
}

export function freedCells(block: Block, offset: usize): u64 {
  const shadow = findShadow(block.start);
  return shadow ? load<u64>(shadow.freed + offset) : 0;
}
