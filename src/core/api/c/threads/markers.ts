// How many threads mark. A thread of its own takes a worker from the program's pool, so it is made only on request.

import { HAS_THREADS } from '#threads';
import { collector } from '../../../collectors/state';
import { settings } from '../../../settings';
import { park } from '../../../threads/safepoint';
import { MOST_MARKERS } from '../../../tracing/crew';
import { helpMark, markForEver, setMarkers } from '../../../tracing/parallel';
import { warn } from '../callbacks';
import { createThread } from './program';

/** When no number is given, this many of the program's own threads mark while they are stopped. */
const USUAL_MARKERS: u32 = 4;

@unmanaged
class Wanted {
  /** 0 when no number is given. */
  count: u32;
  isFixed: bool;
}

const wanted = changetype<Wanted>(memory.data(offsetof<Wanted>()));
const handle = memory.data(4);

export function runMarker(_argument: usize): usize {
  park();
  markForEver();
  return 0;
}

export function GC_set_markers_count(count: u32): void {
  if (!HAS_THREADS || wanted.isFixed) return;
  wanted.count = min(count, MOST_MARKERS);
  GC_start_mark_threads();
}

/** The environment's number, unless it is 0, overrides the program's. */
export function fixMarkers(count: u32): void {
  wanted.isFixed = count !== 0;
  if (count) wanted.count = min(count, MOST_MARKERS);
}

export function GC_start_mark_threads(): void {
  if (!HAS_THREADS || !collector.isStarted) return;
  const count = wanted.count;
  setMarkers(count ? count : USUAL_MARKERS, pointerTo(helpMark));
  while (settings.markerThreads + 1 < count) {
    if (createThread(handle, 0, pointerTo(runMarker), 0)) {
      warn(text`GC Warning: cannot start more than %lu marker threads\n`, settings.markerThreads);
      return;
    }
    settings.markerThreads++;
  }
}

export function GC_get_parallel(): i32 {
  return settings.markerThreads;
}
