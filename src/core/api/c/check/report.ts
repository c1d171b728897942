// The message with which a checked program stops.

import { siteOf } from '../../../recording/sites';
import { printError } from '../../../system/console';
import { HEADER_BYTES } from '../debug/header';
import { freedCellAt } from './shadow';
import { Cause, Tombstone } from './tombstone';

/** The link pass supplies these. See src/link/check/names.ts for what the first copies from. */
declare function copyFromNames(to: usize, offset: u32, bytes: usize): void;
declare function stopAtFault(): void;

const NAME_BYTES: usize = 256;
const buffer = memory.data(<i32>NAME_BYTES, 4);

/** The text lasts until the next is asked for. */
function nameAt(offset: u32): usize {
  copyFromNames(buffer, offset, NAME_BYTES);
  return buffer;
}

function wordAt(offset: u32): u32 {
  copyFromNames(buffer, offset, 4);
  return load<u32>(buffer);
}

function nameOfSite(site: u32): usize {
  return site ? nameAt(wordAt(wordAt(0) + 4 * site)) : text`an unknown function`;
}

function explainFree(tombstone: Tombstone): void {
  if (tombstone.label) {
    printError(text`  It was freed when %s `, nameAt(<u32>tombstone.detail));
    printError(text`called %s.\n`, nameAt(tombstone.label));
  } else {
    printError(text`  The program freed it, with GC_free, free or realloc.\n`);
  }
  printError(text`  Free an object only after its last use, and after realloc use only the pointer that it returns.\n`);
}

function explainCollection(tombstone: Tombstone): void {
  printError(text`  A collection %s it`, tombstone.hasMoved ? text`moved` : text`freed`);
  const cause = <Cause>tombstone.cause;
  if (cause === Cause.InMalloc) {
    printError(text` while a pointer to it lay at %p, in malloc's memory, which is not scanned.\n`, ~tombstone.detail);
    printError(text`  Allocate that memory with GC_MALLOC_UNCOLLECTABLE, or give it to GC_add_roots.\n`);
  } else if (cause === Cause.InPointerFree) {
    printError(text` while a pointer to it lay at %p, in a pointer-free object `, ~tombstone.detail);
    printError(text`that was allocated in %s.\n`, nameOfSite(tombstone.label));
    printError(text`  Allocate that object with GC_MALLOC in place of GC_MALLOC_ATOMIC.\n`);
  } else if (tombstone.hasMoved) {
    printError(text`, and did not see this pointer to it.\n`);
    printError(text`  Keep the pointer where the collector looks, or keep the object in place with ecru_pin.\n`);
  } else {
    printError(text`, having found no pointer to it.\n`);
    printError(text`  Keep a plain pointer to it in a variable or a scanned object for as long as it is used.\n`);
  }
}

/** Ends the first line, and the program. A trap, unlike an exit, lets the host show the callers. */
function stopAt(address: usize): void {
  const cell = freedCellAt(address);
  const tombstone = changetype<Tombstone>(cell);
  const object = tombstone.file && address >= cell + HEADER_BYTES ? cell + HEADER_BYTES : cell;
  printError(text`offset %u of the freed object %p, `, address - object, object);
  printError(text`which was allocated in %s`, nameOfSite(siteOf(cell)));
  if (tombstone.line) printError(text` at %s:%u`, tombstone.file, tombstone.line);
  printError(text`.\n`);
  if (<Cause>tombstone.cause === Cause.Freed) explainFree(tombstone);
  else explainCollection(tombstone);
  stopAtFault();
}

export function reportAccess(address: usize, bytes: usize, isWrite: bool, place: u32): void {
  const verb = isWrite ? text`writes` : text`reads`;
  printError(text`ecru: check: %s %s %u %s at `, nameAt(place), verb, bytes, bytes === 1 ? text`byte` : text`bytes`);
  stopAt(address);
}

export function reportArgument(pointer: usize, callee: u32, place: u32): void {
  printError(text`ecru: check: %s `, nameAt(place));
  printError(text`calls %s with a pointer to `, nameAt(callee));
  stopAt(pointer);
}
