// Finalizers, disappearing links, toggle references and disclaim procedures, as gc.h and its companions have them.

import { dropHeapLock, retakeHeapLock } from '#threads';
import { countFinalizer, countFinalizersLeft, finalizerPacer } from '../../collectors/finalizer-pacer';
import { settings } from '../../settings';
import { baseOf } from '../../spaces/objects';
import { createKind } from '../../spaces/small';
import { install, Step } from '../../tracing/steps';
import { setDisclaimer } from '../../weak/disclaim';
import { addFinalizer, enqueue, finalizers, Order, queue } from '../../weak/finalizers';
import { addToggle, toggleCallback } from '../../weak/toggles';
import { GC_malloc_kind } from './allocation';
import { callbacks, warn } from './callbacks';
import { noteAddress } from './derived';
import { GC_register_displacement } from './inspector';
import { NO_MEMORY, SUCCESS } from './results';
import { ensureStarted } from './start';
import { answer } from './statistics';
import { storeReference } from './stores';

@unmanaged
class Finalization {
  /** How deep the collector's own calls of finalizers are nested, and how often it has declined to go deeper. */
  depth: u32;
  declined: u32;
  /** The kind of `GC_finalized_malloc`, once it exists. */
  closureKind: u32;
}

const finalization = changetype<Finalization>(memory.data(offsetof<Finalization>()));

function register(object: usize, procedure: u32, data: usize, oldProcedure: usize, oldData: usize, order: Order): void {
  ensureStarted();
  if (settings.findLeak) return;
  let entry = finalizers.find(object);
  answer(oldProcedure, entry ? <usize>entry.procedure : 0);
  answer(oldData, entry ? entry.value : 0);
  if (entry && !procedure) finalizers.remove(entry);
  // What is not in the heap is never collected.
  if (!procedure || !baseOf(object)) return;
  const isNew = !entry;
  if (isNew) entry = addFinalizer(object);
  if (!entry) {
    warn(text`GC Warning: Out of Memory! The object at %p has no finalizer.\n`, object);
    return;
  }
  entry.procedure = procedure;
  entry.value = data;
  entry.extra = order;
  install(Step.Finalization, pointerTo(runOrAnnounceFinalizers));
  if (isNew) countFinalizer();
}

export function GC_register_finalizer(object: usize, procedure: u32, data: usize, old: usize, oldData: usize): void {
  register(object, procedure, data, old, oldData, Order.Topological);
}

export function GC_register_finalizer_ignore_self(
  object: usize,
  procedure: u32,
  data: usize,
  old: usize,
  oldData: usize,
): void {
  register(object, procedure, data, old, oldData, Order.IgnoreSelf);
}

export function GC_register_finalizer_no_order(
  object: usize,
  procedure: u32,
  data: usize,
  old: usize,
  oldData: usize,
): void {
  register(object, procedure, data, old, oldData, Order.None);
}

export function GC_register_finalizer_unreachable(
  object: usize,
  procedure: u32,
  data: usize,
  old: usize,
  oldData: usize,
): void {
  register(object, procedure, data, old, oldData, Order.Unreachable);
}

// A finalizer may be registered on any address in an object, so one with a debug header needs nothing more.
export {
  GC_register_finalizer as GC_debug_register_finalizer,
  GC_register_finalizer_ignore_self as GC_debug_register_finalizer_ignore_self,
  GC_register_finalizer_no_order as GC_debug_register_finalizer_no_order,
  GC_register_finalizer_unreachable as GC_debug_register_finalizer_unreachable,
};

export function GC_should_invoke_finalizers(): i32 {
  return i32(queue.length !== 0);
}

export function GC_invoke_finalizers(): i32 {
  let count = 0;
  for (; queue.length; count++) {
    const entry = queue.at(--queue.length);
    const procedure = entry.procedure;
    const object = entry.key;
    const data = entry.value;
    const dropped = dropHeapLock();
    call_indirect<void>(procedure, object, data);
    retakeHeapLock(dropped);
  }
  return count;
}

export function runOrAnnounceFinalizers(): void {
  countFinalizersLeft();
  if (!queue.length) return;
  if (settings.finalizeOnDemand) {
    const dropped = dropHeapLock();
    if (settings.finalizerNotifier) call_indirect<void>(settings.finalizerNotifier);
    retakeHeapLock(dropped);
    return;
  }
  // A finalizer that allocates leads back here, and the outer loop will get to the rest. Yet it may have left by
  // `longjmp`, so nesting is not forbidden, only made rarer at each level.
  if (finalization.depth && ++finalization.declined < (<u32>1) << finalization.depth) return;
  finalization.declined = 0;
  finalization.depth++;
  GC_invoke_finalizers();
  finalization.depth = 0;
}

export function GC_finalize_all(): void {
  while (finalizers.size || queue.length) {
    while (finalizers.size) enqueue(finalizers.at(finalizers.size - 1));
    GC_invoke_finalizers();
  }
}

export function GC_set_allocd_bytes_per_finalizer(bytes: usize): void {
  finalizerPacer.bytesEach = bytes;
}

export function GC_get_allocd_bytes_per_finalizer(): usize {
  return finalizerPacer.bytesEach;
}

export function GC_set_await_finalize_proc(procedure: u32): void {
  callbacks.onFinalizerQueued = procedure;
}

export function GC_get_await_finalize_proc(): u32 {
  return callbacks.onFinalizerQueued;
}

export function GC_set_toggleref_func(procedure: u32): void {
  store<u32>(toggleCallback, procedure);
}

export function GC_get_toggleref_func(): u32 {
  return load<u32>(toggleCallback);
}

/** Whether it starts out strong does not matter: the callback is asked before anything is freed. */
export function GC_toggleref_add(object: usize, _isStrong: i32): i32 {
  ensureStarted();
  return !GC_get_toggleref_func() || addToggle(object) ? SUCCESS : NO_MEMORY;
}

export function GC_register_disclaim_proc(kind: u32, procedure: u32, protects: i32): void {
  if (!settings.findLeak) setDisclaimer(kind, procedure, protects !== 0);
}

// An object of `GC_finalized_malloc` follows a word that points to its procedure and its data.
const CLOSURE_BYTES: usize = 4;

export function disclaimByClosure(cell: usize): i32 {
  const closure = load<usize>(cell);
  if (closure) call_indirect<void>(load<u32>(closure), cell + CLOSURE_BYTES, load<usize>(closure, 4));
  return 0;
}

export function GC_init_finalized_malloc(): void {
  if (finalization.closureKind) return;
  finalization.closureKind = createKind(0, true, true);
  GC_register_displacement(CLOSURE_BYTES);
  GC_register_disclaim_proc(finalization.closureKind, pointerTo(disclaimByClosure), 1);
}

export function GC_finalized_malloc(bytes: usize, closure: usize): usize {
  GC_init_finalized_malloc();
  const cell = GC_malloc_kind(max(bytes + CLOSURE_BYTES, bytes), finalization.closureKind);
  if (!cell) return 0;
  storeReference(cell, closure);
  return noteAddress(cell + CLOSURE_BYTES);
}
