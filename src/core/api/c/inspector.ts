// The rules of marking that few programs want: no interior pointers, a pointer mask, and back pointers.

import { BLOCK_BYTES } from '../../blocks/block';
import { settings } from '../../settings';
import { setBit, testBit } from '../../spaces/bitmap';
import { isCredible, notes } from '../../spaces/notes';
import { baseOf, isWhite } from '../../spaces/objects';
import { markWord, Source, tracer } from '../../tracing/mark';
import { abortWith } from './callbacks';

@unmanaged
class Rules {
  /** The bits to clear from a word, and how far to shift the rest left, to get the address that it stands for. */
  tagBits: usize;
  shift: usize;
  /** A function `(object, slot) => void` that hears why each object is marked. */
  onMarked: u32;
}

export const rules = changetype<Rules>(memory.data(offsetof<Rules>()));

/** A bit for each offset into an object, other than 0, that counts when interior pointers are off. */
const displacements = memory.data(<i32>(BLOCK_BYTES >> 3));

export function isValidOffset(offset: usize): bool {
  return settings.interiorPointers !== 0 || !offset || (offset < BLOCK_BYTES && testBit(displacements, <u32>offset));
}

function markByRules(word: usize, slot: usize): void {
  const object = baseOf(word);
  if (object && !isValidOffset(word - object)) return;
  if (rules.onMarked && isWhite(word) && isCredible(word)) call_indirect<void>(rules.onMarked, object, slot);
  markWord(word, Source.Conservative);
}

/** Plain pointers count beside masked ones, since libraries and the collector's own objects store them. */
export function inspectWord(word: usize, slot: usize, source: Source): void {
  markByRules(word, slot);
  const address = (word & ~rules.tagBits) << rules.shift;
  if (address !== word) markByRules(address, slot);
  if (source === Source.Stack) markWord(word, source);
}

/** The program may have changed the rules since the last collection, even by writing a variable. */
export function chooseInspector(): void {
  // The link pass does not take a tagged word for a pointer, so it has not noted what was computed from one.
  if (rules.tagBits || rules.shift) notes.areComplete = false;
  const isUsual = settings.interiorPointers && !rules.tagBits && !rules.shift && !rules.onMarked;
  tracer.inspector = isUsual ? 0 : pointerTo(inspectWord);
}

export function GC_register_displacement(offset: usize): void {
  if (offset >= BLOCK_BYTES) abortWith(text`ecru: GC_register_displacement: the offset must be less than 4096`);
  setBit(displacements, <u32>offset);
}

export function GC_set_pointer_mask(mask: usize): void {
  rules.tagBits = ~mask;
}

export function GC_get_pointer_mask(): usize {
  return ~rules.tagBits;
}

export function GC_set_pointer_shift(shift: usize): void {
  rules.shift = shift;
}

export function GC_get_pointer_shift(): usize {
  return rules.shift;
}
