// The part of sweeping that the collector does. It reads descriptors only: holes are found later.

import { isChecked } from '#checker';
import { blocks, deferFree, finishDeferredFrees } from '../blocks/allocator';
import { Block, LISTED } from '../blocks/block';
import { firstGroup, groupAfter } from '../blocks/megablocks';
import { clearBitmap, countBits, excludeBits, nextBit } from './bitmap';
import { clearNotesOfFree } from './notes';
import { cellAt } from './objects';
import { listBlock, withdrawBlock } from './small';
import { tally } from './tally';

/** As an address it lies outside any small heap, so following a freed pointer traps. */
export const POISON: u8 = 0xdb;

export function poisonCell(block: Block, index: u32): void {
  memory.fill(cellAt(block, index), POISON, block.cellBytes);
}

/**
 * The most objects that a block may have if its free cells are to be used. A crowded block has only short holes, which
 * are slow to allocate from, and its old objects would share their cards with new ones. So it is left alone while the
 * heap can still grow, unless compaction needs it. @inline
 */
function mostToReuse(group: Block): u32 {
  const cells = group.ledger.cells;
  const isChoosy = !group.isMovable && !blocks.wasRefused;
  return cells - max<u32>(isChoosy ? cells >> 2 : 0, 1);
}

/** Frees a group's white objects, and defers freeing the group if none is left. Returns how many are. */
export function sweepGroup(group: Block, poisons: bool): u32 {
  const white = group.white;
  const allocated = group.allocated;
  // The checker has poisoned them already, and has written in them since.
  if (poisons && !isChecked) {
    for (let cell = nextBit(white, 0); cell >= 0; cell = nextBit(white, cell + 1)) poisonCell(group, cell);
  }
  tally.reclaimed += <usize>countBits(white) * (group.reciprocal ? group.cellBytes : group.bytes);
  excludeBits(allocated, white);
  clearBitmap(white);
  const left = countBits(allocated);
  if (left && group.ledger.notes && group.reciprocal) clearNotesOfFree(group);
  if (!left) {
    withdrawBlock(group);
    deferFree(group);
  } else if (left > mostToReuse(group)) {
    withdrawBlock(group);
  } else if (!(group.flags & LISTED)) {
    listBlock(group);
  }
  return left;
}

/** `isWhole` says that every group will be swept by `sweepAndCount`. */
export function beginSweep(isWhole: bool): void {
  tally.reclaimedBefore += tally.reclaimed;
  tally.reclaimed = 0;
  if (!isWhole) return;
  tally.liveScanned = 0;
  tally.liveObjects = 0;
  tally.livePointerFree = 0;
}

/** @inline */
export function sweepAndCount(group: Block, poisons: bool): void {
  const left = sweepGroup(group, poisons);
  tally.liveObjects += left;
  if (group.description) tally.liveScanned += <usize>left * group.cellBytes;
  else tally.livePointerFree += <usize>left * group.cellBytes;
}

export function endSweep(): void {
  finishDeferredFrees();
  tally.occupied += <usize>(tally.allocated - tally.freed) - tally.reclaimed;
  tally.allocatedBefore += tally.allocated;
  tally.allocated = 0;
  tally.freed = 0;
}

/** Frees every white object, and counts what is left. Holes must have been retired. */
export function sweepAll(poisons: bool): void {
  beginSweep(true);
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (group.holdsObjects) sweepAndCount(group, poisons);
  }
  endSweep();
}
