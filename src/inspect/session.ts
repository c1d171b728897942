// From what `ecru run` was asked for, to a recording, to files.

import { extname } from 'node:path';
import { writeOutput } from '../host/files.js';
import { type Clock, startClock } from './clock.js';
import { formatCount } from './format.js';
import { snapshotPieces } from './graph/write.js';
import { Recording, type View } from './recording.js';
import { reportPage } from './report/page.js';
import { statisticsOf, summaryOf } from './statistics.js';
import type { Subject } from './subjects/subject.js';
import { MOST_SPANS } from './timeline.js';
import { tracePieces } from './trace.js';

export interface Requests {
  /** The program's name and arguments. */
  command: string[];
  snapshot?: string;
  snapshotAt?: 'exit' | 'peak';
  trace?: string;
  report?: string;
  stats?: 'text' | 'json';
}

/** What is left to say on standard error. */
export interface Outcome {
  /** Why something that was asked for is missing. */
  faults: string[];
  /** The last line is the statistics, if they were asked for. */
  lines: string[];
}

export function linesOf({ faults, lines }: Outcome): string {
  return [...faults.map((fault) => `ecru: ${fault}`), ...lines].map((line) => `${line}\n`).join('');
}

export class Session {
  readonly recording: Recording;
  private readonly faults: string[] = [];
  private snapshotCount = 0;

  constructor(
    subject: Subject,
    private readonly requests: Requests,
    clock: Clock = startClock(),
  ) {
    const { snapshot, snapshotAt, report } = requests;
    const onRequest = snapshot === undefined ? undefined : (view: View) => this.writeNumbered(snapshot, view);
    this.recording = new Recording(subject, clock, { peak: report !== undefined || snapshotAt === 'peak', onRequest });
  }

  end(status: number, hasTrapped: boolean): Outcome {
    const { recording, faults } = this;
    const { timeline } = recording;
    const { command, snapshot, snapshotAt, trace, report, stats } = this.requests;
    const last = this.attempt(() => recording.end(snapshot !== undefined, hasTrapped));
    const view = snapshotAt === 'peak' ? recording.peak : last;
    const lines: string[] = [];
    if (snapshot !== undefined && view) this.write(snapshot, () => snapshotPieces(view.graph));
    else if (snapshot !== undefined)
      faults.push(`${snapshot}: the program stopped with its heap in no state to be walked`);
    if (trace !== undefined) {
      this.write(trace, () => tracePieces(timeline, command[0]));
      const isCut = timeline.phases.dropped + timeline.turns.dropped > 0;
      if (isCut)
        lines.push(
          `ecru: ${trace}: has only the first ${formatCount(MOST_SPANS)} phases, and as many turns of threads`,
        );
    }
    if (report !== undefined) {
      const run = { command, status, timeline, peak: recording.peak, sites: recording.sites() };
      this.write(report, () => [Buffer.from(reportPage(run))]);
    }
    if (stats) lines.push((stats === 'json' ? JSON.stringify : summaryOf)(statisticsOf(timeline)));
    return { faults, lines };
  }

  /** `heap.heapsnapshot` is followed by `heap.1.heapsnapshot`. */
  private writeNumbered(file: string, view: View): void {
    const ending = extname(file);
    const numbered = `${file.slice(0, file.length - ending.length)}.${++this.snapshotCount}${ending}`;
    this.write(numbered, () => snapshotPieces(view.graph));
  }

  private write(file: string, pieces: () => Iterable<Uint8Array>): void {
    this.attempt(() => writeOutput(file, pieces()));
  }

  /** One output that fails must cost neither the program nor the other outputs. */
  private attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      const { name, message } = error as Error;
      if (name === 'InputError') this.faults.push(message);
      else if (error instanceof WebAssembly.RuntimeError) this.faults.push(`the heap is damaged: ${message}`);
      else if (/allocation failed/.test(message)) this.faults.push('there is too little memory to inspect this heap');
      else throw error;
      return undefined;
    }
  }
}
