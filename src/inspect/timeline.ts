// What happened when, in one run. Times are in milliseconds since the program started, and leave out the time that
// inspecting it took.

import type { Activity } from '../core/recording/records.js';
import { Column } from './column.js';

/** A step is a pause that completed no collection. */
export const PAUSE_KINDS = ['step', 'minor', 'major'] as const;

/** By `Activity`. */
export const PHASES = ['', 'unmark', 'roots', 'mark', 'sweep', 'weak references', 'evacuate', 'copy young'];

/** Phases and turns are kept up to this many each, which is about what a trace viewer can open. */
export const MOST_SPANS = 1_000_000;

/** In place of a thread's status: the program ended during its turn. */
export const UNFINISHED = 255;

/** In bytes. */
export interface Sizes {
  heap: number;
  used: number;
  live: number;
  allocated: number;
}

/** Spans of time, in order, each with a number that says what it is. */
export class Spans {
  readonly starts = new Column(Float64Array);
  readonly ends = new Column(Float64Array);
  readonly kinds = new Column(Uint32Array);
  dropped = 0;

  constructor(private readonly most = Number.POSITIVE_INFINITY) {}

  get length(): number {
    return this.starts.length;
  }

  /** Returns whether it was kept. */
  add(start: number, end: number, kind: number): boolean {
    if (this.length >= this.most) {
      this.dropped++;
      return false;
    }
    this.starts.push(start);
    this.ends.push(end);
    this.kinds.push(kind);
    return true;
  }

  lengthOf(index: number): number {
    return this.ends.values[index] - this.starts.values[index];
  }
}

export class Timeline {
  readonly pauses = new Spans();
  readonly phases = new Spans(MOST_SPANS);
  /** By `Activity`, the time in all. */
  readonly phaseTimes = PHASES.map(() => 0);
  /** Their kind is the number of the thread. */
  readonly turns = new Spans(MOST_SPANS);
  /** The status in which each turn left its thread. */
  readonly turnEndings = new Column(Uint8Array);
  readonly turnCapabilities = new Column(Uint8Array);
  readonly threadLabels = new Map<number, string>();
  /** The sizes at the start, before and after each pause, and at the end. */
  readonly times = new Column(Float64Array);
  readonly heap = new Column(Uint32Array);
  readonly used = new Column(Uint32Array);
  latest: Sizes = { heap: 0, used: 0, live: 0, allocated: 0 };
  /** What the last collection left. */
  live = 0;

  constructor(readonly collector: string) {
    this.addSizes(0, this.latest);
  }

  get duration(): number {
    return this.times.values[this.times.length - 1];
  }

  addSizes(time: number, sizes: Sizes): void {
    this.times.push(time);
    this.heap.push(sizes.heap);
    this.used.push(sizes.used);
    this.latest = sizes;
  }

  addPhase(start: number, end: number, activity: Activity): void {
    this.phases.add(start, end, activity);
    this.phaseTimes[activity] += end - start;
  }
}
