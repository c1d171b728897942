// gc_typed.h. An explicitly typed object carries its description in the last word of its cell; an array has the
// size and number of its elements before that.

import { IS_GENERATIONAL } from '#features';
import { lockHeap, unlockHeap } from '#threads';
import { VECTOR_BYTES, Vector } from '../../blocks/vector';
import { testBit } from '../../spaces/bitmap';
import { kindAt } from '../../spaces/kinds';
import { baseOf } from '../../spaces/objects';
import { classOf, LARGE_BYTES } from '../../spaces/size-classes';
import { bump, createKind, holeFor } from '../../spaces/small';
import { BITMAP, BITMAP_WORDS, LENGTH, PER_OBJECT } from '../../tracing/description';
import { markExact, tracer } from '../../tracing/mark';
import { push } from '../../tracing/mark-stack';
import { expectBitmaps, scan } from '../../tracing/scan';
import { GC_generic_malloc_ignore_off_page, GC_malloc, GC_malloc_kind, GC_size, outOfMemory } from './allocation';
import { ARRAY, describeByProcedure, LONG_BITMAP, MOST_ENVIRONMENTS, setProcedure, typedKinds } from './procedures';
import { ensureStarted } from './start';

/** An array is scanned this much at a time, so that the mark stack stays small and a pause short. */
const SLICE_BYTES: usize = 1024;

@unmanaged
class Word {
  value: u32;
}

/** Each bitmap that is too long for a description: its length in bits, and then its words. */
const longBitmaps = changetype<Vector<Word>>(memory.data(VECTOR_BYTES));

@unmanaged
class ArrayTrailer {
  elementBytes: usize;
  count: usize;
  description: u32;
}

export function markByLongBitmap(object: usize, top: usize, _limit: usize, index: u32): usize {
  const bitmap = changetype<usize>(longBitmaps.at(index + 1));
  for (let word: u32 = 0; word < longBitmaps.at(index).value; word++) {
    if (testBit(bitmap, word)) markExact(object + 4 * word);
  }
  return top;
}

/** @inline */
function trailerOf(object: usize): ArrayTrailer {
  return changetype<ArrayTrailer>(object + GC_size(object) - offsetof<ArrayTrailer>());
}

export function markElements(array: usize, from: usize, to: usize): void {
  const trailer = trailerOf(array);
  if (!trailer.count) return;
  const bytes = trailer.elementBytes;
  const end = min(to, array + trailer.count * bytes);
  for (let element = from - ((from - array) % bytes); element < end; element += bytes)
    scan(element, trailer.description);
}

/** `from` is the array, or the element at which an earlier call stopped. */
export function markArray(from: usize, top: usize, _limit: usize, _environment: u32): usize {
  const array = baseOf(from);
  const trailer = trailerOf(array);
  const end = array + trailer.count * trailer.elementBytes;
  let to = end;
  // An inspector's walk does not drain the mark stack.
  if (!tracer.inspector && end - from > SLICE_BYTES + trailer.elementBytes) {
    to = from + (SLICE_BYTES / trailer.elementBytes + 1) * trailer.elementBytes;
    push(to, describeByProcedure(ARRAY, 0));
  }
  tracer.budget -= <isize>min(to - from, SLICE_BYTES);
  markElements(array, from, to);
  return top;
}

function createMovableKind(description: u32, addsSize: bool): u32 {
  const kind = createKind(description, addsSize, true);
  kindAt(kind).movable = true;
  expectBitmaps();
  return kind;
}

/** Returns 0 when there is no room for it. */
function describeByLongBitmap(bitmap: usize, bits: u32): u32 {
  const index = longBitmaps.length;
  const words = (bits + 31) >> 5;
  ensureStarted();
  if (index >= MOST_ENVIRONMENTS || !longBitmaps.reserve(index + 1 + words)) return 0;
  setProcedure(LONG_BITMAP, pointerTo(markByLongBitmap));
  longBitmaps.push().value = bits;
  for (let word: u32 = 0; word < words; word++) longBitmaps.push().value = load<u32>(bitmap + 4 * word);
  return describeByProcedure(LONG_BITMAP, index);
}

export function GC_make_descriptor(bitmap: usize, length: u32): u32 {
  while (length && !testBit(bitmap, length - 1)) length--;
  let short: u32 = BITMAP;
  // A length is quicker to scan than a long bitmap, but its words are ambiguous and would pin what they point to.
  let isDense = !length || (length > BITMAP_WORDS && !IS_GENERATIONAL);
  for (let word: u32 = 0; word < length; word++) {
    if (testBit(bitmap, word)) short |= 0x80000000 >>> word;
    else isDense = false;
  }
  const description = isDense ? 0 : length <= BITMAP_WORDS ? short : describeByLongBitmap(bitmap, length);
  // Scanning every word is right for a dense bitmap, and safe for any other.
  return description ? description : (4 * length) | LENGTH;
}

/** The size to ask for so that `trailer` bytes fit after the object. Every cell has one byte to spare already. @inline */
function withTrailer(bytes: usize, trailer: usize): usize {
  return max(bytes + trailer - 1, bytes);
}

function allocateTyped(bytes: usize, description: u32, ignoresOffPage: bool): usize {
  if (!typedKinds.single) {
    const took = lockHeap();
    if (!typedKinds.single) typedKinds.single = createMovableKind(<u32>-4 | PER_OBJECT, true);
    unlockHeap(took);
  }
  const size = withTrailer(bytes, 4);
  const kind = typedKinds.single;
  const object = ignoresOffPage ? GC_generic_malloc_ignore_off_page(size, kind) : GC_malloc_kind(size, kind);
  if (object) store<u32>(object + GC_size(object) - 4, description);
  return object;
}

export function GC_malloc_explicitly_typed(bytes: usize, description: u32): usize {
  if (bytes >= LARGE_BYTES - 4 || !typedKinds.single) return allocateTyped(bytes, description, false);
  const hole = holeFor(typedKinds.single, classOf(withTrailer(bytes, 4)));
  const object = bump(hole);
  if (!object) return allocateTyped(bytes, description, false);
  store<u32>(object + hole.cellBytes - 4, description);
  return object;
}

export function GC_malloc_explicitly_typed_ignore_off_page(bytes: usize, description: u32): usize {
  return allocateTyped(bytes, description, true);
}

export function GC_calloc_explicitly_typed(count: usize, elementBytes: usize, description: u32): usize {
  if (<u64>count * elementBytes > usize.MAX_VALUE) return outOfMemory(usize.MAX_VALUE);
  const bytes = count * elementBytes;
  if (count === 1 || !description) return allocateTyped(bytes, description, false);
  if (elementBytes & 3) return GC_malloc(bytes);
  if (!typedKinds.array) typedKinds.array = createMovableKind(describeByProcedure(ARRAY, 0), false);
  typedKinds.markElements = pointerTo(markElements);
  setProcedure(ARRAY, pointerTo(markArray));
  const object = GC_malloc_kind(withTrailer(bytes, offsetof<ArrayTrailer>()), typedKinds.array);
  if (!object) return 0;
  const trailer = trailerOf(object);
  trailer.elementBytes = elementBytes;
  trailer.count = elementBytes ? count : 0;
  trailer.description = description;
  return object;
}
