// Growable arrays. The elements are the `length` rows from `first` on, which makes a queue's `shift` cheap.

import { HAS_THREADS } from '#threads';
import { copyBytes, fillBytes } from '../../system/bulk';
import { ARRAY, allocateExactly } from './kinds';
import { MOST_ROWS, SEGMENT_ROWS, SHARED_ARRAY_BYTES } from './layout';
import { own } from './own';
import { Rows, runFrom, trim, wroteRows } from './rows';
import { referencesOf, strideOf } from './shapes';
import { FOR_CHANGE, requireStack } from './stack';

/** Fewer unused rows before the first are not worth moving the others for. */
export const LEAST_SLACK: u32 = 16;

@unmanaged
export class List extends Rows {
  length: u32;
  first: u32;
}

/** Returns 0 when the heap is full. May collect. */
export function newArray(): usize {
  return allocateExactly(HAS_THREADS ? <usize>SHARED_ARRAY_BYTES : offsetof<List>(), ARRAY);
}

/** How many rows just before `end` lie together. @inline */
export function runBefore(end: u32): u32 {
  return ((end - 1) & (<u32>SEGMENT_ROWS - 1)) + 1;
}

function moveRun(list: List, shape: u32, to: u32, from: u32, count: u32): void {
  const stride = strideOf(shape);
  copyBytes(list.at(to, stride), list.at(from, stride), <usize>count * stride);
  wroteRows(list.at(to, stride), count, shape);
}

function move(list: List, shape: u32, to: u32, from: u32, count: u32): void {
  while (count && to < from) {
    const run = min(count, min(runFrom(to), runFrom(from)));
    moveRun(list, shape, to, from, run);
    to += run;
    from += run;
    count -= run;
  }
  while (count) {
    const run = min(count, min(runBefore(to + count), runBefore(from + count)));
    count -= run;
    moveRun(list, shape, to + count, from + count, run);
  }
}

export function vacate(list: List, shape: u32, from: u32, count: u32): void {
  if (!referencesOf(shape)) return;
  for (const end = from + count; from < end; from += runFrom(from)) {
    fillBytes(list.at(from, 4), 0, 4 * <usize>min(end - from, runFrom(from)));
  }
}

/**
 * Makes room for `count` elements at `index`, which the caller sets before anything else looks at them. `incoming`
 * is kept alive. Returns false, and changes nothing, when the heap is full. May collect.
 */
export function insertElements(list: List, shape: u32, index: u32, count: u32, incoming: usize): bool {
  requireStack(FOR_CHANGE);
  if (!index && count <= list.first) {
    list.first -= count;
  } else {
    const end = list.first + list.length;
    own().incoming = incoming;
    const hasRoom = count <= <u32>MOST_ROWS && list.reserve(end + count, shape);
    own().incoming = 0;
    if (!hasRoom) return false;
    move(list, shape, list.first + index + count, list.first + index, list.length - index);
  }
  list.length += count;
  return true;
}

export function removeElements(list: List, shape: u32, index: u32, count: u32): void {
  requireStack(FOR_CHANGE);
  list.length -= count;
  if (index) {
    move(list, shape, list.first + index, list.first + index + count, list.length - index);
    vacate(list, shape, list.first + list.length, count);
  } else {
    vacate(list, shape, list.first, count);
    list.first += count;
  }
  if (list.first > list.length && (list.first >= LEAST_SLACK || !list.length)) {
    move(list, shape, 0, list.first, list.length);
    vacate(list, shape, list.first, list.length);
    list.first = 0;
  }
  trim(list, list.first + list.length, SEGMENT_ROWS / 2);
}
