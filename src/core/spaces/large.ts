// The large space: one object to a group.

import { BLOCK_BYTES, Block, blockAt, makeTail } from '../blocks/block';
import { alignUp } from '../system/memory';
import { clearBitmap, setBit } from './bitmap';
import { kindAt } from './kinds';
import { clearNotes } from './notes';
import { noteBirths } from './planes';
import { GRANULE_BYTES } from './size-classes';
import { tally } from './tally';

/** The size of the cell for a large object, with the byte for a pointer just past it. @inline */
export function largeCellBytes(bytes: usize): usize {
  return alignUp(bytes + 1, 2 * GRANULE_BYTES);
}

/** @inline */
export function resizeLarge(group: Block, cellBytes: usize): void {
  group.cellBytes = cellBytes;
  group.description = kindAt(group.kind).describe(cellBytes);
}

/** Makes a group hold one object, and returns it. */
export function formatLarge(group: Block, cellBytes: usize, kind: u32, isZeroed: bool): usize {
  group.kind = <u8>kind;
  group.ledger.cells = 1;
  group.ledger.owner = 0;
  resizeLarge(group, cellBytes);
  clearBitmap(group.white);
  clearBitmap(group.allocated);
  setBit(group.allocated, 0);
  if (!tally.allocatesBlack) setBit(group.white, 0);
  noteBirths(group, 0, 1);
  if (kindAt(kind).uncollectable) tally.hasUncollectable = true;
  for (let at = group.start + BLOCK_BYTES; at < group.end; at += BLOCK_BYTES) makeTail(at, group);
  for (let at = group.start; at < group.end; at += BLOCK_BYTES) clearNotes(blockAt(at));
  if (kindAt(kind).zeroes && !isZeroed) memory.fill(group.start, 0, cellBytes);
  tally.allocated += group.bytes;
  return group.start;
}
