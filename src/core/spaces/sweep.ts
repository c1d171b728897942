// The part of sweeping that is done in the pause. It reads descriptors only: holes are found later.

import { deferFree, finishDeferredFrees } from '../blocks/allocator';
import { Block } from '../blocks/block';
import { firstGroup, groupAfter } from '../blocks/megablocks';
import { clearBitmap, countBits, nextBit } from './bitmap';
import { cellAt, LISTED } from './objects';
import { listBlock, retireHoles, withdrawBlock } from './small';
import { tally } from './tally';

/** As an address it lies outside any small heap, so following a freed pointer traps. */
const POISON: u8 = 0xdb;

export function poisonCell(block: Block, index: u32): void {
  memory.fill(cellAt(block, index), POISON, block.cellBytes);
}

/** Frees a group's white objects. Returns how many objects are left. @inline */
function sweepGroup(group: Block, poisons: bool): u32 {
  const white = group.white;
  const allocated = group.allocated;
  if (poisons) for (let cell = nextBit(white, 0); cell >= 0; cell = nextBit(white, cell + 1)) poisonCell(group, cell);
  tally.reclaimed += <usize>countBits(white) * group.cellBytes;
  v128.store(allocated, v128.andnot(v128.load(allocated), v128.load(white)));
  v128.store(allocated, v128.andnot(v128.load(allocated, 16), v128.load(white, 16)), 16);
  clearBitmap(white);
  const left = countBits(allocated);
  if (!left) {
    withdrawBlock(group);
    deferFree(group);
  } else if (left < group.ledger.cells && !(group.flags & LISTED)) {
    listBlock(group);
  }
  return left;
}

/** Frees every white object, and counts what is left. */
export function sweep(poisons: bool): void {
  retireHoles();
  tally.reclaimedBefore += tally.reclaimed;
  tally.reclaimed = 0;
  tally.liveScanned = 0;
  tally.liveObjects = 0;
  tally.livePointerFree = 0;
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (!group.holdsObjects) continue;
    const left = sweepGroup(group, poisons);
    tally.liveObjects += left;
    if (group.description) tally.liveScanned += <usize>left * group.cellBytes;
    else tally.livePointerFree += <usize>left * group.cellBytes;
  }
  finishDeferredFrees();
  tally.allocatedBefore += tally.allocated;
  tally.allocated = 0;
  tally.freed = 0;
}
