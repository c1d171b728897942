// Concatenation. Short strings that meet are copied into one, so that small additions do not each become a leaf.

import { allocateCharacters, failForSize } from './allocation';
import { CORD_balance } from './balance';
import { CORD_chars, fromBytes, newJoin, newText } from './make';
import { Cord, depthOf, EMPTY, Form, formOf, isJoin, Join, lengthOf, MAX_DEPTH, SHORT } from './node';

/** One string in place of two, or null unless both cords are strings and together they are short. */
function fuse(left: Cord, leftLength: usize, right: Cord, rightLength: usize): Cord {
  if (leftLength + rightLength > SHORT || formOf(left) !== Form.String || formOf(right) !== Form.String) return EMPTY;
  const string = allocateCharacters(leftLength + rightLength);
  memory.copy(string, left, leftLength);
  memory.copy(string + leftLength, right, rightLength);
  return string;
}

/** A long string gets a node that remembers its length. */
function asChild(cord: Cord, length: usize): Cord {
  return length > SHORT && formOf(cord) === Form.String ? newText(cord, 0, length, true) : cord;
}

/** `right` is not empty. */
function concatenate(left: Cord, leftLength: usize, right: Cord, rightLength: usize): Cord {
  if (!left) return right;
  if (rightLength > usize.MAX_VALUE - leftLength) failForSize();
  const whole = fuse(left, leftLength, right, rightLength);
  if (whole) return whole;
  if (isJoin(left)) {
    const join = changetype<Join>(left);
    const last = fuse(join.right, leftLength - join.split, right, rightLength);
    if (last) return newJoin(join.left, last);
  } else if (isJoin(right)) {
    const join = changetype<Join>(right);
    const first = fuse(left, leftLength, join.left, join.split);
    if (first) return newJoin(first, join.right);
  }
  const cord = newJoin(asChild(left, leftLength), asChild(right, rightLength));
  return depthOf(cord) > MAX_DEPTH ? CORD_balance(cord) : cord;
}

export function CORD_cat(left: Cord, right: Cord): Cord {
  if (!left) return right;
  if (!right) return left;
  return concatenate(left, lengthOf(left), right, lengthOf(right));
}

export function CORD_cat_char_star(left: Cord, right: usize, length: usize): Cord {
  if (!length) return left;
  // The start of a longer string is no cord, since it would be measured to its NUL.
  return concatenate(left, lengthOf(left), load<u8>(right + length) ? fromBytes(right, length) : right, length);
}

export function CORD_cat_char(left: Cord, right: u32): Cord {
  return concatenate(left, lengthOf(left), CORD_chars(right, 1), 1);
}

/** C passes variable arguments as the address of an array. */
export function CORD_catn(count: i32, cords: usize): Cord {
  let result = EMPTY;
  for (let index = 0; index < count; index++) {
    result = CORD_cat(result, load<Cord>(cords + <usize>index * sizeof<Cord>()));
  }
  return result;
}
