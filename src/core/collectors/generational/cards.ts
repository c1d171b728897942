// The remembered set: a table of ages with a byte for each card of the address space. The write barrier, which the
// link pass inlines, is
//
//   table[address >> CARD_SHIFT] = NEWBORN

import { takeMetadata } from '../../blocks/allocator';
import { BITMAP_BYTES, BLOCK_BYTES, Block, findBlock } from '../../blocks/block';
import { reservedCards } from '../../linked';
import { settings } from '../../settings';
import { copyBitmap, excludeBits, nextBit, testBit } from '../../spaces/bitmap';
import { cellAt, cellIndex, largeGroupOf } from '../../spaces/objects';
import { NEWBORN } from '../../spaces/planes';
import { tally } from '../../spaces/tally';
import { push } from '../../tracing/mark-stack';
import { scanPart } from '../../tracing/scan';
import { ageTable, condemnedIn, nextYoungRow, ROW_BYTES } from './ages';
import { hasExactSlots } from './update';

export const CARD_SHIFT: usize = 9;
const CARD_BYTES: usize = 1 << CARD_SHIFT;
const CARDS_PER_BLOCK = <u32>(BLOCK_BYTES >> CARD_SHIFT);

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

export function ageCards(): void {
  ageTable(cardOf(settings.leastAddress), cardOf(settings.greatestAddress));
}

export function cleanAllCards(): void {
  const end = cardOf(settings.greatestAddress);
  // Writing zeroes over zeroes would make the host commit the whole table.
  for (let row = nextYoungRow(cardOf(settings.leastAddress), end); row < end; row = nextYoungRow(row, end)) {
    v128.store(row, i32x4.splat(0));
  }
}

/** The cells of a block that are to be scanned. */
const chosen = memory.data(<i32>BITMAP_BYTES, 16);

/** Pushes the objects of a block that are not condemned and that overlap its `young` cards, which has a bit for each. */
function scanSmall(block: Block, young: u32): void {
  copyBitmap(chosen, block.allocated);
  excludeBits(chosen, block.white);
  const cellBytes = block.cellBytes;
  for (let cell = nextBit(chosen, 0); cell >= 0; cell = nextBit(chosen, cell)) {
    const offset = <usize>cell * cellBytes;
    const rest = young >> <u32>(offset >> CARD_SHIFT);
    if (!rest) return;
    // The cells that overlap the next young card.
    const card = ((offset >> CARD_SHIFT) + ctz(rest)) << CARD_SHIFT;
    const first = max(cell, <i32>cellIndex(block, card));
    const last = <i32>cellIndex(block, card + CARD_BYTES - 1);
    cell = first + 1;
    if (!testBit(chosen, first)) continue;
    // Neighbours that are conservative throughout are scanned as one.
    if (<usize>block.description === cellBytes) while (cell <= last && testBit(chosen, cell)) cell++;
    const further = <usize>(cell - first - 1) * cellBytes;
    tally.rootBytes += further + cellBytes;
    push(cellAt(block, first), block.description + <u32>further);
  }
}

/** Returns false when it had to scan all of the object. */
function scanLarge(group: Block, block: usize, young: u32): bool {
  if (!testBit(group.allocated, 0) || testBit(group.white, 0)) return true;
  for (; young; young &= young - 1) {
    const start = block + ((<usize>ctz(young)) << CARD_SHIFT);
    tally.rootBytes += CARD_BYTES;
    if (!scanPart(group, start, start + CARD_BYTES + WIDEST_STORE)) return false;
  }
  return true;
}

/**
 * Marks, without draining, from the older objects on the cards that may point to condemned ones. It runs once they
 * have been aged, and again `forUpdate` after objects have moved.
 */
export function scanCards(forUpdate: bool): void {
  const end = cardOf(settings.greatestAddress);
  let finished: Block | null = null;
  for (
    let row = nextYoungRow(cardOf(settings.leastAddress), end);
    row < end;
    row = nextYoungRow(row + ROW_BYTES, end)
  ) {
    let start = (row - cards.table) << CARD_SHIFT;
    for (let rest = condemnedIn(row); rest; rest >>= CARDS_PER_BLOCK, start += BLOCK_BYTES) {
      const young = rest & ((1 << CARDS_PER_BLOCK) - 1);
      const block = findBlock(start);
      const group = block && !block.reciprocal ? largeGroupOf(block, start) : block;
      if (!young || !group || group === finished || !group.description || (forUpdate && !hasExactSlots(group)))
        continue;
      if (group.reciprocal) scanSmall(group, young);
      else if (!scanLarge(group, start, young)) finished = group;
    }
  }
}
