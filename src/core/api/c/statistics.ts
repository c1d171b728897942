import { blocks, heapBytes } from '../../blocks/allocator';
import { BLOCK_SHIFT } from '../../blocks/block';
import { free } from '../../blocks/pool';
import { collector } from '../../collectors/state';
import { settings } from '../../settings';
import { cellBytesOf, classOf, LARGE_BYTES } from '../../spaces/size-classes';
import { bytesSinceCollection } from '../../spaces/small';
import { tally } from '../../spaces/tally';
import { log, redirectLog } from '../../system/console';
import { markStack } from '../../tracing/mark-stack';
import { options } from './options';

/** @inline */
function microseconds(nanoseconds: u64): usize {
  return <usize>(nanoseconds / 1000);
}

/** @inline */
function liveKiB(): usize {
  return (tally.liveScanned + tally.livePointerFree) >> 10;
}

export function logCollection(): void {
  if (!options.logsCollections) return;
  log(text`ecru: collection %u: %u KiB freed, %u KiB live, `, settings.collections, tally.reclaimed >> 10, liveKiB());
  log(text`heap %u KiB, %u us\n`, heapBytes() >> 10, microseconds(collector.lastPause));
}

export function logSummary(): void {
  if (!options.logsSummary) return;
  options.logsSummary = false;
  const allocated = <usize>((tally.allocatedBefore + bytesSinceCollection()) >> 10);
  log(text`ecru: heap %u KiB, %u KiB allocated, `, heapBytes() >> 10, allocated);
  log(text`%u KiB live at the last collection\necru: %u collections, `, liveKiB(), settings.collections);
  log(
    text`%u us in all, longest pause %u us\n`,
    microseconds(collector.totalTime),
    microseconds(collector.longestPause),
  );
  if (markStack.overflows) log(text`ecru: the mark stack overflowed %u times\n`, markStack.overflows);
}

export function GC_set_log_fd(descriptor: i32): void {
  redirectLog(descriptor);
}

export function GC_get_gc_no(): u32 {
  return settings.collections;
}

export function GC_get_heap_size(): usize {
  return heapBytes();
}

export function GC_get_free_bytes(): usize {
  return (<usize>free.blocks) << BLOCK_SHIFT;
}

/** Linear memory cannot be given back. */
export function GC_get_unmapped_bytes(): usize {
  return 0;
}

export function GC_get_bytes_since_gc(): usize {
  return <usize>bytesSinceCollection();
}

export function GC_get_expl_freed_bytes_since_gc(): usize {
  return <usize>tally.freed;
}

export function GC_get_total_bytes(): usize {
  return <usize>(tally.allocatedBefore + bytesSinceCollection());
}

export function GC_get_obtained_from_os_bytes(): usize {
  return (<usize>(blocks.heap + blocks.metadata)) << BLOCK_SHIFT;
}

export function GC_get_memory_use(): usize {
  return heapBytes() - GC_get_free_bytes();
}

export function GC_get_size_map_at(bytes: i32): usize {
  return <usize>bytes < LARGE_BYTES ? cellBytesOf(classOf(bytes)) : usize.MAX_VALUE;
}

export function GC_start_performance_measurement(): void {
  collector.isTimed = true;
}

export function GC_get_full_gc_total_time(): u32 {
  return <u32>(collector.totalTime / 1000000);
}

/** Stores a result through a pointer that the caller may have left null. */
export function answer(at: usize, value: usize): void {
  if (at) store<usize>(at, value);
}

export function GC_get_heap_usage_safe(heap: usize, idle: usize, unmapped: usize, recent: usize, total: usize): void {
  answer(heap, heapBytes());
  answer(idle, GC_get_free_bytes());
  answer(unmapped, 0);
  answer(recent, GC_get_bytes_since_gc());
  answer(total, GC_get_total_bytes());
}

/** `struct GC_prof_stats_s`. */
@unmanaged
class Profile {
  heap: usize;
  free: usize;
  unmapped: usize;
  allocatedSince: usize;
  allocatedBefore: usize;
  uncollectable: usize;
  collections: usize;
  extraMarkers: usize;
  reclaimedSince: usize;
  reclaimedBefore: usize;
  freedSince: usize;
  obtained: usize;
}

const profile = changetype<Profile>(memory.data(offsetof<Profile>()));

export function GC_get_prof_stats(to: usize, bytes: usize): usize {
  profile.heap = heapBytes();
  profile.free = GC_get_free_bytes();
  profile.allocatedSince = GC_get_bytes_since_gc();
  profile.allocatedBefore = <usize>tally.allocatedBefore;
  profile.uncollectable = settings.uncollectableBytes;
  profile.collections = settings.collections;
  profile.reclaimedSince = tally.reclaimed;
  profile.reclaimedBefore = tally.reclaimedBefore;
  profile.freedSince = <usize>tally.freed;
  profile.obtained = GC_get_obtained_from_os_bytes();
  const known = min(bytes, offsetof<Profile>());
  memory.fill(to, 0xff, bytes);
  memory.copy(to, changetype<usize>(profile), known);
  return known;
}
