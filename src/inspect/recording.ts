// Listens to one subject for the length of a run: it keeps the timeline, and looks at the heap when that is wanted.

import { type Activity, Record } from '../core/recording/records.js';
import type { Clock } from './clock.js';
import { Column } from './column.js';
import type { HeapGraph } from './graph/graph.js';
import { type Site, type Subject, textAt } from './subjects/subject.js';
import { PAUSE_KINDS, type Sizes, Timeline, UNFINISHED } from './timeline.js';

/** The heap is looked at again once this many times as much is alive, so all looks cost a few times the last. */
const GROWTH = 1.25;

const STEP = PAUSE_KINDS.indexOf('step');

/** The heap at one time. */
export interface View {
  time: number;
  graph: HeapGraph;
  bytes: number;
  /** The size of each group of blocks, in order of address, and then how much of it objects take. */
  groups: Uint32Array;
}

export interface Interests {
  /** Whether to keep a view of the heap near its fullest. */
  peak: boolean;
  /** Called when the program asks for a snapshot. */
  onRequest?: (view: View) => void;
}

export class Recording {
  readonly timeline: Timeline;
  peak: View | undefined;
  private depth = 0;
  private pause = { start: 0, kind: STEP };
  private phase: { start: number; activity: Activity } | undefined;
  /** When each thread that is running began its turn. */
  private readonly running = new Map<number, number>();
  private sizes: Sizes = { heap: 0, used: 0, live: 0, allocated: 0 };
  private groups = new Column(Uint32Array);
  private liveAtLastLook = 0;
  private readonly samples = new Map<string, number>();
  private allocatedAtLastSample = 0;

  constructor(
    private readonly subject: Subject,
    private readonly clock: Clock,
    private readonly interests: Interests,
  ) {
    this.timeline = new Timeline(subject.collector);
    subject.core.startRecording();
  }

  get isPaused(): boolean {
    return this.depth > 0;
  }

  hear(kind: Record, a: number, b: number, c: number): void {
    if (kind >= Record.Roots || kind === Record.SiteCounts) this.subject.hear?.(kind, a, b, c);
    else if (kind === Record.Activity) this.enterPhase(a);
    else if (kind === Record.PauseStart && this.depth++ === 0) this.beginPause();
    else if (kind === Record.PauseEnd && --this.depth === 0) this.endPause();
    else if (kind === Record.Collected) this.pause.kind = PAUSE_KINDS.indexOf(a ? 'minor' : 'major');
    else if (kind === Record.ThreadRuns) this.beginTurn(a, b, c);
    else if (kind === Record.ThreadStops) this.endTurn(a, b, c);
    else if (kind === Record.Sample) this.clock.aside(() => this.sample(a));
    else if (kind === Record.Sizes) this.sizes = { heap: a, used: b, live: c, allocated: 0 };
    else if (kind === Record.Allocated) this.sizes.allocated = a + b * 2 ** 32;
    else if (kind === Record.Group) for (const bytes of [b, c]) this.groups.push(bytes);
    else if (kind === Record.SnapshotWanted) this.clock.aside(() => this.interests.onRequest?.(this.look(false)));
  }

  /** Ends the timeline. Returns the last view of the heap, if that is wanted and the heap is whole. */
  end(wantsView: boolean, hasTrapped: boolean): View | undefined {
    const isWhole = !this.isPaused;
    if (!isWhole) this.closePause();
    for (const thread of this.running.keys()) this.endTurn(thread, UNFINISHED, 0);
    this.timeline.addSizes(this.clock.now(), this.measure());
    return isWhole && (wantsView || this.interests.peak) ? this.look(hasTrapped) : undefined;
  }

  /** The largest first. */
  sites(): Site[] {
    const sites = this.subject.sites?.() ?? Array.from(this.samples, ([name, bytes]) => ({ name, bytes }));
    return sites.sort((one, other) => other.bytes - one.bytes);
  }

  private measure(): Sizes {
    this.subject.core.recordSizes();
    return this.sizes;
  }

  private look(hasTrapped: boolean): View {
    const time = this.clock.now();
    const graph = this.subject.walk(hasTrapped);
    this.groups = new Column(Uint32Array);
    this.subject.core.recordGroups();
    const view = { time, graph, bytes: graph.sizes.reduce((sum, bytes) => sum + bytes, 0), groups: this.groups.all };
    if (this.interests.peak && view.bytes > (this.peak?.bytes ?? -1)) this.peak = view;
    return view;
  }

  private beginPause(): void {
    const sizes = this.clock.aside(() => this.measure());
    this.pause = { start: this.clock.now(), kind: STEP };
    this.timeline.addSizes(this.pause.start, sizes);
  }

  private closePause(): void {
    const { timeline, pause, phase } = this;
    const end = this.clock.now();
    if (phase) timeline.addPhase(phase.start, end, phase.activity);
    this.phase = undefined;
    timeline.pauses.add(pause.start, end, pause.kind);
    this.clock.aside(() => timeline.addSizes(end, this.measure()));
  }

  private endPause(): void {
    this.closePause();
    if (this.pause.kind === STEP) return;
    const { timeline } = this;
    const { live } = timeline.latest;
    timeline.live = live;
    if (!this.interests.peak || live <= GROWTH * this.liveAtLastLook) return;
    this.liveAtLastLook = live;
    this.clock.aside(() => this.look(false));
  }

  private enterPhase(activity: Activity): void {
    const { phase } = this;
    if (phase?.activity === activity) return;
    const start = this.clock.now();
    if (phase) this.timeline.addPhase(phase.start, start, phase.activity);
    this.phase = { start, activity };
  }

  private beginTurn(thread: number, label: number, length: number): void {
    const { threadLabels, turns } = this.timeline;
    if (turns.dropped === 0 && !threadLabels.get(thread)) {
      threadLabels.set(thread, length > 0 ? textAt(this.subject.memory, label, length) : '');
    }
    this.running.set(thread, this.clock.now());
  }

  private endTurn(thread: number, status: number, capability: number): void {
    const { timeline, running } = this;
    const start = running.get(thread);
    if (start !== undefined && timeline.turns.add(start, this.clock.now(), thread)) {
      timeline.turnEndings.push(status);
      timeline.turnCapabilities.push(capability);
    }
    running.delete(thread);
  }

  private sample(word: number): void {
    const name = this.subject.nameOfSample?.(word);
    if (name === undefined) return;
    const { allocated } = this.measure();
    this.samples.set(name, (this.samples.get(name) ?? 0) + allocated - this.allocatedAtLastSample);
    this.allocatedAtLastSample = allocated;
  }
}
