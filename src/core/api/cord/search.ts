// Finding a character, or one cord in another.

import { compareRanges } from './compare';
import { Cord, characterOf, Form, formOf, isJoin, Join, lengthOf, lengthUpTo } from './node';
import { characterAt } from './read';

const NOT_FOUND: usize = usize.MAX_VALUE;

/** The first match from `start` up to `end`. The range is inside the cord, and not empty. */
function findFirst(cord: Cord, start: usize, end: usize, character: u32): usize {
  if (isJoin(cord)) {
    const join = changetype<Join>(cord);
    const split = join.split;
    const inLeft = start < split ? findFirst(join.left, start, min(end, split), character) : NOT_FOUND;
    if (inLeft !== NOT_FOUND || end <= split) return inLeft;
    const inRight = findFirst(join.right, max(start, split) - split, end - split, character);
    return inRight === NOT_FOUND ? NOT_FOUND : split + inRight;
  }
  if (formOf(cord) === Form.Repeat) return characterOf(cord, 0) === character ? start : NOT_FOUND;
  for (let index = start; index < end; index++) if (characterOf(cord, index) === character) return index;
  return NOT_FOUND;
}

/** The last match before `end`, which is neither zero nor more than the length. */
function findLast(cord: Cord, end: usize, character: u32): usize {
  if (isJoin(cord)) {
    const join = changetype<Join>(cord);
    const split = join.split;
    const inRight = end > split ? findLast(join.right, end - split, character) : NOT_FOUND;
    return inRight === NOT_FOUND ? findLast(join.left, min(end, split), character) : split + inRight;
  }
  if (formOf(cord) === Form.Repeat) return characterOf(cord, 0) === character ? end - 1 : NOT_FOUND;
  for (let index = end; index; index--) if (characterOf(cord, index - 1) === character) return index - 1;
  return NOT_FOUND;
}

export function CORD_chr(cord: Cord, start: usize, character: u32): usize {
  const length = lengthOf(cord);
  return start < length ? findFirst(cord, start, length, character & 0xff) : NOT_FOUND;
}

export function CORD_rchr(cord: Cord, start: usize, character: u32): usize {
  return cord ? findLast(cord, lengthUpTo(cord, max(start, start + 1)), character & 0xff) : NOT_FOUND;
}

export function CORD_str(cord: Cord, start: usize, sought: Cord): usize {
  const length = lengthOf(cord);
  const count = lengthOf(sought);
  if (start > length || count > length - start) return NOT_FOUND;
  if (!count) return start;
  const first = characterAt(sought, 0);
  const end = length - count + 1;
  for (let index = start; index < end; index++) {
    index = findFirst(cord, index, end, first);
    if (index === NOT_FOUND || !compareRanges(cord, index, sought, 0, count)) return index;
  }
  return NOT_FOUND;
}
