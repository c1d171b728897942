// gc_typed.h. An explicitly typed object carries its description in the last word of its cell; an array has the
// size and number of its elements before that.

import { VECTOR_BYTES, Vector } from '../../blocks/vector';
import { testBit } from '../../spaces/bitmap';
import { createKind } from '../../spaces/small';
import { BITMAP, BITMAP_WORDS, LENGTH, PER_OBJECT } from '../../tracing/description';
import { markReference, scan } from '../../tracing/mark';
import { GC_generic_malloc_ignore_off_page, GC_malloc, GC_malloc_kind, GC_size, outOfMemory } from './allocation';
import { describeByProcedure, MOST_ENVIRONMENTS, setProcedure, typedKinds } from './procedures';
import { ensureStarted } from './start';

// Two of the eight procedure numbers that gc_mark.h reserves.
const LONG_BITMAP: u32 = 6;
const ARRAY: u32 = 7;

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
    if (testBit(bitmap, word)) markReference(load<usize>(object + 4 * word), object + 4 * word);
  }
  return top;
}

/** @inline */
function trailerOf(object: usize): ArrayTrailer {
  return changetype<ArrayTrailer>(object + GC_size(object) - offsetof<ArrayTrailer>());
}

export function markArray(object: usize, top: usize, _limit: usize, _environment: u32): usize {
  const trailer = trailerOf(object);
  for (let index: usize = 0; index < trailer.count; index++) {
    scan(object + index * trailer.elementBytes, trailer.description);
  }
  return top;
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
  let isDense = true;
  for (let word: u32 = 0; word < length; word++) {
    if (testBit(bitmap, word)) short |= 0x80000000 >>> word;
    else isDense = false;
  }
  const description = isDense ? 0 : length <= BITMAP_WORDS ? short : describeByLongBitmap(bitmap, length);
  // Scanning every word is right for a dense bitmap, and safe for any other.
  return description ? description : (4 * length) | LENGTH;
}

/** The size to ask for so that `trailer` bytes fit after the object. Every cell has one byte to spare already. */
function withTrailer(bytes: usize, trailer: usize): usize {
  return max(bytes + trailer - 1, bytes);
}

function allocateTyped(bytes: usize, description: u32, ignoresOffPage: bool): usize {
  if (!typedKinds.single) typedKinds.single = createKind(<u32>-4 | PER_OBJECT, true, true);
  const size = withTrailer(bytes, 4);
  const kind = typedKinds.single;
  const object = ignoresOffPage ? GC_generic_malloc_ignore_off_page(size, kind) : GC_malloc_kind(size, kind);
  if (object) store<u32>(object + GC_size(object) - 4, description);
  return object;
}

export function GC_malloc_explicitly_typed(bytes: usize, description: u32): usize {
  return allocateTyped(bytes, description, false);
}

export function GC_malloc_explicitly_typed_ignore_off_page(bytes: usize, description: u32): usize {
  return allocateTyped(bytes, description, true);
}

export function GC_calloc_explicitly_typed(count: usize, elementBytes: usize, description: u32): usize {
  if (<u64>count * elementBytes > usize.MAX_VALUE) return outOfMemory(usize.MAX_VALUE);
  const bytes = count * elementBytes;
  if (count === 1 || !description) return allocateTyped(bytes, description, false);
  if (elementBytes & 3) return GC_malloc(bytes);
  if (!typedKinds.array) typedKinds.array = createKind(describeByProcedure(ARRAY, 0), false, true);
  setProcedure(ARRAY, pointerTo(markArray));
  const object = GC_malloc_kind(withTrailer(bytes, offsetof<ArrayTrailer>()), typedKinds.array);
  if (!object) return 0;
  const trailer = trailerOf(object);
  trailer.elementBytes = elementBytes;
  trailer.count = elementBytes ? count : 0;
  trailer.description = description;
  return object;
}
