// The kinds of the typed heap. An object does not say what type it has: the slot that refers to it does. So its kind
// tells only where its references are. Structs and blobs may move. The parts of arrays and tables never do, so the code
// that works on them may keep their addresses while it allocates.

import { HAS_THREADS } from '#threads';
import { allocate } from '../../collectors/allocate';
import { kindAt, kindCount, POINTER_FREE } from '../../spaces/kinds';
import { classOf, LARGE_BYTES } from '../../spaces/size-classes';
import { bump, createKind, holeFor } from '../../spaces/small';
import { BITMAP, PER_OBJECT } from '../../tracing/description';
import { LOCK_BYTES, MOST_PLAIN_REFERENCES, SHAPE_COUNT_SHIFT } from './layout';
import { FOR_CALLS, requireStack } from './stack';

/** The kinds from here on are those of structs with no references, with one, and so on. Blobs have the first. */
const PLAIN: u32 = 4;
const HEADED: u32 = PLAIN + MOST_PLAIN_REFERENCES + 1;
export const ARRAY: u32 = HEADED + 1;
export const TABLE: u32 = ARRAY + 1;

/** The description of `count` references from word `first` on. @inline */
export function describeRun(first: u32, count: u32): u32 {
  return (~(u32.MAX_VALUE >> count) >> first) | BITMAP;
}

export function createKinds(): void {
  createKind(0, false, false);
  for (let count: u32 = 1; count <= <u32>MOST_PLAIN_REFERENCES; count++) createKind(describeRun(0, count), false, true);
  createKind(PER_OBJECT, false, true);
  // Nothing moves in a shared heap, where a thread reads what it has pinned while another collects.
  for (let kind = PLAIN; kind <= HEADED; kind++) kindAt(kind).movable = !HAS_THREADS;
  createKind(describeRun(0, 1), false, true);
  createKind(describeRun(0, 1) | describeRun(2, 1), false, true);
}

/** Only six shapes have references, so the kinds do not run out. With this form, their slots count as exact. */
export function kindOfRows(shape: u32): u32 {
  if (!(shape >> SHAPE_COUNT_SHIFT)) return POINTER_FREE;
  const description = (shape << 2) | PER_OBJECT;
  for (let kind = TABLE + 1; kind < kindCount(); kind++) if (kindAt(kind).description === description) return kind;
  return createKind(description, false, true);
}

function allocateSlowly(bytes: usize, kind: u32): usize {
  requireStack(FOR_CALLS);
  return allocate(bytes, kind);
}

/** No reference points past the end of its object, so a cell needs no spare byte. May collect. @inline */
export function allocateExactly(bytes: usize, kind: u32): usize {
  const least = bytes - usize(bytes !== 0);
  const cell: usize = least < LARGE_BYTES ? bump(holeFor(kind, classOf(least))) : 0;
  return cell ? cell : allocateSlowly(least, kind);
}

/** A struct whose references are null, and whose other fields are for the caller to set; or 0. May collect. @inline */
export function newStruct(bytes: usize, references: u32, header: u32): usize {
  const struct = allocateExactly(bytes, header ? HEADED : PLAIN + references);
  if (struct && header) store<u32>(struct, header);
  if (HAS_THREADS && struct) store<u64>(struct + bytes - LOCK_BYTES, 0);
  return struct;
}

/** Room for a blob, its header included; or 0. May collect. @inline */
export function newBlob(bytes: usize): usize {
  return allocateExactly(bytes, PLAIN);
}

/** The same for a small blob, but 0 unless its hole has room at once. It never collects. @inline */
export function bumpBlob(bytes: usize): usize {
  return bump(holeFor(PLAIN, classOf(bytes - 1)));
}
