// Handing a cord's characters to the program's visitors.

import {
  addressOf,
  asChar,
  available,
  Cord,
  characterOf,
  Form,
  formOf,
  isJoin,
  Join,
  lengthOf,
  lengthUpTo,
  Text,
} from './node';

function isStoredAsString(leaf: Cord): bool {
  return formOf(leaf) === Form.String || (formOf(leaf) === Form.Text && changetype<Text>(leaf).isString);
}

/** `start` is inside the cord. Returns whether a visitor stopped the walk. */
function forwards(cord: Cord, start: usize, visit: u32, visitRun: u32, data: usize): bool {
  if (isJoin(cord)) {
    const join = changetype<Join>(cord);
    if (start >= join.split) return forwards(join.right, start - join.split, visit, visitRun, data);
    return forwards(join.left, start, visit, visitRun, data) || forwards(join.right, 0, visit, visitRun, data);
  }
  if (visitRun && isStoredAsString(cord)) return call_indirect<i32>(visitRun, addressOf(cord) + start, data) !== 0;
  const length = lengthOf(cord);
  for (let index = start; index < length; index++) {
    if (call_indirect<i32>(visit, asChar(characterOf(cord, index)), data)) return true;
  }
  return false;
}

/** Visits the characters before `end`, which is neither zero nor more than the length. */
function backwards(cord: Cord, end: usize, visit: u32, data: usize): bool {
  if (isJoin(cord)) {
    const join = changetype<Join>(cord);
    if (end > join.split && backwards(join.right, end - join.split, visit, data)) return true;
    return backwards(join.left, min(end, join.split), visit, data);
  }
  for (let index = end; index; index--) {
    if (call_indirect<i32>(visit, asChar(characterOf(cord, index - 1)), data)) return true;
  }
  return false;
}

export function CORD_iter5(cord: Cord, start: usize, visit: u32, visitRun: u32, data: usize): i32 {
  return i32(available(cord, start, 1) !== 0 && forwards(cord, start, visit, visitRun, data));
}

export function CORD_iter(cord: Cord, visit: u32, data: usize): i32 {
  return CORD_iter5(cord, 0, visit, 0, data);
}

export function CORD_riter4(cord: Cord, start: usize, visit: u32, data: usize): i32 {
  return i32(cord !== 0 && backwards(cord, lengthUpTo(cord, max(start, start + 1)), visit, data));
}

export function CORD_riter(cord: Cord, visit: u32, data: usize): i32 {
  return CORD_riter4(cord, usize.MAX_VALUE, visit, data);
}
