// Starting, stopping and tuning collections.

import { IS_GENERATIONAL, IS_INCREMENTAL } from '#features';
import { expandHeap, heapBytes, MOST_BYTES } from '../../blocks/allocator';
import { blocksFor } from '../../blocks/block';
import { collectNow } from '../../collectors/allocate';
import { cycle, Phase } from '../../collectors/incremental/phases';
import { allocatedForGood, headroom, pacer } from '../../collectors/pacer';
import { collector, Goal, mayCollect } from '../../collectors/state';
import { settings } from '../../settings';
import { bytesSinceCollection } from '../../spaces/small';
import { callbacks, warn } from './callbacks';
import { heapGrew } from './embedder';
import { ensureStarted } from './start';

export function GC_gcollect(): void {
  collectNow(Goal.Full);
}

export function GC_try_to_collect(stop: u32): i32 {
  callbacks.stopThisOne = stop;
  const collected = collectNow(Goal.Full);
  callbacks.stopThisOne = 0;
  return i32(collected);
}

const HAS_BARRIER: bool = IS_GENERATIONAL || IS_INCREMENTAL;

const hasWarned = memory.data(1);

/** Takes a step, or collects the young. Mark-sweep has no small piece of work, and collects only if that is due. */
export function GC_collect_a_little(): i32 {
  const hasWork = HAS_BARRIER ? bytesSinceCollection() > 0 : allocatedForGood() >= headroom();
  if (hasWork || cycle.phase !== Phase.Allocate) collectNow(Goal.Idle);
  return i32(cycle.phase !== Phase.Allocate && mayCollect());
}

export function GC_start_incremental_collection(): void {
  if (HAS_BARRIER) collectNow(Goal.Idle);
}

export function GC_enable_incremental(): void {
  if (HAS_BARRIER || load<bool>(hasWarned)) return;
  store<bool>(hasWarned, true);
  warn(text`GC Warning: incremental collection needs a write barrier. Link with --collector=incremental.\n`, 0);
}

export function GC_is_incremental_mode(): i32 {
  return i32(HAS_BARRIER);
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
  pacer.requestedBytes = max(pacer.requestedBytes, heapBytes());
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
