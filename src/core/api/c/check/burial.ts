// What is done with an object as it is freed.

import { BITMAP_BYTES, Block } from '../../../blocks/block';
import { firstGroup, groupAfter } from '../../../blocks/megablocks';
import { collector } from '../../../collectors/state';
import { siteOf } from '../../../recording/sites';
import { clearBitmap, isEmpty, nextBit, setBit } from '../../../spaces/bitmap';
import { baseOf, cellAt, isWhite } from '../../../spaces/objects';
import { poisonCell } from '../../../spaces/sweep';
import { clear } from '../../../system/memory';
import { Header, headerOf } from '../debug/header';
import { debugHooks } from '../debug/leaks';
import { releaseIfDue, withhold } from './quarantine';
import { Cause, Tombstone } from './tombstone';
import { startSearch } from './unscanned';

/** The program's latest direct call of a function that frees, with the names of both functions. */
@unmanaged
class Call {
  object: usize;
  caller: u32;
  callee: u32;
}

export const lastFree = changetype<Call>(memory.data(offsetof<Call>()));

/** A bitmap for one cell. */
const single = memory.data(<i32>BITMAP_BYTES, 16);

/** @inline */
function bury(group: Block, index: u32, cause: Cause): Tombstone {
  const cell = cellAt(group, index);
  const header: Header | null = debugHooks.print ? headerOf(cell) : null;
  const isDebug = header !== null && header.isReadable;
  const file: usize = isDebug ? changetype<Header>(cell).file : 0;
  const line: u32 = isDebug ? changetype<Header>(cell).line : 0;
  if (header) header.eraseGuards();
  if (collector.stress) poisonCell(group, index);
  clear(cell, offsetof<Tombstone>());
  const tombstone = changetype<Tombstone>(cell);
  tombstone.file = file;
  tombstone.line = line;
  tombstone.cause = <u8>cause;
  return tombstone;
}

export function buryCell(group: Block, index: u32): void {
  // A callback may be in the middle of a walk over the groups.
  if (!collector.busy) releaseIfDue();
  clearBitmap(single);
  setBit(single, index);
  withhold(group, single);
  const tombstone = bury(group, index, Cause.Freed);
  if (baseOf(lastFree.object) !== changetype<usize>(tombstone)) return;
  tombstone.detail = lastFree.caller;
  tombstone.label = <u16>lastFree.callee;
  lastFree.object = 0;
}

/** Notes in the tombstone of each white object the first pointer to it that the collection did not look at. */
function findHiddenPointers(): void {
  const search = startSearch(true);
  while (search.next()) {
    const word = load<usize>(search.slot);
    if (!isWhite(word)) continue;
    const tombstone = changetype<Tombstone>(baseOf(word));
    if (tombstone.detail) continue;
    const holder = baseOf(search.slot);
    tombstone.cause = <u8>(holder ? Cause.InPointerFree : Cause.InMalloc);
    tombstone.detail = ~search.slot;
    if (holder) tombstone.label = <u16>siteOf(holder);
  }
}

/** It does not wait for sweeping, which the incremental collector spreads over steps between which the program runs. */
export function buryWhite(hasMoved: bool): void {
  if (!hasMoved) releaseIfDue();
  let hasBuried = false;
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (!group.holdsObjects || isEmpty(group.white)) continue;
    hasBuried = true;
    withhold(group, group.white);
    for (let cell = nextBit(group.white, 0); cell >= 0; cell = nextBit(group.white, cell + 1)) {
      bury(group, cell, Cause.Unreached).hasMoved = hasMoved;
    }
  }
  if (hasBuried) findHiddenPointers();
}
