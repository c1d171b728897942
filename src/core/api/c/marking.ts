// gc_mark.h and gc_gcj.h: new kinds, mark procedures, and the mark bits.

import { Block } from '../../blocks/block';
import { collector } from '../../collectors/state';
import { settings } from '../../settings';
import { clearBit, setBit } from '../../spaces/bitmap';
import { kindAt, kindCount, MOST_KINDS } from '../../spaces/kinds';
import { cellIndex, groupOf, isAllocated, isWhite } from '../../spaces/objects';
import { GRANULE_BYTES, LARGE_BYTES } from '../../spaces/size-classes';
import { createKind, retireHoles } from '../../spaces/small';
import { tally } from '../../spaces/tally';
import { objectAfter } from '../../spaces/walk';
import { BITMAP, FORM_BITS, PER_OBJECT } from '../../tracing/description';
import { markAmbiguous, markFrom, markSlots, Source } from '../../tracing/mark';
import { expectBitmaps } from '../../tracing/scan';
import { GC_generic_malloc_ignore_off_page, GC_malloc_kind, GC_malloc_uncollectable, GC_size } from './allocation';
import { abortWith } from './callbacks';
import { noteAddress } from './derived';
import { options } from './options';
import { describeByProcedure, INDIRECT_BIAS, MOST_PROCEDURES, setProgramProcedure } from './procedures';
import { ensureStarted } from './start';
import { storeReference } from './stores';

const RESERVED_PROCEDURES: u32 = 8;

/** The collector makes up to five kinds of its own, when they are first needed. */
const RESERVED_KINDS: u32 = 5;

/** Where a gcj-style type keeps the description of its objects. */
const GCJ_DESCRIPTION_OFFSET = 4;

const proceduresMade = memory.data(4);

/** A kind has no free lists here, but the caller may use the array for lists of its own. */
export function GC_new_free_list(): usize {
  return GC_malloc_uncollectable(4 * (LARGE_BYTES / GRANULE_BYTES + 1));
}

export function GC_new_kind(_freeLists: usize, description: u32, addsSize: i32, zeroes: i32): u32 {
  if (kindCount() >= MOST_KINDS - RESERVED_KINDS) abortWith(text`ecru: GC_new_kind: too many kinds`);
  // What is traced must never hold stale words.
  const kind = createKind(description, addsSize !== 0, zeroes !== 0 || addsSize !== 0 || description !== 0);
  expectBitmaps();
  kindAt(kind).movable = (description & FORM_BITS) === BITMAP;
  return kind;
}

export function GC_new_proc(procedure: u32): u32 {
  const index = RESERVED_PROCEDURES + load<u32>(proceduresMade);
  if (index >= MOST_PROCEDURES) abortWith(text`ecru: GC_new_proc: too many mark procedures`);
  store<u32>(proceduresMade, index + 1 - RESERVED_PROCEDURES);
  setProgramProcedure(index, procedure);
  return index;
}

export {
  GC_new_free_list as GC_new_free_list_inner,
  GC_new_kind as GC_new_kind_inner,
  GC_new_proc as GC_new_proc_inner,
};

/** Whether the collector or the verifier has called the program to ask for references. */
export function isVisiting(): bool {
  return collector.busy !== 0 && collector.isTracing;
}

export function GC_mark_and_push(word: usize, top: usize, _limit: usize, slot: usize): usize {
  markFrom(noteAddress(word), slot, Source.Conservative);
  return top;
}

export function GC_push_all(start: usize, end: usize): void {
  if (isVisiting()) markSlots((start + 3) & ~3, end & ~3);
}

export function GC_push_conditional(start: usize, end: usize, _all: i32): void {
  GC_push_all(start, end);
}

export function GC_push_all_eager(start: usize, end: usize): void {
  if (!isVisiting()) return;
  for (let slot = (start + 3) & ~3; slot < (end & ~3); slot += 4) markAmbiguous(load<usize>(slot), slot);
}

export function GC_is_marked(object: usize): i32 {
  return i32(isAllocated(object) && !isWhite(object));
}

export function GC_set_mark_bit(object: usize): void {
  // Between two steps of marking, an object that turns black must still be scanned.
  if (collector.isTracing && !collector.busy) markAmbiguous(object, 0);
  const group = groupOf(object);
  if (group) clearBit(group.white, cellIndex(group, object));
}

export function GC_clear_mark_bit(object: usize): void {
  // Between two steps of a cycle, the object would be freed while it is reachable.
  if (!isAllocated(object) || (tally.allocatesBlack && !collector.busy)) return;
  collector.needsFull = true;
  const group = changetype<Block>(groupOf(object));
  setBit(group.white, cellIndex(group, object));
}

export function GC_enumerate_reachable_objects_inner(visitor: u32, data: usize): void {
  retireHoles();
  for (let object = objectAfter(0, false); object; object = objectAfter(object, false)) {
    if (!isWhite(object)) call_indirect<void>(visitor, object, GC_size(object), data);
  }
}

export function GC_init_gcj_malloc(index: u32, procedure: u32): void {
  ensureStarted();
  if (settings.gcjKind) return;
  if (index >= MOST_PROCEDURES) abortWith(text`ecru: GC_init_gcj_malloc: the procedure's index is too large`);
  setProgramProcedure(index, procedure);
  if (options.ignoresGcjTypes) {
    settings.gcjKind = createKind(0, true, true);
    settings.gcjDebugKind = settings.gcjKind;
  } else {
    settings.gcjKind = createKind(<u32>(-GCJ_DESCRIPTION_OFFSET - INDIRECT_BIAS) | PER_OBJECT, false, true);
    expectBitmaps();
    kindAt(settings.gcjKind).movable = true;
    settings.gcjDebugKind = createKind(describeByProcedure(index, 1), false, true);
  }
}

export function withType(object: usize, type: usize): usize {
  if (object) storeReference(object, type);
  return object;
}

export function requireGcj(): void {
  if (!settings.gcjKind) abortWith(text`ecru: call GC_init_gcj_malloc before GC_gcj_malloc`);
}

export function GC_gcj_malloc(bytes: usize, type: usize): usize {
  requireGcj();
  return withType(GC_malloc_kind(bytes, settings.gcjKind), type);
}

export function GC_gcj_malloc_ignore_off_page(bytes: usize, type: usize): usize {
  requireGcj();
  return withType(GC_generic_malloc_ignore_off_page(bytes, settings.gcjKind), type);
}
