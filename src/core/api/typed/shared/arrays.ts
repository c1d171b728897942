// The arrays that other threads can reach.

import { wrote } from '#collector';
import { LEAST_SLACK, List } from '../arrays';
import { ARRAY_GUARD, MOST_ROWS, Refusal, Register } from '../layout';
import { strideOf } from '../shapes';
import { FOR_CHANGE, requireStack } from '../stack';
import { beginReading, beginWriting, end } from './guards';
import { completeSplice, jobOf } from './jobs';
import { me } from './member';
import { deposit, fetch, noteStored } from './slots';

/** @inline */
function guardOf(list: List): usize {
  return changetype<usize>(list) + <usize>ARRAY_GUARD;
}

/** Replaces `removed` elements by `count` values. Returns false, and changes nothing, when the heap is full. */
function splice(list: List, shape: u32, start: u32, removed: u32, count: u32, values: usize, step: usize): bool {
  requireStack(FOR_CHANGE);
  const oldFirst = list.first;
  const length = list.length - removed + count;
  let first = oldFirst;
  if (!start && count <= oldFirst + removed) {
    first = oldFirst + removed - count;
    if (first > length && (first >= LEAST_SLACK || !length)) first = 0;
  } else if (!list.reserve(first + length, shape)) {
    return false;
  }
  const job = jobOf(me());
  job.shape = shape;
  job.source = oldFirst + start + removed;
  job.target = first + start + count;
  job.moving = job.target === job.source ? 0 : length - start - count;
  job.at = first + start;
  job.count = count;
  job.values = values;
  job.step = step;
  job.oldFirst = oldFirst;
  job.oldEnd = oldFirst + list.length;
  job.first = first;
  job.length = length;
  job.list = list;
  completeSplice(job, list);
  return true;
}

/** The caller keeps the guard, has checked the range, and has pinned the values. May collect. */
export function spliceElements(
  list: List,
  shape: u32,
  start: u32,
  removed: u32,
  count: u32,
  values: usize,
  step: usize,
): bool {
  beginWriting(guardOf(list));
  const isDone = splice(list, shape, start, removed, count, values, step);
  end();
  return isDone;
}

/** A negative index counts from the end. Returns whether there is such an element. */
export function fetchElement(list: List, shape: u32, index: i32, content: i32): bool {
  beginReading(guardOf(list));
  const at = <u32>(index < 0 ? index + <i32>list.length : index);
  const isThere = at < list.length;
  if (isThere) fetch(list.at(list.first + at, strideOf(shape)), content);
  end();
  return isThere;
}

/**
 * Stores `Given` at an index, or at the end for -1, unless that makes more than `most` elements. Returns the length,
 * or a `Refusal`. May collect.
 */
export function putElement(list: List, shape: u32, index: i32, content: i32, most: u32): i32 {
  beginWriting(guardOf(list));
  const given = me().register(Register.Given);
  const at = index < 0 ? list.length : <u32>index;
  let result = <i32>list.length;
  if (at < list.length) {
    const slot = list.at(list.first + at, strideOf(shape));
    deposit(slot, content);
    if (content < 0) wrote(slot, 4);
  } else if (at > list.length || at >= min<u32>(most, MOST_ROWS)) {
    result = Refusal.OutOfRange;
  } else {
    result = splice(list, shape, at, 0, 1, given, 0) ? result + 1 : Refusal.HeapFull;
    if (result && content < 0) noteStored(load<usize>(given));
  }
  end();
  return result;
}

/** Fetches the first or the last element, and removes it. Returns whether there was one. */
export function takeElement(list: List, shape: u32, isLast: bool, content: i32): bool {
  beginWriting(guardOf(list));
  const isThere = list.length !== 0;
  const at: u32 = isLast ? list.length - 1 : 0;
  if (isThere) {
    fetch(list.at(list.first + at, strideOf(shape)), content);
    splice(list, shape, at, 1, 0, 0, 0);
  }
  end();
  return isThere;
}
