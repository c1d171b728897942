// Making single nodes and strings.

import { stringLength } from '../../system/memory';
import { allocateCharacters, allocateScanned } from './allocation';
import { Computed, Cord, depthOf, EMPTY, Form, isBalanced, Join, lengthOf, Node, Repeat, SHORT, Text } from './node';

/** @inline */
function newNode<T>(form: Form, length: usize, detail: u32): T {
  const node = changetype<Node>(allocateScanned(offsetof<T>()));
  node.form = <u8>form;
  node.detail = <u8>detail;
  node.hiddenLength = ~length;
  return changetype<T>(node);
}

export function newText(bytes: usize, offset: usize, length: usize, isString: bool): Cord {
  const node = newNode<Text>(Form.Text, length, u32(isString));
  node.bytes = bytes;
  node.hiddenOffset = ~offset;
  return changetype<Cord>(node);
}

export function newComputed(procedure: u32, data: usize, offset: usize, length: usize): Cord {
  const node = newNode<Computed>(Form.Computed, length, 0);
  node.procedure = procedure;
  node.data = data;
  node.hiddenOffset = ~offset;
  return changetype<Cord>(node);
}

/** Both cords must be fit to be children of a `Join`, and the sum of their lengths must not overflow. */
export function newJoin(left: Cord, right: Cord): Cord {
  const split = lengthOf(left);
  const depth = max(depthOf(left), depthOf(right));
  const isEven = depth - min(depthOf(left), depthOf(right)) <= 1 && isBalanced(left) && isBalanced(right);
  const node = newNode<Join>(Form.Join, split + lengthOf(right), u32(isEven));
  node.depth = <u8>(depth + 1);
  node.left = left;
  node.right = right;
  node.hiddenSplit = ~split;
  return changetype<Cord>(node);
}

/** The cord that owns a filled result of `allocateCharacters(length)`, where `length` is not zero. */
export function adopt(characters: usize, length: usize): Cord {
  return stringLength(characters, length) === length ? characters : newText(characters, 0, length, false);
}

/** A cord that holds a copy of some bytes, which may include NULs. */
export function fromBytes(bytes: usize, length: usize): Cord {
  if (!length) return EMPTY;
  const copy = allocateCharacters(length);
  memory.copy(copy, bytes, length);
  return adopt(copy, length);
}

export function CORD_from_char_star(string: usize): Cord {
  return string ? fromBytes(string, stringLength(string, usize.MAX_VALUE)) : EMPTY;
}

export function CORD_chars(character: u32, count: usize): Cord {
  if (!count) return EMPTY;
  if (count > SHORT || !(character & 0xff)) return changetype<Cord>(newNode<Repeat>(Form.Repeat, count, character));
  const string = allocateCharacters(count);
  memory.fill(string, <u8>character, count);
  return string;
}

export function CORD_from_fn(procedure: u32, data: usize, length: usize): Cord {
  return length ? newComputed(procedure, data, 0, length) : EMPTY;
}
