// Scanning: from a marked object to the words in it.

import { traceDescribed, tracePart } from '#embedder';
import { IS_INCREMENTAL } from '#features';
import { HAS_THREADS } from '#threads';
import { Block } from '../blocks/block';
import { nextBit, testBit } from '../spaces/bitmap';
import { cellAt } from '../spaces/objects';
import { drainBitmaps, drainConservative, isBatched } from './batches';
import { mayGoOn } from './crew';
import { BITMAP, FORM_BITS, slotOfBit } from './description';
import { markExact, markSlots, tracer } from './mark';
import {
  ENTRY_BYTES,
  hasRoomForRoot,
  makeRoomOnMarkStack,
  markStack,
  push,
  takeOverflowed,
  unpark,
} from './mark-stack';
import { finishTogether, lookAround } from './parallel';

/** What an object that is scanned alone counts for in the budget. */
const OBJECT_WORK: isize = 64;

/** Links the quick way of scanning objects that a bitmap describes. */
export function expectBitmaps(): void {
  tracer.bitmapDrainer = pointerTo(drainBitmaps);
}

/** Marks from the slots that a description names, without draining. The usual cases are faster in `drain`. */
export function scan(address: usize, description: u32): void {
  const form = description & FORM_BITS;
  if (!form) {
    markSlots(address, address + description);
  } else if (form === BITMAP) {
    for (let bits = description - BITMAP; bits; bits &= bits - 1) markExact(slotOfBit(address, bits));
  } else {
    traceDescribed(address, description);
  }
}

/** Marks, without draining, from at least the slots of a large object between two addresses. False means all. */
export function scanPart(group: Block, from: usize, to: usize): bool {
  const description = group.description;
  if (description & FORM_BITS) {
    if (tracePart(group, from, to)) return true;
    scan(group.start, description);
    return false;
  }
  const end = min(to, group.start + description);
  if (from < end) push(from, <u32>(end - from));
  return true;
}

/** Pushes each marked object of a group. */
export function pushMarked(group: Block): void {
  if (!group.description) return;
  for (let cell = nextBit(group.allocated, 0); cell >= 0; cell = nextBit(group.allocated, cell + 1)) {
    if (!testBit(group.white, cell)) push(cellAt(group, cell), group.description);
  }
}

/** Returns false when the incremental collector's budget is spent first. */
export function drainStack(): bool {
  while (markStack.top > markStack.base || unpark()) {
    if (IS_INCREMENTAL && tracer.budget <= 0) return false;
    if (markStack.top > markStack.limit) makeRoomOnMarkStack();
    if (HAS_THREADS && !mayGoOn()) lookAround();
    const entry = markStack.top - ENTRY_BYTES;
    const description = load<u32>(entry, 4);
    if (isBatched(description) && !tracer.inspector) {
      drainConservative();
    } else if (tracer.inspector || !tracer.bitmapDrainer || !call_indirect<bool>(tracer.bitmapDrainer)) {
      markStack.top = entry;
      if (IS_INCREMENTAL) tracer.budget -= OBJECT_WORK;
      scan(load<usize>(entry), description);
    }
  }
  return true;
}

/** Marks everything that the marked objects lead to. Holes must have been retired. */
export function drain(): void {
  while (true) {
    if (IS_INCREMENTAL) tracer.budget = isize.MAX_VALUE;
    if (!drainStack()) continue;
    if (HAS_THREADS) finishTogether();
    const group = takeOverflowed();
    if (!group) return;
    pushMarked(group);
  }
}

/** Has the next `drain` mark from the words between two addresses outside the heap. */
export function pushRange(start: usize, end: usize): void {
  start = (start + 3) & ~3;
  end &= ~3;
  if (start >= end) return;
  if (!hasRoomForRoot()) drain();
  push(start, <u32>(end - start));
}
