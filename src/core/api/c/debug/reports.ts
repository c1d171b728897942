// What is printed about objects with debug headers, and the checks that each collection makes of them.

import { isChecked } from '#checker';
import { Block } from '../../../blocks/block';
import {
  CONSERVATIVE,
  MOST_KINDS,
  POINTER_FREE,
  POINTER_FREE_UNCOLLECTABLE,
  UNCOLLECTABLE,
} from '../../../spaces/kinds';
import { groupOf } from '../../../spaces/objects';
import { objectAfter } from '../../../spaces/walk';
import { printError } from '../../../system/console';
import { abortWith } from '../callbacks';
import { options } from '../options';
import { copyFunctionName } from '../program';
import { printRandomBacktrace } from './back-pointers';
import { CALLERS, FREED, HEADER_BYTES, Header, headerOf, TRAILER_BYTES } from './header';

/** What a freed object is filled with. */
export const FREED_BYTE: u8 = 0xef;

const describers = memory.data(4 * MOST_KINDS);
const nameBuffer = memory.data(256);

export function GC_register_describe_type_fn(kind: u32, describer: u32): void {
  if (kind < MOST_KINDS) store<u32>(describers + 4 * kind, describer);
}

function typeName(header: Header): usize {
  const kind: u32 = changetype<Block>(groupOf(header.body)).kind;
  const describer = load<u32>(describers + 4 * kind);
  if (describer) {
    store<u8>(nameBuffer, 0);
    call_indirect<void>(describer, header.body, nameBuffer);
    return nameBuffer;
  }
  if (kind === POINTER_FREE) return text`PTRFREE`;
  if (kind === CONSERVATIVE) return text`NORMAL`;
  if (kind === UNCOLLECTABLE) return text`UNCOLLECTABLE`;
  return kind === POINTER_FREE_UNCOLLECTABLE ? text`ATOMIC_UNCOLLECTABLE` : text`described`;
}

function printCallers(header: Header): void {
  for (let index: usize = 0; index < CALLERS && load<u32>(header.callers + 4 * index); index++) {
    if (!index) printError(text`\tCall chain at allocation:\n`);
    store<u8>(nameBuffer + copyFunctionName(nameBuffer, ~load<u32>(header.callers + 4 * index)), 0);
    printError(text`\t\t%s\n`, nameBuffer);
  }
}

export function printDebugObject(cell: usize): bool {
  const header = headerOf(cell);
  if (!header || (header.findDamage() && header.findDamage() < header.body)) return false;
  printError(text`%p (%s:%u, `, header.body, header.file, header.line);
  printError(text`sz=%u, %s)\n`, header.bytes === FREED ? 0 : header.bytes, typeName(header));
  printCallers(header);
  return true;
}

export function wasFreed(cell: usize): bool {
  const header = headerOf(cell);
  return header !== null && header.bytes === FREED;
}

/** Prints `what`, and then where an object was damaged. A write before the object may have reached its header. */
export function printDamage(what: usize, header: Header, damage: usize): void {
  printError(text`%s %p in or near object at %p `, what, damage, header.body);
  if (damage < header.body && !header.isReadable) {
    printError(text`(<smashed>, appr. sz=%u)\n`, header.cellBytes - HEADER_BYTES - TRAILER_BYTES);
  } else {
    printError(
      header.bytes === FREED ? text`(%s:%u, freed)\n` : text`(%s:%u, sz=%u)\n`,
      header.file,
      header.line,
      header.bytes,
    );
    if (damage >= header.body) printCallers(header);
  }
}

function damageIn(cell: usize): usize {
  const header = headerOf(cell);
  if (!header) return 0;
  if (header.bytes === FREED && options.checksFreed) {
    for (let at = header.body; at < header.seal; at++) if (load<u8>(at) !== FREED_BYTE) return at;
  }
  return header.findDamage();
}

function reportDamage(): void {
  let count: usize = 0;
  for (let cell = objectAfter(0, false); cell; cell = objectAfter(cell, false)) count += usize(damageIn(cell) !== 0);
  if (!count) return;
  printError(text`GC_check_heap_block: found %u smashed heap objects:\n`, count);
  for (let cell = objectAfter(0, false); cell; cell = objectAfter(cell, false)) {
    if (damageIn(cell)) printDamage(text``, changetype<Header>(cell), damageIn(cell));
  }
  if (options.abortsOnLeak) abortWith(text`ecru: stopped at a damaged object, as GC_ABORT_ON_LEAK asks`);
}

export function checkDebugObjects(): void {
  reportDamage();
  for (let count = options.backtraces; count; count--) printRandomBacktrace();
  // The checker erases the guards, once it has read the headers.
  if (isChecked) return;
  for (let cell = objectAfter(0, true); cell; cell = objectAfter(cell, true)) {
    const header = headerOf(cell);
    if (header) header.eraseGuards();
  }
}
