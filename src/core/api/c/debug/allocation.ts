// The allocators that GC_DEBUG selects.

import { isChecked } from '#checker';
import { Block } from '../../../blocks/block';
import { settings } from '../../../settings';
import { CONSERVATIVE, kindAt, POINTER_FREE, POINTER_FREE_UNCOLLECTABLE, UNCOLLECTABLE } from '../../../spaces/kinds';
import { baseOf, groupOf, isAllocated } from '../../../spaces/objects';
import { printError } from '../../../system/console';
import { stringLength } from '../../../system/memory';
import { install, Step } from '../../../tracing/steps';
import {
  copyString,
  GC_free,
  GC_generic_malloc_ignore_off_page,
  GC_malloc_kind,
  GC_realloc,
  wideLength,
} from '../allocation';
import { abortWith } from '../callbacks';
import { noteAddress } from '../derived';
import { GC_register_displacement, rules } from '../inspector';
import { requireGcj, withType } from '../marking';
import { spillTop, wantCallStacks } from '../program';
import { recordBefore } from '../spill-frames';
import { copyReferences } from '../stores';
import { ownStackLow } from '../threads/thread';
import { noteBackPointer } from './back-pointers';
import { CALLERS, FREED, HEADER_BYTES, Header, TRAILER_BYTES } from './header';
import { debugHooks } from './leaks';
import { checkDebugObjects, FREED_BYTE, printDamage, printDebugObject, wasFreed } from './reports';

function startDebugging(): void {
  debugHooks.isFreed = pointerTo(wasFreed);
  debugHooks.print = pointerTo(printDebugObject);
  rules.onMarked = pointerTo(noteBackPointer);
  install(Step.DebugChecks, pointerTo(checkDebugObjects));
  GC_register_displacement(HEADER_BYTES);
  wantCallStacks();
}

function recordCallers(header: Header): void {
  memory.fill(header.callers, 0, 4 * CALLERS);
  let count: usize = 0;
  for (let end = spillTop(); end > ownStackLow() && count < CALLERS; end = recordBefore(end)) {
    if (!load<u32>(end - 4)) store<u32>(header.callers + 4 * count++, ~load<u32>(end - 8));
  }
}

function allocateDebug(bytes: usize, kind: u32, file: usize, line: u32, ignoresOffPage: bool = false): usize {
  if (!debugHooks.print) startDebugging();
  const total = max(bytes + HEADER_BYTES + TRAILER_BYTES - 1, bytes);
  const cell = ignoresOffPage ? GC_generic_malloc_ignore_off_page(total, kind) : GC_malloc_kind(total, kind);
  if (!file) file = text`unknown`;
  if (!cell) {
    printError(text`GC_debug_malloc(%u) returning NULL (%s:%u)\n`, bytes, file, line);
    return 0;
  }
  const header = changetype<Header>(cell);
  header.file = file;
  header.line = line;
  header.bytes = bytes;
  header.hiddenSlot = 0;
  recordCallers(header);
  header.writeGuards();
  return noteAddress(header.body);
}

export function GC_debug_generic_or_special_malloc(bytes: usize, kind: u32, file: usize, line: u32): usize {
  return allocateDebug(bytes, kind, file, line);
}

export function GC_debug_malloc(bytes: usize, file: usize, line: u32): usize {
  return allocateDebug(bytes, CONSERVATIVE, file, line);
}

export { GC_debug_malloc as GC_debug_malloc_stubborn };

export function GC_debug_malloc_atomic(bytes: usize, file: usize, line: u32): usize {
  return allocateDebug(bytes, POINTER_FREE, file, line);
}

export function GC_debug_malloc_uncollectable(bytes: usize, file: usize, line: u32): usize {
  return allocateDebug(bytes, UNCOLLECTABLE, file, line);
}

export function GC_debug_malloc_atomic_uncollectable(bytes: usize, file: usize, line: u32): usize {
  return allocateDebug(bytes, POINTER_FREE_UNCOLLECTABLE, file, line);
}

export function GC_debug_malloc_ignore_off_page(bytes: usize, file: usize, line: u32): usize {
  return allocateDebug(bytes, CONSERVATIVE, file, line, true);
}

export function GC_debug_malloc_atomic_ignore_off_page(bytes: usize, file: usize, line: u32): usize {
  return allocateDebug(bytes, POINTER_FREE, file, line, true);
}

export function GC_debug_malloc_replacement(bytes: usize): usize {
  return GC_debug_malloc(bytes, 0, 0);
}

export function GC_debug_gcj_malloc(bytes: usize, type: usize, file: usize, line: u32): usize {
  requireGcj();
  return withType(allocateDebug(bytes, settings.gcjDebugKind, file, line), type);
}

export function GC_debug_strndup(string: usize, limit: usize, file: usize, line: u32): usize {
  const length = stringLength(string, limit);
  return copyString(GC_debug_malloc_atomic(length + 1, file, line), string, length);
}

export function GC_debug_strdup(string: usize, file: usize, line: u32): usize {
  return string ? GC_debug_strndup(string, usize.MAX_VALUE, file, line) : 0;
}

export function GC_debug_wcsdup(string: usize, file: usize, line: u32): usize {
  const length = wideLength(string);
  return copyString(GC_debug_malloc_atomic(4 * length + 4, file, line), string, length, 4);
}

/** The header of an object that the program passed to `caller`; null, after a report, if it is a plain object. */
function headerFor(object: usize, caller: usize): Header | null {
  const cell = baseOf(object);
  if (cell && object === cell + HEADER_BYTES) return changetype<Header>(cell);
  if (cell) printError(text`GC_debug_%s called on pointer %p w/o debugging info\n`, caller, object);
  if (cell && cell === object) return null;
  printError(text`Invalid pointer passed to %s(): %p\n`, caller, object);
  abortWith(text`ecru: that is not the start of a collected object`);
  return null;
}

export function GC_debug_free(object: usize): void {
  if (!object) return;
  const header = headerFor(object, text`free`);
  if (!header) {
    GC_free(object);
    return;
  }
  const cell = changetype<usize>(header);
  if (!isAllocated(cell) || header.bytes === FREED) {
    printError(text`GC_debug_free: found previously deallocated (?) object at %p\n`, object);
    return;
  }
  if (header.findDamage()) printDamage(text`GC_debug_free: found smashed location at`, header, header.findDamage());
  header.bytes = 0;
  header.writeGuards();
  header.bytes = FREED;
  memory.fill(object, FREED_BYTE, header.seal - object);
  // Other objects are left to the collector, so that a second free or a late write is seen for what it is.
  const group = changetype<Block>(groupOf(cell));
  if (isChecked || kindAt(group.kind).uncollectable || <u32>group.kind > POINTER_FREE_UNCOLLECTABLE) {
    // The checker sees those faults itself, and erases the guards once it has read the header.
    if (!isChecked) header.eraseGuards();
    GC_free(cell);
  }
}

export function GC_debug_realloc(object: usize, bytes: usize, file: usize, line: u32): usize {
  if (!object) return GC_debug_malloc(bytes, file, line);
  if (!bytes) {
    GC_debug_free(object);
    return 0;
  }
  const header = headerFor(object, text`realloc`);
  if (!header) return GC_realloc(object, bytes);
  const copy = allocateDebug(bytes, changetype<Block>(groupOf(object)).kind, file, line);
  if (!copy) return 0;
  copyReferences(copy, object, min(min(bytes, header.bytes), header.seal - object));
  GC_debug_free(object);
  return copy;
}

export function GC_debug_realloc_replacement(object: usize, bytes: usize): usize {
  return GC_debug_realloc(object, bytes, 0, 0);
}

export function GC_debug_register_displacement(offset: usize): void {
  GC_register_displacement(offset);
  GC_register_displacement(HEADER_BYTES + offset);
}

export function GC_get_debug_header_size(): usize {
  return HEADER_BYTES;
}
