// Which addresses inside objects a program has made. In 32 bits a random word often falls inside some dead object, but
// seldom on its first byte. So where the embedder notes every interior address that may reach memory, a word in memory
// is a reference only if it is an object's start or has been noted. src/link/notes says why nothing is missed.
//
// A note is a bit for one byte. It lasts as long as its object. A megablock gets its table with its first note:
//
//   first ledger --noteTable--> | block 0 | block 1 | ...        a ledger's `notes` is 0 until its block has any
//
// An object is *exposed* once the program has disguised a pointer to it. Then every address in it counts.

import { HAS_THREADS } from '#threads';
import { takeMetadata } from '../blocks/allocator';
import { BLOCK_BYTES, Block, blockAt, EXPOSED, findBlock, MEGABLOCK_BYTES } from '../blocks/block';
import { megablocks } from '../blocks/megablocks';
import { settings } from '../settings';
import { testBit } from './bitmap';
import { cellAt, cellIndex, groupOf } from './objects';

/** A byte of notes stands for eight bytes of heap, which is a granule. So no two cells share one. */
const NOTE_SHIFT: usize = 3;

@unmanaged
class Notes {
  /** Whether no interior address has gone without its note. While this is false, every one counts. */
  areComplete: bool;
  /** With threads, how many megablocks have their tables. */
  covered: u32;
}

export const notes = changetype<Notes>(memory.data(offsetof<Notes>()));

/** @inline */
function byteOf(block: Block, address: usize): usize {
  return block.ledger.notes + ((address & (BLOCK_BYTES - 1)) >> NOTE_SHIFT);
}

/** @inline */
function hasNote(address: usize): bool {
  const block = blockAt(address);
  return block.ledger.notes !== 0 && ((load<u8>(byteOf(block, address)) >> <u8>(address & 7)) & 1) !== 0;
}

/** Whether an address past the start of one of a group's cells may be a reference. @inline */
export function isNoted(group: Block, address: usize): bool {
  return !notes.areComplete || (group.flags & EXPOSED) !== 0 || hasNote(address);
}

/** Whether a word from memory, which points into one of a group's cells, is a reference. @inline */
export function isReferenceInto(group: Block, cell: usize, word: usize): bool {
  return word === cell || isNoted(group, word);
}

/** False for a word that points into a cell only by chance. */
export function isCredible(word: usize): bool {
  const group = groupOf(word);
  return !group || isReferenceInto(group, cellAt(group, cellIndex(group, word)), word);
}

/** @inline */
function firstBlockNear(address: usize): Block {
  return blockAt(address & ~(MEGABLOCK_BYTES - 1));
}

function provideTable(address: usize): void {
  const ledger = firstBlockNear(address).ledger;
  if (!ledger.noteTable) ledger.noteTable = takeMetadata(MEGABLOCK_BYTES >> NOTE_SHIFT);
}

/** A thread takes no lock to make a note, so it cannot take memory either. This needs the heap lock. */
export function provideTables(): void {
  while (notes.covered !== megablocks.count) {
    notes.covered = megablocks.count;
    for (let address = settings.leastAddress; address < settings.greatestAddress; address += MEGABLOCK_BYTES) {
      if (findBlock(address)) provideTable(address);
    }
  }
}

/** Readies a block for its first note. With no memory for that, every address counts from here on. */
function beginNotes(address: usize): bool {
  if (!HAS_THREADS && notes.areComplete) provideTable(address);
  const table = firstBlockNear(address).ledger.noteTable;
  const offset = (address & (MEGABLOCK_BYTES - BLOCK_BYTES)) >> NOTE_SHIFT;
  if (table) blockAt(address).ledger.notes = table + offset;
  else notes.areComplete = false;
  return table !== 0;
}

/** The address must lie in one of our megablocks. @inline */
export function setNote(address: usize): void {
  const block = blockAt(address);
  if (!block.ledger.notes && !beginNotes(address)) return;
  const at = byteOf(block, address);
  const bit: u32 = 1 << (u32(address) & 7);
  if (!HAS_THREADS) store<u8>(at, load<u8>(at) | bit);
  else if (!(load<u8>(at) & bit)) atomic.or<u8>(at, <u8>bit);
}

/** Has every address in a cell count. */
export function exposeCell(group: Block, cell: usize): void {
  // No other flag of a large object changes while a mutator has it, so threads need no lock.
  if (!group.reciprocal) group.flags |= EXPOSED;
  else if (group.ledger.notes || beginNotes(cell)) fillCell(group, cell, 0xff);
}

function fillCell(block: Block, cell: usize, value: u8): void {
  const start = byteOf(block, cell);
  for (let at = start; at < start + (block.cellBytes >> NOTE_SHIFT); at++) store<u8>(at, value);
}

/** For a block that is put to a new use. @inline */
export function clearNotes(block: Block): void {
  if (!block.ledger.notes) return;
  memory.fill(block.ledger.notes, 0, BLOCK_BYTES >> NOTE_SHIFT);
  block.ledger.notes = 0;
}

/** For a small block that has notes, and has been swept. */
export function clearNotesOfFree(block: Block): void {
  for (let index: u32 = 0; index < block.ledger.cells; index++) {
    if (!testBit(block.allocated, index)) fillCell(block, cellAt(block, index), 0);
  }
}

/** Gives an object that has moved the notes of its original, which is in `block`. @inline */
export function copyNotes(copy: usize, original: usize, block: Block): void {
  const target = blockAt(copy);
  if (!block.ledger.notes || (!target.ledger.notes && !beginNotes(copy))) return;
  memory.copy(byteOf(target, copy), byteOf(block, original), block.cellBytes >> NOTE_SHIFT);
}
