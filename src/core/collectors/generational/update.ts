// Once objects have been copied, the exact slots that point to them are pointed at the copies.

import { ownDescription } from '#embedder';
import { BITMAP_BYTES, Block, findBlock } from '../../blocks/block';
import { testBit } from '../../spaces/bitmap';
import { kindAt } from '../../spaces/kinds';
import { cellAt, cellIndex } from '../../spaces/objects';
import { MOVING } from '../../spaces/planes';
import { BITMAP, FORM_BITS, PER_OBJECT, slotOfBit } from '../../tracing/description';
import { Source, tracer } from '../../tracing/mark';
import { drain, scan } from '../../tracing/scan';
import { collector } from '../state';
import { scanCards } from './cards';
import { condemnedAfter } from './condemned';

/** @inline */
export function hasExactSlots(group: Block): bool {
  const form = group.description & FORM_BITS;
  return form === BITMAP || form === PER_OBJECT || kindAt(group.kind).movable;
}

/** The first word of an object that has moved is its new address. Updating a slot twice does no harm. @inline */
function update(word: usize, slot: usize): void {
  const block = findBlock(word);
  if (!block || !block.reciprocal || !block.isMovable) return;
  const cell = cellIndex(block, word);
  if (!testBit(block.plane(MOVING), cell)) return;
  const object = cellAt(block, cell);
  store<usize>(slot, load<usize>(object) + word - object);
}

export function updateSlot(word: usize, slot: usize, source: Source): void {
  if (source === Source.Exact) update(word, slot);
}

/** @inline */
function updateObject(object: usize, ofGroup: u32): void {
  const description = ownDescription(object, ofGroup);
  if ((description & FORM_BITS) !== BITMAP) {
    scan(object, description);
    return;
  }
  for (let bits = description - BITMAP; bits; bits &= bits - 1) {
    const slot = slotOfBit(object, bits);
    update(load<usize>(slot), slot);
  }
}

/** An object that has moved is white. */
function updateGroup(group: Block): void {
  for (let offset: usize = 0; offset < BITMAP_BYTES; offset += 8) {
    for (
      let cells = load<u64>(group.allocated + offset) & ~load<u64>(group.white + offset);
      cells;
      cells &= cells - 1
    ) {
      updateObject(cellAt(group, <u32>(offset << 3) + <u32>ctz(cells)), group.description);
    }
  }
}

/** Only survivors, and older objects on the cards that were scanned, can point to what has moved. */
export function updateReferences(): void {
  tracer.inspector = pointerTo(updateSlot);
  for (let group = condemnedAfter(null); group; group = condemnedAfter(group)) {
    if (hasExactSlots(group)) updateGroup(group);
  }
  if (collector.isMinor) scanCards(true);
  drain();
  tracer.inspector = 0;
}
