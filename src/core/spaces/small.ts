// The small space. Each block holds cells of one size and kind. A mutator bumps a pointer through a hole;
// the next hole comes from a block's bitmap when it is needed, so dead objects are never read.

import { isChecked, withheldCells } from '#checker';
import { IS_GENERATIONAL } from '#features';
import { HAS_THREADS, startWorld, stopWorld } from '#threads';
import { freeGroup } from '../blocks/allocator';
import {
  ADOPTED,
  BITMAP_BYTES,
  BLOCK_BYTES,
  Block,
  blockAt,
  LISTED,
  linkGroup,
  MOVABLE,
  unlinkGroup,
} from '../blocks/block';
import { clear } from '../system/memory';
import { Area, areaDistance, areas, ownArea } from '../threads/area';
import { bytesInAreas, retireAreas } from './areas';
import { clearBit, clearBitmap, copyBitmap, isEmpty, lowBits } from './bitmap';
import { addKind, CONSERVATIVE, kindAt, kindCount, MOST_KINDS } from './kinds';
import { clearNotes } from './notes';
import { cellAt, cellIndex, RECIPROCAL_SHIFT } from './objects';
import { noteBirths, resetPlanes } from './planes';
import { cellBytesOf, FIRST_CLASS, LAST_CLASS } from './size-classes';
import { tally } from './tally';

// A run of free cells that one mutator allocates from. The link pass inlines `bump`.
//
//   base      cursor     limit
//    v          v          v
//    +----------+----------+----+-------+----+
//    |          |  zeroed  |    |pending|    |    64 cells
@unmanaged
export class Hole {
  cursor: usize;
  limit: usize;
  cellBytes: usize;
  base: usize;
  /** Further free cells, counted from `base`, that already belong to this hole. */
  pending: u64;
  /** Blocks that may have free cells. */
  unswept: Block | null;
  kind: u8;
  sizeClass: u8;
  zeroes: bool;
  /** A byte of the next run, read so that it is in the cache in time. */
  fetched: u8;

  @inline get list(): usize {
    return changetype<usize>(this) + offsetof<Hole>('unswept');
  }
}

export const HOLE_SHIFT: usize = 5;
export const HOLES_PER_KIND: usize = 64;
export const holes = memory.data(<i32>((<usize>MOST_KINDS * HOLES_PER_KIND) << HOLE_SHIFT), 64);

/** With threads, only the collector allocates from it. @inline */
export function sharedHole(kind: u32, sizeClass: u32): Hole {
  return changetype<Hole>(holes + ((<usize>kind * HOLES_PER_KIND + sizeClass) << HOLE_SHIFT));
}

/** @inline */
export function holeFor(kind: u32, sizeClass: u32): Hole {
  if (!HAS_THREADS) return sharedHole(kind, sizeClass);
  return changetype<Hole>(changetype<usize>(sharedHole(kind, sizeClass)) + areaDistance);
}

/** @inline */
export function isShared(hole: Hole): bool {
  return changetype<usize>(hole) - holes < (<usize>MOST_KINDS * HOLES_PER_KIND) << HOLE_SHIFT;
}

/** Readies the holes of a kind, which follow the unused one of class 0. */
export function describeHoles(first: Hole, kind: u32): void {
  for (let sizeClass = FIRST_CLASS; sizeClass <= LAST_CLASS; sizeClass++) {
    const hole = changetype<Hole>(changetype<usize>(first) + ((<usize>sizeClass) << HOLE_SHIFT));
    hole.cellBytes = cellBytesOf(sizeClass);
    hole.kind = <u8>kind;
    hole.sizeClass = <u8>sizeClass;
    hole.zeroes = kindAt(kind).zeroes;
  }
}

/** Adds a kind of object, with a hole for each size class, and returns its number. */
export function createKind(description: u32, addsSize: bool, zeroes: bool, uncollectable: bool = false): u32 {
  const kind = addKind(description, addsSize, zeroes, uncollectable);
  describeHoles(sharedHole(kind, 0), kind);
  if (!HAS_THREADS) return kind;
  for (let area = areas.first; area; area = (<Area>area).next) {
    describeHoles(changetype<Hole>(changetype<usize>(sharedHole(kind, 0)) - holes + area.holes), kind);
  }
  return kind;
}

createKind(0, false, false);
createKind(0, true, true);
createKind(0, true, true, true);
createKind(0, false, false, true);

/** Returns the next cell of a hole, or 0 when it is used up. @inline */
export function bump(hole: Hole): usize {
  const start = hole.cursor;
  const end = start + hole.cellBytes;
  if (end > hole.limit) return 0;
  hole.cursor = end;
  return start;
}

/** Gives a conservative object back to its hole, if it is the last that came from it. @inline */
export function unbump(block: Block, object: usize): bool {
  const hole = holeFor(CONSERVATIVE, block.sizeClass);
  // A hole that was retired keeps its place, but is empty.
  if (hole.cursor !== object + hole.cellBytes || hole.cursor === hole.limit) return false;
  hole.cursor = object;
  clear(object, hole.cellBytes);
  return true;
}

/** Puts a block that has free cells where its hole will find it. @inline */
export function listBlock(block: Block): void {
  block.flags |= LISTED;
  linkGroup(sharedHole(block.kind, block.sizeClass).list, block);
}

/** @inline */
function unlistBlock(hole: Hole, block: Block): void {
  unlinkGroup(hole.list, block);
  // From here on, another thread may free the block.
  if (HAS_THREADS)
    atomic.store<u8>(changetype<usize>(block) + offsetof<Block>('flags'), block.flags & ~(LISTED | ADOPTED));
  else block.flags &= ~LISTED;
}

/** Gives a hole the free cells of one bitmap word. Returns false when its blocks have none left. */
function claimCells(hole: Hole): bool {
  for (let block = hole.unswept; block; block = hole.unswept) {
    const cells = <i32>block.ledger.cells;
    for (let first = 0; first < cells; first += 64) {
      const offset = <usize>(first >> 3);
      const allocated = load<u64>(block.allocated + offset);
      let claimed = ~allocated & lowBits(cells - first);
      if (isChecked) claimed &= ~withheldCells(block, offset);
      if (!claimed) continue;
      // Another thread may be freeing a cell. Adding bits that are clear sets them, and engines add faster.
      if (HAS_THREADS) atomic.add<u64>(block.allocated + offset, claimed);
      else store<u64>(block.allocated + offset, allocated | claimed);
      if (!tally.allocatesBlack) store<u64>(block.white + offset, load<u64>(block.white + offset) | claimed);
      noteBirths(block, offset, claimed);
      hole.base = cellAt(block, first);
      hole.pending = claimed;
      if (HAS_THREADS && !isShared(hole)) ownArea().allocated += popcnt(claimed) * hole.cellBytes;
      else tally.allocated += popcnt(claimed) * hole.cellBytes;
      if (first + 64 >= cells) unlistBlock(hole, block);
      return true;
    }
    unlistBlock(hole, block);
  }
  return false;
}

/**
 * Moves a used-up hole to the next run of free cells, and returns the first of them; or 0 when it needs a new
 * block. With `single` the run is one cell, which makes every allocation come here. @inline
 */
export function allocateFromNextRun(hole: Hole, single: bool): usize {
  if (!hole.pending && !claimCells(hole)) return 0;
  const pending = hole.pending;
  const lowest = pending & (0 - pending);
  // Adding its lowest bit carries through the run, and so clears it.
  const rest = single ? pending - lowest : pending & (pending + lowest);
  hole.pending = rest;
  const start = hole.base + <usize>ctz(pending) * hole.cellBytes;
  const bytes = <usize>popcnt(pending ^ rest) * hole.cellBytes;
  hole.cursor = start + hole.cellBytes;
  hole.limit = start + bytes;
  if (hole.zeroes) clear(start, bytes);
  if (rest) hole.fetched = load<u8>(hole.base + <usize>ctz(rest) * hole.cellBytes);
  return start;
}

/** Divides an empty block into the cells of a hole. */
export function formatBlock(hole: Hole, block: Block): void {
  const cellBytes = hole.cellBytes;
  block.reciprocal = ((1 << RECIPROCAL_SHIFT) - 1) / <u32>cellBytes + 1;
  block.cellBytes = cellBytes;
  const kind = kindAt(hole.kind);
  block.description = kind.describe(cellBytes);
  if (kind.uncollectable) tally.hasUncollectable = true;
  if (IS_GENERATIONAL && kind.movable) {
    block.flags = MOVABLE;
    resetPlanes(block);
  }
  block.kind = hole.kind;
  block.sizeClass = hole.sizeClass;
  block.ledger.cells = <u32>BLOCK_BYTES / <u32>cellBytes;
  clearBitmap(block.white);
  clearBitmap(block.allocated);
  clearNotes(block);
}

/** Makes all of a newly formatted block the hole, and returns its first cell. */
export function allocateFromWholeBlock(hole: Hole, block: Block, isZeroed: bool): usize {
  const cells = <i32>block.ledger.cells;
  for (let offset = 0; offset < <i32>BITMAP_BYTES; offset += 8) {
    store<u64>(block.allocated + offset, lowBits(cells - 8 * offset));
    noteBirths(block, offset, lowBits(cells - 8 * offset));
  }
  if (!tally.allocatesBlack) copyBitmap(block.white, block.allocated);
  const bytes = <usize>cells * hole.cellBytes;
  tally.allocated += bytes;
  hole.cursor = block.start + hole.cellBytes;
  hole.limit = block.start + bytes;
  if (hole.zeroes && !isZeroed) memory.fill(block.start, 0, BLOCK_BYTES);
  return block.start;
}

/** @inline */
export function unusedBytes(hole: Hole): usize {
  return hole.limit - hole.cursor + <usize>popcnt(hole.pending) * hole.cellBytes;
}

/** @inline */
function releaseCells(block: Block, offset: usize, cells: u64): void {
  store<u64>(block.allocated + offset, load<u64>(block.allocated + offset) & ~cells);
  store<u64>(block.white + offset, load<u64>(block.white + offset) & ~cells);
}

export function retireHole(hole: Hole): void {
  const unused = unusedBytes(hole);
  if (!unused) return;
  tally.allocated -= unused;
  // The run and the pending cells are always in one block.
  const block = blockAt(hole.limit - 1);
  if (hole.pending) releaseCells(block, cellIndex(block, hole.base) >> 3, hole.pending);
  if (hole.cursor < hole.limit) {
    const first = <i32>cellIndex(block, hole.cursor);
    const end = <i32>cellIndex(block, hole.limit - 1) + 1;
    for (let at = first & ~63; at < end; at += 64) {
      releaseCells(block, at >> 3, lowBits(end - at) & ~lowBits(first - at));
    }
  }
  hole.cursor = hole.limit;
  hole.pending = 0;
  if (!(block.flags & LISTED)) listBlock(block);
}

/**
 * Gives back the unused cells of every hole, so that the bitmaps show objects and nothing else. With threads, that
 * lasts for as long as the caller holds the heap lock.
 */
export function retireHoles(): void {
  stopWorld();
  if (HAS_THREADS) retireAreas();
  for (let kind: u32 = 0; kind < kindCount(); kind++) {
    for (let sizeClass = FIRST_CLASS; sizeClass <= LAST_CLASS; sizeClass++) retireHole(sharedHole(kind, sizeClass));
  }
  startWorld();
}

/** Bytes in objects allocated since the last collection. */
export function bytesSinceCollection(): u64 {
  if (HAS_THREADS) return max<i64>(<i64>tally.allocated + bytesInAreas(), 0);
  let bytes = tally.allocated;
  for (let kind: u32 = 0; kind < kindCount(); kind++) {
    for (let sizeClass = FIRST_CLASS; sizeClass <= LAST_CLASS; sizeClass++) {
      bytes -= unusedBytes(holeFor(kind, sizeClass));
    }
  }
  return bytes;
}

/** Takes a block out of its hole's list, if it is there. @inline */
export function withdrawBlock(block: Block): void {
  if (block.flags & LISTED) unlistBlock(sharedHole(block.kind, block.sizeClass), block);
}

/** Frees one cell, and with it its block if that is now empty and `mayFreeBlock` is set. @inline */
export function freeCell(block: Block, index: u32, mayFreeBlock: bool): void {
  if (HAS_THREADS) {
    clearBit(block.white, index);
    atomic.and<u32>(block.allocated + ((index >> 5) << 2), ~(1 << index));
    if (atomic.load<u8>(changetype<usize>(block) + offsetof<Block>('flags')) & ADOPTED) return;
  } else {
    clearBit(block.allocated, index);
    clearBit(block.white, index);
  }
  if (mayFreeBlock && isEmpty(block.allocated)) {
    withdrawBlock(block);
    freeGroup(block);
  } else if (!(block.flags & LISTED)) {
    listBlock(block);
  }
}
