// Marking. To mark an object is to clear its white bit; a cell that holds no object is never white, so one test
// rejects both what is free and what is done.

import { IS_GENERATIONAL } from '#features';
import { HAS_THREADS } from '#threads';
import { blacklist, noteFalsePointer } from '../blocks/blacklist';
import { BLOCK_BYTES, Block, findBlock, IGNORES_OFF_PAGE, WHITE_OFFSET } from '../blocks/block';
import { settings } from '../settings';
import { clearBit, clearSharedBit } from '../spaces/bitmap';
import { isReferenceInto } from '../spaces/notes';
import { cellAt, cellIndex, largeGroupOf } from '../spaces/objects';
import { MOVING } from '../spaces/planes';
import { claimBit, claimRoom } from './crew';
import { makeRoomOnMarkStack, markStack } from './mark-stack';

/** Where a word was found. */
export enum Source {
  /** In a slot that a description says is a reference. It is updated when its object moves. */
  Exact,
  /** In a conservative object or in static data, where an interior address counts only if it has been noted. */
  Conservative,
  /** On a stack or in a global, where any pointer into an object counts. */
  Stack,
}

@unmanaged
class Tracer {
  /**
   * When set, a function `(word, slot, source) => void` that sees every word in place of `markWord`. It is for rules
   * that few programs want, and for walks that do not mark.
   */
  inspector: u32;
  /** `drainBitmaps`, once there are objects for it. */
  bitmapDrainer: u32;
  /** In bytes, what the incremental collector may still scan in this step. */
  budget: isize;
}

export const tracer = changetype<Tracer>(memory.data(offsetof<Tracer>()));

/** Marks a cell, and writes its entry at `top` if it was white. Returns the new top. @inline */
function visitCell(block: Block, index: u32, cell: usize, top: usize): usize {
  const at = changetype<usize>(block) + ((index >> 5) << 2);
  const white = load<u32>(at, WHITE_OFFSET);
  const bit: u32 = 1 << index;
  if (!(white & bit)) return top;
  if (!HAS_THREADS || !claimRoom) store<u32>(at, white ^ bit, WHITE_OFFSET);
  else if (!claimBit(at + WHITE_OFFSET, white, bit)) return top;
  const description = block.description;
  store<usize>(top, cell);
  store<u32>(top, description, 4);
  return top + (usize(description !== 0) << 3);
}

/** The same for a cell of a small block. @inline */
export function visitSmall(block: Block, index: u32, cell: usize, top: usize, source: Source): usize {
  if (IS_GENERATIONAL && source !== Source.Exact && block.isMovable) {
    if (HAS_THREADS) clearSharedBit(block.plane(MOVING), index);
    else clearBit(block.plane(MOVING), index);
  }
  return visitCell(block, index, cell, top);
}

/** Marks the object that a word in the surveyed range points into, and writes its entry at `top`. Returns the new top. */
export function visit(word: usize, top: usize, source: Source): usize {
  const block = findBlock(word);
  const group = block && !block.reciprocal ? largeGroupOf(block, word) : block;
  if (group) {
    const index = cellIndex(group, word);
    const cell = cellAt(group, index);
    if (source !== Source.Conservative || isReferenceInto(group, cell, word)) {
      if (group.reciprocal) return visitSmall(group, index, cell, top, source);
      const isOffPage = (group.flags & IGNORES_OFF_PAGE) !== 0 && word - cell >= BLOCK_BYTES;
      return isOffPage && source !== Source.Stack ? top : visitCell(group, 0, cell, top);
    }
  }
  // If it points into an object, the next one in that place may have a note just there.
  noteFalsePointer(word);
  return top;
}

/** @inline */
export function isSurveyed(word: usize): bool {
  return word - settings.leastAddress < blacklist.limit - settings.leastAddress;
}

/** Marks whatever a word may point into, to be scanned by the next `drain`. */
export function markWord(word: usize, source: Source): void {
  if (!isSurveyed(word)) return;
  markStack.top = visit(word, markStack.top, source);
  if (markStack.top > markStack.limit) makeRoomOnMarkStack();
}

/** Marks from a word that was read at `slot`. @inline */
export function markFrom(word: usize, slot: usize, source: Source): void {
  if (tracer.inspector) call_indirect<void>(tracer.inspector, word, slot, source);
  else markWord(word, source);
}

export function markAmbiguous(word: usize, slot: usize): void {
  markFrom(word, slot, Source.Stack);
}

/** @inline */
export function markExact(slot: usize): void {
  markFrom(load<usize>(slot), slot, Source.Exact);
}

/** Marks from each word between two aligned addresses, without draining. It may pass over nulls. */
export function markSlots(start: usize, end: usize): void {
  for (let slot = start; slot < end; slot += 4) {
    const word = load<usize>(slot);
    if (word) markFrom(word, slot, Source.Conservative);
    else while (end - slot > 32 && !v128.any_true(v128.or(v128.load(slot, 4), v128.load(slot, 20)))) slot += 32;
  }
}
