// Reading a cord's length, one of its characters, or a copy of many.

import { fail } from '../../system/console';
import { allocateCharacters } from './allocation';
import { addressOf, asChar, available, Cord, characterOf, Form, formOf, isJoin, Join, lengthOf, Repeat } from './node';

export function CORD_len(cord: Cord): usize {
  return lengthOf(cord);
}

/** The character at an index that is inside the cord, from 0 to 255. */
export function characterAt(cord: Cord, index: usize): u32 {
  while (isJoin(cord)) {
    const join = changetype<Join>(cord);
    if (index < join.split) {
      cord = join.left;
    } else {
      cord = join.right;
      index -= join.split;
    }
  }
  return characterOf(cord, index);
}

export function CORD_fetch(cord: Cord, index: usize): i32 {
  if (!available(cord, index, 1)) {
    fail(text`ecru: CORD_fetch: index %u is outside a cord of %u characters\n`, index, lengthOf(cord));
  }
  return asChar(characterAt(cord, index));
}

/** Copies a range that is inside the cord, and not empty. */
export function copyRange(destination: usize, cord: Cord, start: usize, count: usize): void {
  const form = formOf(cord);
  if (form === Form.Join) {
    const join = changetype<Join>(cord);
    const inLeft = start < join.split ? min(count, join.split - start) : 0;
    if (inLeft) copyRange(destination, join.left, start, inLeft);
    if (inLeft < count) copyRange(destination + inLeft, join.right, start + inLeft - join.split, count - inLeft);
  } else if (form === Form.Repeat) {
    memory.fill(destination, <u8>changetype<Repeat>(cord).character, count);
  } else if (form === Form.Computed) {
    for (let index: usize = 0; index < count; index++) store<u8>(destination + index, characterOf(cord, start + index));
  } else {
    memory.copy(destination, addressOf(cord) + start, count);
  }
}

/** A fresh copy of a range that is inside the cord, with a NUL after it. */
export function flatten(cord: Cord, start: usize, count: usize): usize {
  const characters = allocateCharacters(count);
  if (count) copyRange(characters, cord, start, count);
  return characters;
}

export function CORD_to_char_star(cord: Cord): usize {
  return flatten(cord, 0, lengthOf(cord));
}

export function CORD_to_const_char_star(cord: Cord): usize {
  if (!cord) return text``;
  return formOf(cord) === Form.String ? cord : CORD_to_char_star(cord);
}
