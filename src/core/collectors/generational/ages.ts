// Objects, blocks and cards all age by one rule. Generation n holds ages 2n and 2n + 1, so an object survives two
// collections of its generation before it is promoted, and the oldest generation has no ages. A collection condemns
// the ages below its `horizon`, and adds one to them.
//
// The rule never reverses the order of two ages. So a card, which has the age of the last store into it, is never
// older than an object that it points to, and is clean only once all of those are old.

import { Block } from '../../blocks/block';
import { clearBitmap, copyBitmap, excludeBits, includeBits, restrictBits } from '../../spaces/bitmap';
import { MOVING, NEWBORN, PINNED } from '../../spaces/planes';
import { generations } from './generations';

/** In a table of ages: grown old in the last collection. Updating references still needs it; the next one clears it. */
const JUST_OLD: u8 = 1;

/** The entries that are read at once. */
export const ROW_BYTES: usize = 16;

/** The first row of a table of ages from `start` on that is not all zero, or else `end`, which is a multiple of 64. */
export function nextYoungRow(start: usize, end: usize): usize {
  let at = start;
  for (; at & 63; at += ROW_BYTES) if (v128.any_true(v128.load(at))) return at;
  for (; at < end; at += 64) {
    const low = v128.or(v128.load(at), v128.load(at, 16));
    if (v128.any_true(v128.or(low, v128.or(v128.load(at, 32), v128.load(at, 48))))) break;
  }
  while (at < end && !v128.any_true(v128.load(at))) at += ROW_BYTES;
  return at;
}

/** @inline */
function entriesOfAge(age: u32): v128 {
  return i8x16.splat(<i8>(NEWBORN - age));
}

/** Ages the condemned entries of a row. */
function ageRow(at: usize): void {
  const row = v128.load(at);
  const justOld = i8x16.splat(JUST_OLD);
  // A lane that compares true is minus one.
  const aged = i8x16.add(v128.andnot(row, i8x16.eq(row, justOld)), i8x16.gt_u(row, entriesOfAge(generations.horizon)));
  v128.store(at, v128.bitselect(justOld, aged, i8x16.eq(aged, entriesOfAge(generations.youngAges))));
}

/** A bit for each entry of a row that `ageRow` may have aged in the collection under way, or that is newer. @inline */
export function condemnedIn(at: usize): u32 {
  const row = v128.load(at);
  return i8x16.bitmask(
    v128.or(i8x16.eq(row, i8x16.splat(JUST_OLD)), i8x16.ge_u(row, entriesOfAge(generations.horizon))),
  );
}

/** Ages the entries between two multiples of 64. */
export function ageTable(start: usize, end: usize): void {
  for (let row = nextYoungRow(start, end); row < end; row = nextYoungRow(row + ROW_BYTES, end)) ageRow(row);
}

/** Whatever is condemned may move, until marking finds something ambiguous that points at it. @inline */
export function allowMoving(group: Block, condemned: usize): void {
  copyBitmap(group.plane(MOVING), condemned);
  excludeBits(group.plane(MOVING), group.plane(PINNED));
}

/** Makes a group's condemned objects white, and one collection older. */
export function condemn(group: Block): void {
  const horizon = generations.horizon;
  // Allocation sets only the first plane.
  for (let age: u32 = 1; age < generations.youngAges; age++) includeBits(group.plane(age), group.plane(0));
  copyBitmap(group.white, group.plane(horizon - 1));
  restrictBits(group.white, group.allocated);
  for (let age = horizon - 1; age; age--) copyBitmap(group.plane(age), group.plane(age - 1));
  clearBitmap(group.plane(0));
  if (group.isMovable) allowMoving(group, group.white);
}

/** @inline */
export function makeOld(group: Block): void {
  for (let age: u32 = 0; age < generations.youngAges; age++) clearBitmap(group.plane(age));
}
