// The functions that a program hands to the collector.

import { collector } from '../../collectors/state';
import { settings } from '../../settings';
import { fail, printError } from '../../system/console';

@unmanaged
class Callbacks {
  warn: u32;
  abort: u32;
  onStart: u32;
  onEvent: u32;
  /** Asked during every collection; and during the one under way in its place. */
  stop: u32;
  stopThisOne: u32;
  pushOtherRoots: u32;
  onFinalizerQueued: u32;
}

export const callbacks = changetype<Callbacks>(memory.data(offsetof<Callbacks>()));

/** `message` has at most one conversion, for `value`. */
export function warn(message: usize, value: usize): void {
  collector.busy++;
  if (callbacks.warn) call_indirect<void>(callbacks.warn, message, value);
  else defaultWarn(message, value);
  collector.busy--;
}

/** Ends a program that has broken the interface's contract, once its abort function has seen why. */
export function abortWith(message: usize): void {
  collector.busy++;
  if (callbacks.abort) call_indirect<void>(callbacks.abort, message);
  fail(callbacks.abort ? text`` : text`%s\n`, message);
}

export function defaultWarn(message: usize, value: usize): void {
  printError(message, value);
}

export function defaultAbort(message: usize): void {
  if (message) printError(text`%s\n`, message);
}

export function defaultOutOfMemory(_bytes: usize): usize {
  return 0;
}

export function neverStop(): i32 {
  return 0;
}

settings.outOfMemory = pointerTo(defaultOutOfMemory);

export function GC_ignore_warn_proc(_message: usize, _value: usize): void {}

export function GC_set_warn_proc(procedure: u32): void {
  callbacks.warn = procedure;
}

export function GC_get_warn_proc(): u32 {
  return callbacks.warn ? callbacks.warn : pointerTo(defaultWarn);
}

export function GC_set_abort_func(procedure: u32): void {
  callbacks.abort = procedure;
}

export function GC_get_abort_func(): u32 {
  return callbacks.abort ? callbacks.abort : pointerTo(defaultAbort);
}

export function GC_set_stop_func(procedure: u32): void {
  callbacks.stop = procedure;
}

export function GC_get_stop_func(): u32 {
  return callbacks.stop ? callbacks.stop : pointerTo(neverStop);
}

export function GC_set_oom_fn(procedure: u32): void {
  settings.outOfMemory = procedure;
}

export function GC_get_oom_fn(): u32 {
  return settings.outOfMemory;
}

export function GC_set_on_heap_resize(procedure: u32): void {
  settings.onHeapResize = procedure;
}

export function GC_get_on_heap_resize(): u32 {
  return settings.onHeapResize;
}

export function GC_set_on_collection_event(procedure: u32): void {
  callbacks.onEvent = procedure;
}

export function GC_get_on_collection_event(): u32 {
  return callbacks.onEvent;
}

export function GC_set_start_callback(procedure: u32): void {
  callbacks.onStart = procedure;
}

export function GC_get_start_callback(): u32 {
  return callbacks.onStart;
}

export function GC_set_push_other_roots(procedure: u32): void {
  callbacks.pushOtherRoots = procedure;
}

export function GC_get_push_other_roots(): u32 {
  return callbacks.pushOtherRoots;
}
