// Figures that sum up a timeline.

import { PAUSE_KINDS, type Spans, type Timeline } from './timeline.js';

/** What `--stats=json` prints. Times are in milliseconds. */
export interface Statistics {
  collector: string;
  time: number;
  collections: number;
  minorCollections: number;
  pauses: number;
  totalPause: number;
  medianPause: number;
  p99Pause: number;
  longestPause: number;
  peakHeapBytes: number;
  bytesLive: number;
  bytesAllocated: number;
}

export function sortedLengths(spans: Spans): Float64Array {
  return spans.starts.all.map((_, index) => spans.lengthOf(index)).sort();
}

/** The least of the values that `percent` of them do not exceed; 0 if there are none. */
export function percentile(sorted: Float64Array, percent: number): number {
  return sorted[Math.max(Math.ceil((sorted.length * percent) / 100) - 1, 0)] ?? 0;
}

/** To the microsecond. */
export const round = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1000;

export function statisticsOf(timeline: Timeline): Statistics {
  const { pauses } = timeline;
  const lengths = sortedLengths(pauses);
  const count = (kind: string): number => pauses.kinds.all.filter((each) => PAUSE_KINDS[each] === kind).length;
  return {
    collector: timeline.collector,
    time: round(timeline.duration),
    collections: pauses.length - count('step'),
    minorCollections: count('minor'),
    pauses: pauses.length,
    totalPause: round(lengths.reduce((sum, length) => sum + length, 0)),
    medianPause: round(percentile(lengths, 50)),
    p99Pause: round(percentile(lengths, 99)),
    longestPause: round(percentile(lengths, 100)),
    peakHeapBytes: timeline.heap.all.reduce((most, bytes) => Math.max(most, bytes)),
    bytesLive: timeline.live,
    bytesAllocated: timeline.latest.allocated,
  };
}

/** The least share of any `window` of the run that pauses left to the program. */
export function leastUtilisation(pauses: Spans, duration: number, window: number): number {
  const [starts, ends] = [pauses.starts.all, pauses.ends.all];
  // The pauses up to a time that only moves forward.
  const pausedUntil = (): ((time: number) => number) => {
    let [next, sum] = [0, 0];
    return (time) => {
      for (; next < ends.length && ends[next] <= time; next++) sum += ends[next] - starts[next];
      return next < ends.length ? sum + Math.max(time - starts[next], 0) : sum;
    };
  };
  const [before, through] = [pausedUntil(), pausedUntil()];
  let worst = 0;
  // Some worst window begins with a pause, or ends with the run.
  for (const start of starts) {
    const from = Math.min(start, duration - window);
    worst = Math.max(worst, through(from + window) - before(from));
  }
  return Math.max(1 - worst / window, 0);
}

/** What a module's own core prints for `--stats`. */
export function summaryOf({
  peakHeapBytes,
  bytesAllocated,
  bytesLive,
  collections,
  totalPause,
  longestPause,
}: Statistics): string {
  const [heap, allocated, live] = [peakHeapBytes, bytesAllocated, bytesLive].map((bytes) => Math.floor(bytes / 1024));
  const [total, longest] = [totalPause, longestPause].map((milliseconds) => Math.round(1000 * milliseconds));
  return [
    `ecru: heap ${heap} KiB, ${allocated} KiB allocated, ${live} KiB live at the last collection`,
    `ecru: ${collections} collections, ${total} us in all, longest pause ${longest} us`,
  ].join('\n');
}
