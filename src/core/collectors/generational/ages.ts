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

/** The first byte of a table of ages from `start` on that is not zero, or `end`, which is a multiple of 64. */
export function nextYoung(start: usize, end: usize): usize {
  let at = start;
  for (; at & 63; at++) if (load<u8>(at)) return at;
  for (; at < end; at += 64) {
    const low = v128.or(v128.load(at), v128.load(at, 16));
    if (v128.any_true(v128.or(low, v128.or(v128.load(at, 32), v128.load(at, 48))))) break;
  }
  while (at < end && !load<u8>(at)) at++;
  return at;
}

/** Ages an entry of a table if it is condemned, and returns whether it was. @inline */
export function ageEntry(at: usize): bool {
  const entry = load<u8>(at);
  if (entry <= JUST_OLD) store<u8>(at, 0);
  const age = <u32>NEWBORN - entry;
  if (age >= generations.horizon) return false;
  store<u8>(at, age + 1 === generations.youngAges ? JUST_OLD : entry - 1);
  return true;
}

/** Whether `ageEntry` may have aged an entry in the collection under way. @inline */
export function wasCondemned(at: usize): bool {
  const entry = load<u8>(at);
  return entry === JUST_OLD || <u32>NEWBORN - entry <= generations.horizon;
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
