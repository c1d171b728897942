// Storage that grows a segment at a time, so that no growth copies much or needs a long run of free blocks.
//
//   data --> | row | row | ... |          or      data --> | segment | segment | ... |
//                                                               +--> | row | row | ... |
//
// The references in rows that are not in use are null. No call comes between a change of `data` and that of `capacity`
// which gives it its meaning, since a thread may end at any call.

import { wrote } from '#collector';
import { blockAt } from '../../blocks/block';
import { CONSERVATIVE } from '../../spaces/kinds';
import { copyBytes } from '../../system/bulk';
import { storeReference } from './control';
import { allocateExactly, kindOfRows } from './kinds';
import { MOST_ROWS, SEGMENT_ROWS, SEGMENT_SHIFT } from './layout';
import { own } from './own';
import { firstReferenceOf, referencesOf, strideOf } from './shapes';

const SEGMENT = <u32>SEGMENT_ROWS;

/** It lies in an object that is pinned or never moves. All zeroes is empty. */
@unmanaged
export class Rows {
  data: usize;
  capacity: u32;

  @inline at(index: u32, stride: usize): usize {
    const segment = this.capacity > SEGMENT ? load<usize>(this.data + ((index >> SEGMENT_SHIFT) << 2)) : this.data;
    return segment + <usize>(index & (SEGMENT - 1)) * stride;
  }

  /** Returns false when the heap is full. May collect. */
  @inline reserve(count: u32, shape: u32): bool {
    return count <= this.capacity || grow(this, count, shape);
  }

  @inline clear(): void {
    this.data = 0;
    this.capacity = 0;
  }
}

/** How many rows from `index` on lie together. @inline */
export function runFrom(index: u32): u32 {
  return SEGMENT - (index & (SEGMENT - 1));
}

/** The write barrier for the references of neighbouring rows. */
export function wroteRows(start: usize, count: u32, shape: u32): void {
  const bytes = referencesOf(shape) << 2;
  const stride = strideOf(shape);
  if (bytes === stride) wrote(start, <usize>count * stride);
  else if (bytes) for (let row = start; count--; row += stride) wrote(row + firstReferenceOf(shape), bytes);
}

function growFirstSegment(rows: Rows, count: u32, shape: u32): bool {
  const stride = strideOf(shape);
  const segment = allocateExactly(<usize>min(max(count, 2 * rows.capacity), SEGMENT) * stride, kindOfRows(shape));
  if (!segment) return false;
  copyBytes(segment, rows.data, <usize>rows.capacity * stride);
  wroteRows(segment, rows.capacity, shape);
  storeReference(changetype<usize>(rows), segment);
  rows.capacity = min(<u32>(blockAt(segment).cellBytes / stride), SEGMENT);
  return true;
}

/** Returns the directory, with room for one more segment; or 0. A new one is not yet linked. */
function widenDirectory(rows: Rows): usize {
  const bytes = (<usize>(rows.capacity >> SEGMENT_SHIFT)) << 2;
  const isFirst = rows.capacity === SEGMENT;
  if (!isFirst && bytes < blockAt(rows.data).cellBytes) return rows.data;
  // The marker scans a long conservative object a slice at a time.
  const directory = allocateExactly(2 * bytes, CONSERVATIVE);
  if (!directory) return 0;
  copyBytes(directory, isFirst ? changetype<usize>(rows) : rows.data, bytes);
  wrote(directory, bytes);
  return directory;
}

function addSegment(rows: Rows, shape: u32): bool {
  const segment = allocateExactly(<usize>SEGMENT * strideOf(shape), kindOfRows(shape));
  own().segment = segment;
  const directory: usize = segment ? widenDirectory(rows) : 0;
  own().segment = 0;
  if (!directory) return false;
  storeReference(directory + ((rows.capacity >> SEGMENT_SHIFT) << 2), segment);
  rows.data = directory;
  rows.capacity += SEGMENT;
  wrote(changetype<usize>(rows), 4);
  return true;
}

function grow(rows: Rows, count: u32, shape: u32): bool {
  const capacity = rows.capacity;
  if (count > <u32>MOST_ROWS || (capacity < SEGMENT && !growFirstSegment(rows, count, shape))) return false;
  while (rows.capacity < count && addSegment(rows, shape));
  if (rows.capacity >= count) return true;
  // What was added would keep the heap full.
  trim(rows, capacity, 0);
  return false;
}

/** Lets go of the segments that the first `count` rows and `spare` more do not need, except the first. */
export function trim(rows: Rows, count: u32, spare: u32): void {
  while (rows.capacity > SEGMENT && rows.capacity - SEGMENT >= count + spare) {
    rows.capacity -= SEGMENT;
    store<usize>(rows.data + ((rows.capacity >> SEGMENT_SHIFT) << 2), 0);
    if (rows.capacity > SEGMENT) continue;
    rows.data = load<usize>(rows.data);
    wrote(changetype<usize>(rows), 4);
  }
}
