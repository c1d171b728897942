// How a cord is stored. It is null, a C string, or a node, which begins with a zero byte as no such string does.
//
//   | 0 | detail | depth | form | length |                               Repeat
//   | 0 | detail | depth | form | length | bytes     | offset |          Text
//   | 0 | detail | depth | form | length | procedure | data   | offset | Computed
//   | 0 | detail | depth | form | length | left      | right  | split  | Join
//
// Nodes are scanned conservatively, and a length is just the kind of number that passes for an address. So numbers
// are stored complemented and forms are large, which makes both point to the top of memory, where the heap rarely is.

import { stringLength } from '../../system/memory';

export type Cord = usize;

export const EMPTY: Cord = 0;

/** Text up to this long is copied and not shared. With its NUL and a cell's spare byte, it fills five granules. */
export const SHORT: usize = 38;

/** A `CORD_pos` has room for a path through this many joins. */
export const MAX_DEPTH: u32 = 48;

export enum Form {
  String = 0,
  Repeat = 0xfc,
  Text = 0xfd,
  Computed = 0xfe,
  Join = 0xff,
}

@unmanaged
export class Node {
  zero: u8;
  /** Each form gives it a meaning of its own. */
  detail: u8;
  /** The most joins on a path from here to a leaf. */
  depth: u8;
  form: u8;
  hiddenLength: usize;

  /** Never zero. */
  get length(): usize {
    return ~this.hiddenLength;
  }
}

/** One character, many times. */
@unmanaged
export class Repeat extends Node {
  get character(): u32 {
    return this.detail;
  }
}

/** Characters in memory, which may include NULs. */
@unmanaged
export class Text extends Node {
  /** Kept apart from the offset, because a program may turn off the recognition of interior pointers. */
  bytes: usize;
  hiddenOffset: usize;

  get offset(): usize {
    return ~this.hiddenOffset;
  }

  /** Whether the first NUL from `offset` on is the one just past the characters. */
  get isString(): bool {
    return this.detail !== 0;
  }
}

/** The results of a `CORD_fn` for the indices from `offset` on. */
@unmanaged
export class Computed extends Node {
  procedure: u32;
  data: usize;
  hiddenOffset: usize;

  get offset(): usize {
    return ~this.hiddenOffset;
  }
}

/** Two cords, neither empty. A child that is a C string is short, so measuring any child takes constant time. */
@unmanaged
export class Join extends Node {
  left: Cord;
  right: Cord;
  hiddenSplit: usize;

  /** The length of `left`. */
  get split(): usize {
    return ~this.hiddenSplit;
  }

  /** Whether the depths of the children differ by one at most, here and in every join below. */
  get isBalanced(): bool {
    return this.detail !== 0;
  }
}

/** The form of a cord that is not empty. @inline */
export function formOf(cord: Cord): Form {
  return load<u8>(cord) ? Form.String : <Form>changetype<Node>(cord).form;
}

/** @inline */
export function isJoin(cord: Cord): bool {
  return formOf(cord) === Form.Join;
}

export function depthOf(cord: Cord): u32 {
  return isJoin(cord) ? <u32>changetype<Node>(cord).depth : 0;
}

export function isBalanced(cord: Cord): bool {
  return !isJoin(cord) || changetype<Join>(cord).isBalanced;
}

/** A cord's length, or `limit` if that is less. The limit saves measuring all of a long C string. */
export function lengthUpTo(cord: Cord, limit: usize): usize {
  if (!cord) return 0;
  return formOf(cord) === Form.String ? stringLength(cord, limit) : min(changetype<Node>(cord).length, limit);
}

export function lengthOf(cord: Cord): usize {
  return lengthUpTo(cord, usize.MAX_VALUE);
}

/** How many of the `count` characters from `start` on a cord has. */
export function available(cord: Cord, start: usize, count: usize): usize {
  const end = lengthUpTo(cord, start + min(count, usize.MAX_VALUE - start));
  return end > start ? end - start : 0;
}

/** The address of a cord's characters, or 0 unless they are together in memory. */
export function addressOf(cord: Cord): usize {
  const form = formOf(cord);
  if (form === Form.String) return cord;
  return form === Form.Text ? changetype<Text>(cord).bytes + changetype<Text>(cord).offset : 0;
}

/** A leaf's character, from 0 to 255. May run the program's code, and so collect. */
export function characterOf(leaf: Cord, index: usize): u32 {
  const form = formOf(leaf);
  if (form === Form.Repeat) return changetype<Repeat>(leaf).character;
  if (form !== Form.Computed) return load<u8>(addressOf(leaf) + index);
  const computed = changetype<Computed>(leaf);
  return call_indirect<u32>(computed.procedure, computed.offset + index, computed.data) & 0xff;
}

/** A character as C passes and returns a `char`, which is signed. @inline */
export function asChar(character: u32): i32 {
  return <i32>(<i8>character);
}
