// Small objects live in cells of a few dozen sizes. A cell is at least a byte longer than its object, so that
// a pointer just past the object still points into it.

import { BLOCK_BYTES } from '../blocks/block';

export const GRANULE_SHIFT: usize = 3;
export const GRANULE_BYTES: usize = 1 << GRANULE_SHIFT;

/** The smallest cell is two granules, which keeps a block's bitmaps to 256 bits. */
export const FIRST_CLASS: u32 = 2;

/** Up to this class, class n is n granules. Each later one fits one cell fewer in a block, and is 16-aligned. */
export const LAST_LINEAR_CLASS: u32 = 32;

const LINEAR_CELLS = <u32>(BLOCK_BYTES / (<usize>LAST_LINEAR_CLASS * GRANULE_BYTES));
export const LAST_CLASS: u32 = LAST_LINEAR_CLASS + LINEAR_CELLS - 2;

/** Objects of this size and more get blocks of their own. */
export const LARGE_BYTES: usize = BLOCK_BYTES / 2;

/** A byte for each whole number of granules in a small object: its class. */
export const classTable = memory.data(<i32>(LARGE_BYTES >> GRANULE_SHIFT));

export function cellBytesOf(sizeClass: u32): usize {
  if (sizeClass <= LAST_LINEAR_CLASS) return (<usize>sizeClass) << GRANULE_SHIFT;
  return (BLOCK_BYTES / <usize>(LINEAR_CELLS + LAST_LINEAR_CLASS - sizeClass)) & ~(2 * GRANULE_BYTES - 1);
}

/** @inline */
export function classOf(bytes: usize): u32 {
  return load<u8>(bytes >> GRANULE_SHIFT, classTable);
}

function fillClassTable(): void {
  let sizeClass = FIRST_CLASS;
  for (let bytes: usize = 0; bytes < LARGE_BYTES; bytes += GRANULE_BYTES) {
    if (cellBytesOf(sizeClass) <= bytes) sizeClass++;
    store<u8>(classTable + (bytes >> GRANULE_SHIFT), sizeClass);
  }
}

fillClassTable();
