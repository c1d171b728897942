// Heap objects and their info tables.
//
//   | header | pointers ... | other words ... |
//
// A pointer to an evaluated object has a tag in its low two bits: 1 and 2 for the first two constructors of a type,
// 3 for the others, and 1 for all else. A pointer to a thunk has none. The header is the address of an info table until
// a thunk is updated, and then the tagged pointer to its value, so compiled code passes an updated thunk with no call.

import { IS_PARALLEL } from '#capabilities';
import { staticStart, youngStart } from './program';

export const TAG_MASK: usize = 3;
export const VALUE_TAG: usize = 1;

/** A state token, and any other value that nothing looks into. */
export const TOKEN: usize = VALUE_TAG;

export enum Type {
  // Their info tables give their size, and their pointers come first.
  Constructor = 1,
  Function,
  PartialApplication,
  Thunk,
  /** A thunk that applies one of its pointers to the others. */
  Application,
  /** A thunk whose evaluation was interrupted. */
  FrozenStack,
  /** A thunk whose evaluation raised an exception. */
  Raise,
  /** A thunk under evaluation, with a queue of the threads that wait for it. */
  BlackHole,
  /** The same, until its thread is next paused. */
  EagerBlackHole,
  Waiter,
  StableName,
  MutVar,
  MVar,
  TVar,
  Weak,
  Thread,
  // The same, and the collector may replace them.
  Int,
  Char,
  Selector,
  /** A thunk that stands for another. */
  Indirection,
  // Their second word gives their size.
  Array,
  FrozenArray,
  /** Pointers with no cards: a transaction's log, or a static reference table. */
  Vector,
  Stack,
  Bytes,
  PinnedBytes,
  // Frames, whose pointers a bitmap gives.
  Frame,
  UpdateFrame,
  /** Applies a function to two pointers. */
  CallFrame,
  /** An exception or a retry resumes these with a null pointer. */
  CatchFrame,
  CatchStmFrame,
  CatchRetryFrame,
  AtomicallyFrame,
}

/** An info table's address, shifted by this, is the index of its code in the module's table. */
export const INFO_SHIFT: usize = 5;

/** A frame of up to this many words after its header has its bitmap in its info table, and a larger one its address. */
export const SMALL_BITMAP_WORDS: usize = 32;

@unmanaged
export class Info {
  type: u8;
  /** Whether it has a twin at `CLEAN`. */
  isMutable: bool;
  /** A constructor's number; in a selector, the offset of its field. */
  tag: u16;
  bytes: usize;
  /** How many pointers an object has; in a frame, the bitmap. */
  pointers: usize;
  /** The static reference table: a static object that leads to every CAF that the code can reach; or 0. */
  statics: usize;
  /** In a function, a number for the representations of its parameters. In all else, 0. */
  shape: u32;
  /** In a frame: its function's index in the table, the place to resume in it, and what that will allocate. */
  entry: u32;
  point: u32;
  wanted: usize;
}

/** Set in the header of a mutable object that is old and not in the remembered set. */
export const CLEAN: usize = 1 << INFO_SHIFT;

/** The types that need no code of the program's have their info tables at the start of memory. @inline */
export function headerOf(type: Type): usize {
  return <usize>type * 2 * CLEAN;
}

/** @inline */
export function infoOf(object: usize): Info {
  return load<Info>(object);
}

/** @inline */
export function untag(pointer: usize): usize {
  return pointer & ~TAG_MASK;
}

/** Whether a header is a value, or the new address of an object that has moved. @inline */
export function isForward(header: usize): bool {
  return (header & TAG_MASK) !== 0 || header >= youngStart;
}

/** Where the elements of an array start, after its header and its length. */
export const ELEMENTS: usize = 8;

/** @inline */
export function lengthOf(array: usize): usize {
  return load<usize>(array, 4);
}

/** The size of an object that may be young. @inline */
export function sizeOf(object: usize, info: Info): usize {
  if (<Type>info.type < Type.Array) return info.bytes;
  return ELEMENTS + (<Type>info.type < Type.Bytes ? lengthOf(object) << 2 : (lengthOf(object) + 3) & ~3);
}

/** What a pointer stands for, past updated thunks, indirections and objects that have moved. */
export function follow(pointer: usize): usize {
  while (pointer >= staticStart) {
    const header = load<usize>(untag(pointer));
    if (isForward(header)) pointer = header;
    else if (header === headerOf(Type.Indirection)) pointer = load<usize>(pointer, 4);
    else break;
  }
  return pointer;
}

/** Makes a thunk stand for something else. The caller sees to the remembered set. @inline */
export function redirect(thunk: usize, target: usize): void {
  replace(thunk, target & TAG_MASK ? target : headerOf(Type.Indirection), target);
}

/** Gives a thunk a new header and first field. Another capability that sees the header sees the field too. @inline */
export function replace(thunk: usize, header: usize, field: usize): void {
  store<usize>(thunk, field, 4);
  if (IS_PARALLEL) atomic.store<usize>(thunk, header);
  else store<usize>(thunk, header);
}

/** Writes a built-in info table. */
export function describe(type: Type, bytes: usize, pointers: usize, isMutable: bool = false): Info {
  const info = changetype<Info>(headerOf(type));
  info.type = <u8>type;
  info.isMutable = isMutable;
  info.bytes = bytes;
  info.pointers = pointers;
  info.entry = <u32>(headerOf(type) >> INFO_SHIFT);
  memory.copy(headerOf(type) + CLEAN, headerOf(type), offsetof<Info>());
  return info;
}
