// What a program calls before a value that it has computed from possible pointers, its bases, leaves a function. The
// link pass adds the calls: see src/link/notes. None of them collects.

import { Block, findBlock } from '../../blocks/block';
import { exposeCell, isNoted, isReferenceInto, setNote } from '../../spaces/notes';
import { baseOf, cellAt, cellIndex, groupOf, largeGroupOf } from '../../spaces/objects';

/** For an address that may be inside an object, whatever it was made from. Returns it. */
export function noteAddress(address: usize): usize {
  if (findBlock(address)) setNote(address);
  return address;
}

/** For a word that is about to be disguised or changed where no note can follow. */
export function expose(word: usize): void {
  const group = groupOf(word);
  if (!group) return;
  const cell = cellAt(group, cellIndex(group, word));
  if (isReferenceInto(group, cell, word)) exposeCell(group, cell);
}

/** A value inside its base's object is an interior pointer. Any other but zero may be a disguise. */
export function noteDerived(value: usize, base: usize): void {
  const block = findBlock(base);
  if (!block || value === base) return;
  const group = block.reciprocal ? block : largeGroupOf(block, base);
  if (!group) return;
  const cell = cellAt(group, cellIndex(group, base));
  if (base !== cell && !isNoted(group, base)) return;
  if (value - cell < group.cellBytes) setNote(value);
  else if (value) exposeCell(group, cell);
}

/** The same for a value of four words, any of which may be the one that the base went into. */
export function noteDerivedWords(low: i64, high: i64, base: usize): void {
  const group = groupOf(base);
  if (!group) return;
  let words = i64x2(low, high);
  const offsets = i32x4.sub(words, i32x4.splat(<i32>cellAt(group, cellIndex(group, base))));
  let inside = i32x4.bitmask(i32x4.lt_u(offsets, i32x4.splat(<i32>group.cellBytes)));
  if (!inside) expose(base);
  for (; inside; inside >>= 1, words = v128.shuffle<i32>(words, words, 1, 2, 3, 0)) {
    if (inside & 1) noteDerived(i32x4.extract_lane(words, 0), base);
  }
}

/** @inline */
function isInOther(base: usize, cell: usize, bytes: usize): bool {
  return base - cell >= bytes && findBlock(base) !== null;
}

/** Whether a value may be the distance between two places in one object, which tells nothing of where that lies. */
export function isDistance(value: usize, first: usize, second: usize, third: usize, fourth: usize): bool {
  const base = findBlock(first) ? first : findBlock(second) ? second : findBlock(third) ? third : fourth;
  const cell = baseOf(base);
  const bytes: usize = cell ? changetype<Block>(groupOf(base)).cellBytes : 0;
  // An object may be longer than its own address is high.
  if (<usize>abs(<i32>value) >= bytes || value - cell < bytes) return false;
  return !isInOther(second, cell, bytes) && !isInOther(third, cell, bytes) && !isInOther(fourth, cell, bytes);
}
