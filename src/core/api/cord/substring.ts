// Pieces of cords. A piece of a leaf refers to what the leaf refers to, so pieces of pieces form no chain.

import { CORD_cat } from './concatenate';
import { adopt, CORD_chars, fromBytes, newComputed, newText } from './make';
import { available, Computed, Cord, EMPTY, Form, formOf, Join, lengthOf, Repeat, SHORT, Text } from './node';
import { flatten } from './read';

/** Whether a range that is inside the cord is all of it. */
function isWhole(cord: Cord, start: usize, count: usize): bool {
  return !start && !available(cord, count, 1);
}

/** A range that is inside the cord, and not empty. Computes no characters. */
function share(cord: Cord, start: usize, count: usize): Cord {
  if (isWhole(cord, start, count)) return cord;
  const form = formOf(cord);
  if (form === Form.Join) {
    const join = changetype<Join>(cord);
    if (start >= join.split) return share(join.right, start - join.split, count);
    const inLeft = min(count, join.split - start);
    const first = share(join.left, start, inLeft);
    return inLeft === count ? first : CORD_cat(first, share(join.right, 0, count - inLeft));
  }
  if (form === Form.Repeat) return CORD_chars(changetype<Repeat>(cord).character, count);
  if (form === Form.Computed) {
    const computed = changetype<Computed>(cord);
    return newComputed(computed.procedure, computed.data, computed.offset + start, count);
  }
  if (form === Form.Text) {
    const whole = changetype<Text>(cord);
    return textOf(whole.bytes, whole.offset + start, count, whole.isString && start + count === lengthOf(cord));
  }
  return textOf(cord, start, count, !load<u8>(cord + start + count));
}

/** A short piece is copied, so that it does not keep a long text alive. */
function textOf(bytes: usize, offset: usize, count: usize, isString: bool): Cord {
  return count <= SHORT ? fromBytes(bytes + offset, count) : newText(bytes, offset, count, isString);
}

export function CORD_substr(cord: Cord, start: usize, most: usize): Cord {
  const count = available(cord, start, most);
  if (!count) return EMPTY;
  return count > SHORT ? share(cord, start, count) : adopt(flatten(cord, start, count), count);
}
