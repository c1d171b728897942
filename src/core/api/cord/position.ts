// Positions: a `CORD_pos` of cord_pos.h, whose macros step within a leaf and call here to leave it.
//
//   | index | level | leaf | leafStart | leafEnd | cord, start | cord, start | ... |
//                                                  the root      a child       down to a leaf, at `level`

import { fail } from '../../system/console';
import { addressOf, asChar, Cord, characterOf, isJoin, Join, lengthOf } from './node';

/** `CORD_POS_INVALID`. */
const OUTSIDE: u32 = 0x55555555;

@unmanaged
class Position {
  /** The macros change it too, but only within the leaf. */
  index: usize;
  level: u32;
  /** The address of the characters from `leafStart` up to `leafEnd`. `leafEnd` is zero if they have none. */
  leaf: usize;
  leafStart: usize;
  leafEnd: usize;
}

/** A cord on the path, and the index in the root of its first character. */
@unmanaged
class Ancestor {
  cord: Cord;
  start: usize;
}

/** @inline */
function ancestor(at: Position, level: u32): Ancestor {
  return changetype<Ancestor>(changetype<usize>(at) + offsetof<Position>() + <usize>level * offsetof<Ancestor>());
}

/** Extends the path from `level`, whose cord contains the index, to a leaf. */
function descend(at: Position, level: u32): void {
  let cord = ancestor(at, level).cord;
  let start = ancestor(at, level).start;
  while (isJoin(cord)) {
    const join = changetype<Join>(cord);
    const isInLeft = at.index - start < join.split;
    cord = isInLeft ? join.left : join.right;
    if (!isInLeft) start += join.split;
    const child = ancestor(at, ++level);
    child.cord = cord;
    child.start = start;
  }
  at.level = level;
  at.leaf = addressOf(cord);
  at.leafStart = start;
  at.leafEnd = at.leaf ? start + lengthOf(cord) : 0;
}

/** Climbs only as far as it must, which is what makes a step take amortised constant time. */
function moveTo(at: Position, index: usize): void {
  at.index = index;
  if (index < at.leafEnd && index >= at.leafStart) return;
  for (let level = <i32>at.level; level >= 0; level--) {
    const above = ancestor(at, level);
    // An index before the start wraps round to one past the end.
    if (index - above.start < lengthOf(above.cord)) {
      descend(at, level);
      return;
    }
  }
  at.level = OUTSIDE;
  at.leafEnd = 0;
}

function requireValid(at: Position, caller: usize): void {
  if (at.level === OUTSIDE) fail(text`ecru: %s: the position is outside its cord. Check CORD_pos_valid.\n`, caller);
}

export function CORD_set_pos(at: Position, cord: Cord, index: usize): void {
  const root = ancestor(at, 0);
  root.cord = cord;
  root.start = 0;
  at.level = 0;
  at.leafEnd = 0;
  moveTo(at, index);
}

export function CORD_pos_valid(at: Position): i32 {
  return i32(at.level !== OUTSIDE);
}

export function CORD_pos_to_cord(at: Position): Cord {
  return ancestor(at, 0).cord;
}

export function CORD_pos_to_index(at: Position): usize {
  return at.index;
}

export function CORD_pos_fetch(at: Position): i32 {
  requireValid(at, text`CORD_pos_fetch`);
  return asChar(characterOf(ancestor(at, at.level).cord, at.index - at.leafStart));
}

export function CORD_next(at: Position): void {
  requireValid(at, text`CORD_next`);
  moveTo(at, at.index + 1);
}

export function CORD_prev(at: Position): void {
  requireValid(at, text`CORD_prev`);
  moveTo(at, at.index - 1);
}

export { CORD_next as CORD__next, CORD_pos_fetch as CORD__pos_fetch, CORD_prev as CORD__prev };
