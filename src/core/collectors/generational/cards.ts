// The remembered set: a table of ages with a byte for each card of the address space. The write barrier, which the
// link pass inlines, is
//
//   table[address >> CARD_SHIFT] = NEWBORN

import { takeMetadata } from '../../blocks/allocator';
import { Block, findBlock } from '../../blocks/block';
import { reservedCards } from '../../linked';
import { settings } from '../../settings';
import { nextBit, testBit } from '../../spaces/bitmap';
import { cellAt, cellIndex, largeGroupOf } from '../../spaces/objects';
import { NEWBORN } from '../../spaces/planes';
import { push } from '../../tracing/mark-stack';
import { scanPart } from '../../tracing/scan';
import { ageEntry, nextYoung, wasCondemned } from './ages';
import { hasExactSlots } from './update';

export const CARD_SHIFT: usize = 9;
const CARD_BYTES: usize = 1 << CARD_SHIFT;

/** The barrier marks only the card in which a store begins. */
const WIDEST_STORE: usize = 16;

/** Where the link pass could not reserve the table, its barrier reads these. They are harmless until it exists. */
@unmanaged
export class Cards {
  table: usize;
  mask: usize;
}

export const cards = changetype<Cards>(memory.data(offsetof<Cards>()));

cards.table = memory.data(1);

/** Returns false when there is no memory for the table. */
export function startCards(): bool {
  const table = reservedCards ? reservedCards : takeMetadata((usize.MAX_VALUE >> CARD_SHIFT) + 1);
  if (!table) return false;
  cards.table = table;
  cards.mask = usize.MAX_VALUE;
  return true;
}

/** @inline */
export function cardOf(address: usize): usize {
  return cards.table + (address >> CARD_SHIFT);
}

/** The write barrier for a range. */
export function wrote(start: usize, bytes: usize): void {
  if (!bytes || !cards.mask) return;
  const last = cardOf(start + bytes - 1);
  for (let card = cardOf(start); card <= last; card++) store<u8>(card, NEWBORN);
}

export function cleanAllCards(): void {
  const end = cardOf(settings.greatestAddress);
  // Writing zeroes over zeroes would make the host commit the whole table.
  for (let card = nextYoung(cardOf(settings.leastAddress), end); card < end; card = nextYoung(card + 1, end)) {
    store<u8>(card, 0);
  }
}

/** Pushes the objects that are not condemned and that overlap a card, from `done` on. Returns where it got to. */
function scanSmall(block: Block, start: usize, done: usize): usize {
  const last = <i32>cellIndex(block, start + CARD_BYTES - 1);
  const first = <i32>cellIndex(block, start);
  for (let cell = nextBit(block.allocated, first); <u32>cell <= <u32>last; cell = nextBit(block.allocated, cell + 1)) {
    const object = cellAt(block, cell);
    if (object >= done && !testBit(block.white, cell)) push(object, block.description);
  }
  return cellAt(block, last) + 1;
}

/**
 * Marks, without draining, from the older objects on the cards that may point to condemned ones. It runs before
 * anything is marked, when it ages the cards, and again `forUpdate` after objects have moved.
 */
export function scanCards(forUpdate: bool): void {
  const end = cardOf(settings.greatestAddress);
  let done: usize = 0;
  for (let card = nextYoung(cardOf(settings.leastAddress), end); card < end; card = nextYoung(card + 1, end)) {
    if (!(forUpdate ? wasCondemned(card) : ageEntry(card))) continue;
    const start = (card - cards.table) << CARD_SHIFT;
    const block = findBlock(start);
    const group = block && !block.reciprocal ? largeGroupOf(block, start) : block;
    if (!group || !group.description || (forUpdate && !hasExactSlots(group))) continue;
    if (group.reciprocal) {
      done = scanSmall(group, start, done);
    } else if (start >= done && testBit(group.allocated, 0) && !testBit(group.white, 0)) {
      if (!scanPart(group, start, start + CARD_BYTES + WIDEST_STORE)) done = group.end;
    }
  }
}
