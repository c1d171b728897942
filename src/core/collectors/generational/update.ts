// Once objects have been copied, the exact slots that point to them are pointed at the copies.

import { Block } from '../../blocks/block';
import { nextBit, testBit } from '../../spaces/bitmap';
import { kindAt } from '../../spaces/kinds';
import { baseOf, cellAt } from '../../spaces/objects';
import { isMoving } from '../../spaces/planes';
import { BITMAP, FORM_BITS, PER_OBJECT } from '../../tracing/description';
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

/** The first word of an object that has moved is its new address. Updating a slot twice does no harm. */
export function updateSlot(word: usize, slot: usize, source: Source): void {
  if (source !== Source.Exact || !isMoving(word)) return;
  const object = baseOf(word);
  store<usize>(slot, load<usize>(object) + word - object);
}

/** Only survivors, and older objects on the cards that were scanned, can point to what has moved. */
export function updateReferences(): void {
  tracer.inspector = pointerTo(updateSlot);
  for (let group = condemnedAfter(null); group; group = condemnedAfter(group)) {
    if (!hasExactSlots(group)) continue;
    for (let cell = nextBit(group.allocated, 0); cell >= 0; cell = nextBit(group.allocated, cell + 1)) {
      if (!testBit(group.white, cell)) scan(cellAt(group, cell), group.description);
    }
    drain();
  }
  if (collector.isMinor) scanCards(true);
  drain();
  tracer.inspector = 0;
}
