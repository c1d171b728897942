// Moves the survivors that nothing ambiguous points at. It runs after marking, which finds every ambiguous reference,
// those in conservative objects too, and after sweeping, so that copies can fill the holes around what is pinned.
//
// 1. Blocks are chosen to be emptied, and are withdrawn from allocation.
// 2. Their objects are copied. Each leaves its new address behind, and turns white.
// 3. References are updated.
// 4. The blocks are swept again.

import { isChecked, onWhiteFreed } from '#checker';
import { finishDeferredFrees, growHeap, takeGroup } from '../../blocks/allocator';
import { BLOCK_BYTES, Block, blockAt, Use } from '../../blocks/block';
import { record } from '../../recording/recorder';
import { Activity, Record } from '../../recording/records';
import { hasSites, setSite, siteOf } from '../../recording/sites';
import { clearBit, clearBitmap, countBits, isEmpty, nextBit, restrictBits, setBit, testBit } from '../../spaces/bitmap';
import { MOST_KINDS } from '../../spaces/kinds';
import { copyNotes } from '../../spaces/notes';
import { cellAt, cellIndex } from '../../spaces/objects';
import { MOVING, PINNED } from '../../spaces/planes';
import {
  allocateFromNextRun,
  allocateFromWholeBlock,
  bump,
  formatBlock,
  HOLES_PER_KIND,
  Hole,
  retireHoles,
  sharedHole,
  withdrawBlock,
} from '../../spaces/small';
import { sweepGroup } from '../../spaces/sweep';
import { tally } from '../../spaces/tally';
import { copyBytes } from '../../system/bulk';
import { tracer } from '../../tracing/mark';
import { collector } from '../state';
import { cardOf } from './cards';
import { condemnedAfter } from './condemned';
import { generations, isNearMaximum, Oldest } from './generations';
import { updateReferences } from './update';

const ROOM_BYTES = <usize>MOST_KINDS * HOLES_PER_KIND * 4;

/** For each kind and size, the free cells in the blocks that compaction has chosen to keep so far. */
const room = memory.data(<i32>ROOM_BYTES);

/** A block is emptied if all of it may move, and fits in the blocks before it. */
function isWorthEmptying(block: Block): bool {
  const at = room + 4 * (<usize>block.kind * HOLES_PER_KIND + block.sizeClass);
  const objects = countBits(block.allocated);
  const fits = objects === countBits(block.plane(MOVING)) && objects <= load<u32>(at);
  store<u32>(at, load<u32>(at) + (fits ? 0 : block.ledger.cells) - objects);
  return fits;
}

/** Returns the bytes that may move. */
function forgetDead(): usize {
  let bytes: usize = 0;
  for (let group = condemnedAfter(null); group; group = condemnedAfter(group)) {
    if (!group.isMovable) continue;
    restrictBits(group.plane(MOVING), group.allocated);
    restrictBits(group.plane(PINNED), group.allocated);
    bytes += <usize>countBits(group.plane(MOVING)) * group.cellBytes;
  }
  return bytes;
}

function chooseBlocks(how: Oldest): void {
  if (how === Oldest.Compact) memory.fill(room, 0, ROOM_BYTES);
  for (let group = condemnedAfter(null); group; group = condemnedAfter(group)) {
    if (!group.isMovable) continue;
    if (how === Oldest.Sweep || (how === Oldest.Compact && !isWorthEmptying(group))) clearBitmap(group.plane(MOVING));
    if (!isEmpty(group.plane(MOVING))) withdrawBlock(group);
  }
}

/** Allocates from a hole that is used up, and never collects. Returns 0 when the heap is full. */
function allocateCopy(hole: Hole): usize {
  const cell = allocateFromNextRun(hole, false);
  if (cell) return cell;
  let block = takeGroup(1, Use.Small, BLOCK_BYTES, 0);
  if (!block) block = growHeap(1, Use.Small, BLOCK_BYTES, 0);
  if (!block) return 0;
  formatBlock(hole, block);
  return allocateFromWholeBlock(hole, block, true);
}

/** Gives a copy its original's age, and a card as young as any of its original's. @inline */
function inherit(copy: usize, source: Block, cell: u32): void {
  const block = blockAt(copy);
  const index = cellIndex(block, copy);
  clearBit(block.plane(0), index);
  for (let age: u32 = 1; age < generations.youngAges; age++) {
    if (testBit(source.plane(age), cell)) setBit(block.plane(age), index);
    else clearBit(block.plane(age), index);
  }
  if (!collector.isMinor) return;
  const original = cellAt(source, cell);
  let youngest = load<u8>(cardOf(copy));
  for (let card = cardOf(original); card <= cardOf(original + source.cellBytes - 1); card++) {
    youngest = max(youngest, load<u8>(card));
  }
  if (youngest) store<u8>(cardOf(copy), youngest);
}

/** What there is no room for stays where it is. */
function copyOut(source: Block): void {
  const moving = source.plane(MOVING);
  const hole = sharedHole(source.kind, source.sizeClass);
  for (let cell = nextBit(moving, 0); cell >= 0; cell = nextBit(moving, cell + 1)) {
    let copy = bump(hole);
    if (!copy) copy = allocateCopy(hole);
    if (!copy) {
      clearBit(moving, cell);
      continue;
    }
    copyBytes(copy, cellAt(source, cell), source.cellBytes);
    inherit(copy, source, cell);
    copyNotes(copy, cellAt(source, cell), source);
    store<usize>(cellAt(source, cell), copy);
    setBit(source.white, cell);
  }
  for (let cell = hasSites() ? nextBit(moving, 0) : -1; cell >= 0; cell = nextBit(moving, cell + 1)) {
    setSite(load<usize>(cellAt(source, cell)), siteOf(cellAt(source, cell)));
  }
}

export function evacuate(): void {
  const bytes = forgetDead();
  if (!bytes) return;
  record(Record.Activity, Activity.Evacuate);
  let how = collector.isMinor ? Oldest.Copy : generations.oldest;
  if (!collector.isMinor && isNearMaximum(bytes)) how = Oldest.Compact;
  // Under other rules than the usual, the word in a slot need not be the address itself.
  chooseBlocks(tracer.inspector ? Oldest.Sweep : how);

  for (let group = condemnedAfter(null); group; group = condemnedAfter(group)) if (group.isMovable) copyOut(group);
  retireHoles();
  const copied = <usize>tally.allocated;
  tally.allocated = 0;
  if (copied) updateReferences();
  if (isChecked && copied) onWhiteFreed(true);
  for (let group = condemnedAfter(null); group; group = condemnedAfter(group)) {
    if (!group.isMovable) continue;
    clearBitmap(group.plane(MOVING));
    sweepGroup(group, collector.stress !== 0);
  }
  finishDeferredFrees();
  tally.reclaimed -= copied;
}
