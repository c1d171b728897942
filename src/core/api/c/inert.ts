// The parts of the interface that have nothing to act on here: processes, shared libraries, virtual memory, and
// the tuning of Boehm's own algorithms. Setters keep their value for the getter, and the rest do nothing.

import { settings } from '../../settings';

@unmanaged
class Remembered {
  rate: i32;
  priorAttempts: i32;
  pagesExecutable: i32;
  forceUnmap: i32;
  manualDirtyBits: i32;
}

const remembered = changetype<Remembered>(memory.data<u32>([10, 1, 0, 0, 0]));

export function GC_set_java_finalization(value: i32): void {
  settings.javaFinalization = value;
}

export function GC_get_java_finalization(): i32 {
  return settings.javaFinalization;
}

export function GC_set_full_freq(value: i32): void {
  settings.fullFrequency = value;
}

export function GC_get_full_freq(): i32 {
  return settings.fullFrequency;
}

export function GC_set_no_dls(value: i32): void {
  settings.noDynamicLibraries = value;
}

export function GC_get_no_dls(): i32 {
  return settings.noDynamicLibraries;
}

export function GC_set_dont_precollect(value: i32): void {
  settings.dontPrecollect = value;
}

export function GC_get_dont_precollect(): i32 {
  return settings.dontPrecollect;
}

export function GC_set_rate(value: i32): void {
  remembered.rate = value;
}

export function GC_get_rate(): i32 {
  return remembered.rate;
}

export function GC_set_max_prior_attempts(value: i32): void {
  remembered.priorAttempts = value;
}

export function GC_get_max_prior_attempts(): i32 {
  return remembered.priorAttempts;
}

export function GC_set_pages_executable(value: i32): void {
  remembered.pagesExecutable = value;
}

export function GC_get_pages_executable(): i32 {
  return remembered.pagesExecutable;
}

export function GC_set_force_unmap_on_gcollect(value: i32): void {
  remembered.forceUnmap = value;
}

export function GC_get_force_unmap_on_gcollect(): i32 {
  return remembered.forceUnmap;
}

export function GC_set_manual_vdb_allowed(value: i32): void {
  remembered.manualDirtyBits = value;
}

export function GC_get_manual_vdb_allowed(): i32 {
  return remembered.manualDirtyBits;
}

function nothing(): void {}

function ignore(_argument: usize): void {}

function no(): i32 {
  return 0;
}

function noneAt(_argument: usize): i32 {
  return 0;
}

export {
  ignore as GC_change_stubborn,
  ignore as GC_debug_change_stubborn,
  ignore as GC_print_trace,
  ignore as GC_print_trace_inner,
  ignore as GC_register_has_static_roots_callback,
  ignore as GC_set_handle_fork,
  no as GC_incremental_protection_needs,
  noneAt as GC_is_tmp_root,
  nothing as GC_atfork_child,
  nothing as GC_atfork_parent,
  nothing as GC_atfork_prepare,
  nothing as GC_deinit,
  nothing as GC_push_finalizer_structures,
  nothing as GC_win32_free_heap,
};
