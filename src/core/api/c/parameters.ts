// Getters and setters of the settings that change what the collector does.

import { settings } from '../../settings';

/** That of the Boehm collector whose interface this is: major, minor and micro, a byte each. */
const VERSION: u32 = 0x080202;

export function GC_get_version(): u32 {
  return VERSION;
}

export function GC_set_find_leak(value: i32): void {
  settings.findLeak = value;
}

export function GC_get_find_leak(): i32 {
  return settings.findLeak;
}

export function GC_set_finalize_on_demand(value: i32): void {
  settings.finalizeOnDemand = value;
}

export function GC_get_finalize_on_demand(): i32 {
  return settings.finalizeOnDemand;
}

export function GC_set_finalizer_notifier(value: u32): void {
  settings.finalizerNotifier = value;
}

export function GC_get_finalizer_notifier(): u32 {
  return settings.finalizerNotifier;
}

export function GC_set_dont_expand(value: i32): void {
  settings.dontExpand = value;
}

export function GC_get_dont_expand(): i32 {
  return settings.dontExpand;
}

export function GC_set_non_gc_bytes(value: usize): void {
  settings.uncollectableBytes = value;
}

export function GC_get_non_gc_bytes(): usize {
  return settings.uncollectableBytes;
}

export function GC_set_free_space_divisor(value: u32): void {
  settings.freeSpaceDivisor = value;
}

export function GC_get_free_space_divisor(): u32 {
  return settings.freeSpaceDivisor;
}

export function GC_set_max_retries(value: u32): void {
  settings.maxRetries = value;
}

export function GC_get_max_retries(): u32 {
  return settings.maxRetries;
}

export function GC_set_all_interior_pointers(value: i32): void {
  settings.interiorPointers = i32(value !== 0);
}

export function GC_get_all_interior_pointers(): i32 {
  return settings.interiorPointers;
}

export function GC_set_time_limit(milliseconds: u32): void {
  settings.timeLimit = milliseconds;
}

export function GC_get_time_limit(): u32 {
  return settings.timeLimit;
}

/** C passes and returns a `struct GC_timeval_s` through a pointer. */
export function GC_set_time_limit_tv(time: usize): void {
  settings.timeLimit = load<u32>(time);
  settings.timeLimitNanoseconds = load<u32>(time, 4);
}

export function GC_get_time_limit_tv(time: usize): void {
  store<u32>(time, settings.timeLimit);
  store<u32>(time, settings.timeLimitNanoseconds, 4);
}
