// gc.h's checks of pointer arithmetic and of stores.

import { settings } from '../../settings';
import { baseOf } from '../../spaces/objects';
import { printError } from '../../system/console';
import { GC_is_heap_ptr } from './allocation';
import { abortWith } from './callbacks';
import { noteDerived } from './derived';
import { isValidOffset } from './inspector';
import { isRoot } from './roots';
import { storeReference } from './stores';

export function reportDifferentObjects(one: usize, other: usize): void {
  printError(text`%p and %p are not in the same object\n`, one, other);
  abortWith(text`GC_same_obj test failed`);
}

export function reportBadDisplacement(pointer: usize): void {
  printError(text`%p is not a valid pointer to an object\n`, pointer);
  abortWith(text`GC_is_valid_displacement test failed`);
}

export function reportInvisible(pointer: usize): void {
  printError(text`the collector does not look at %p\n`, pointer);
  abortWith(text`GC_is_visible test failed`);
}

export function GC_same_obj(one: usize, other: usize): usize {
  if (baseOf(one) === baseOf(other)) return one;
  const report = settings.sameObjectPrinter;
  call_indirect<void>(report ? report : pointerTo(reportDifferentObjects), one, other);
  return one;
}

export function GC_is_valid_displacement(pointer: usize): usize {
  const object = baseOf(pointer);
  if (object ? isValidOffset(pointer - object) : !GC_is_heap_ptr(pointer)) return pointer;
  const report = settings.displacementPrinter;
  call_indirect<void>(report ? report : pointerTo(reportBadDisplacement), pointer);
  return pointer;
}

export function GC_is_visible(pointer: usize): usize {
  if (!(pointer & 3) && (baseOf(pointer) || isRoot(pointer))) return pointer;
  const report = settings.visiblePrinter;
  call_indirect<void>(report ? report : pointerTo(reportInvisible), pointer);
  return pointer;
}

export function GC_pre_incr(slot: usize, distance: usize): usize {
  const moved = GC_same_obj(load<usize>(slot) + distance, load<usize>(slot));
  if (!settings.interiorPointers) GC_is_valid_displacement(moved);
  noteDerived(moved, load<usize>(slot));
  storeReference(slot, moved);
  return moved;
}

export function GC_post_incr(slot: usize, distance: usize): usize {
  return GC_pre_incr(slot, distance) - distance;
}

export function GC_debug_ptr_store_and_dirty(slot: usize, pointer: usize): void {
  storeReference(GC_is_visible(slot), GC_is_valid_displacement(pointer));
}
