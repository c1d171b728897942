import { algorithm } from '#collector';
import { HAS_THREADS } from '#threads';
import { blocks, heapBytes } from '../../blocks/allocator';
import { BLOCK_SHIFT } from '../../blocks/block';
import { free } from '../../blocks/pool';
import { cycle, PHASE_COUNT, Phase } from '../../collectors/incremental/phases';
import { PhaseTimes, timesOf } from '../../collectors/incremental/times';
import { collector } from '../../collectors/state';
import { settings } from '../../settings';
import { cellBytesOf, classOf, LARGE_BYTES } from '../../spaces/size-classes';
import { bytesSinceCollection } from '../../spaces/small';
import { tally } from '../../spaces/tally';
import { storeReference } from './stores';

/** The collector's time when the program asked for it to be measured, plus one; 0 before. */
const measuredFrom = memory.data(8, 8);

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
  store<u64>(measuredFrom, collector.totalTime + 1);
}

export function GC_get_full_gc_total_time(): u32 {
  const from = load<u64>(measuredFrom);
  return from ? <u32>((collector.totalTime + 1 - from) / 1000000) : 0;
}

/** Stores a result through a pointer that the caller may have left null. */
export function answer(at: usize, value: usize): void {
  if (at) storeReference(at, value);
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
  if (HAS_THREADS) profile.extraMarkers = settings.markerThreads;
  profile.reclaimedSince = tally.reclaimed;
  profile.reclaimedBefore = tally.reclaimedBefore;
  profile.freedSince = <usize>tally.freed;
  profile.obtained = GC_get_obtained_from_os_bytes();
  const known = min(bytes, offsetof<Profile>());
  memory.fill(to, 0xff, bytes);
  memory.copy(to, changetype<usize>(profile), known);
  return known;
}

/** `struct ecru_statistics`. */
@unmanaged
class Statistics {
  algorithm: usize;
  version: usize;
  used: usize;
  managed: usize;
  free: usize;
  collections: usize;
  lastUser: u64;
  lastSystem: u64;
  totalUser: u64;
  totalSystem: u64;
  longestPause: u64;
}

/** WASI's clocks do not tell user time from system time, so all of it counts as the first. */
export function ecru_get_statistics(statistics: Statistics): void {
  statistics.algorithm = algorithm();
  statistics.version = text`0.1.0`;
  statistics.used = tally.occupied + <usize>(bytesSinceCollection() - tally.freed);
  statistics.managed = heapBytes();
  statistics.free = statistics.managed - statistics.used;
  statistics.collections = settings.collections;
  statistics.lastUser = collector.lastTime;
  statistics.lastSystem = 0;
  statistics.totalUser = collector.totalTime;
  statistics.totalSystem = 0;
  statistics.longestPause = collector.longestPause;
}

export function ecru_get_phase(): Phase {
  return cycle.phase;
}

export function ecru_get_phase_times(phase: u32, to: usize): void {
  memory.fill(to, 0, offsetof<PhaseTimes>());
  if (phase < <u32>PHASE_COUNT) memory.copy(to, changetype<usize>(timesOf(phase)), offsetof<PhaseTimes>());
}
