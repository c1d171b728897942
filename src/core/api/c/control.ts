// Starting, stopping and tuning collections.

import { expandHeap, MOST_BYTES } from '../../blocks/allocator';
import { blocksFor } from '../../blocks/block';
import { collectNow } from '../../collectors/allocate';
import { isCollectionDue, pacer } from '../../collectors/pacer';
import { collector } from '../../collectors/state';
import { settings } from '../../settings';
import { callbacks } from './callbacks';
import { heapGrew } from './embedder';
import { ensureStarted } from './start';

export function GC_gcollect(): void {
  collectNow();
}

export function GC_try_to_collect(stop: u32): i32 {
  callbacks.stopThisOne = stop;
  const collected = collectNow();
  callbacks.stopThisOne = 0;
  return i32(collected);
}

export function GC_collect_a_little(): i32 {
  if (isCollectionDue()) collectNow();
  return 0;
}

export function GC_disable(): void {
  settings.disabled++;
}

export function GC_enable(): void {
  settings.disabled--;
}

export function GC_is_disabled(): i32 {
  return i32(settings.disabled !== 0);
}

export function GC_set_disable_automatic_collection(disables: i32): void {
  collector.isManual = disables !== 0;
}

export function GC_get_disable_automatic_collection(): i32 {
  return i32(collector.isManual);
}

export function GC_expand_hp(bytes: usize): i32 {
  ensureStarted();
  if (bytes > MOST_BYTES || !expandHeap(max<u32>(blocksFor(bytes), 1))) return 0;
  heapGrew();
  return 1;
}

export function GC_set_min_bytes_allocd(bytes: usize): void {
  pacer.leastBytes = bytes;
}

export function GC_get_min_bytes_allocd(): usize {
  return pacer.leastBytes;
}

export { GC_gcollect as GC_gcollect_and_unmap };
