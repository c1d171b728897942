// A timeline as Chrome's trace events, which Perfetto opens.

import { PAUSE_KINDS, PHASES, type Spans, type Timeline, UNFINISHED } from './timeline.js';

const PIECE_LENGTH = 1 << 20;

const PROCESS = 1;

/** A program's own threads have the tracks after this one. */
const COLLECTOR_TRACK = 1;

const PAUSE_NAMES = { step: 'incremental step', minor: 'minor collection', major: 'major collection' };

/** By the numbers of `threadStatus#`. */
const STATUSES: Record<number, string> = {
  0: 'can run on',
  1: 'waits for an MVar',
  2: 'waits for a thunk',
  3: 'waits for input',
  5: 'sleeps',
  6: 'waits to retry a transaction',
  10: 'waits for a foreign call',
  11: 'waits for a foreign call',
  12: 'waits to throw',
  14: 'waits for an MVar',
  16: 'finished',
  17: 'died of an exception',
};

/** Quarters add up exactly, so a span that ends with the one around it does not stick out of it. */
const microseconds = (milliseconds: number): number => Math.round(milliseconds * 4000) / 4;

function span(spans: Spans, index: number, cat: string, name: string, tid: number, args?: object): object {
  const ts = microseconds(spans.starts.values[index]);
  return { name, cat, ph: 'X', ts, dur: microseconds(spans.ends.values[index]) - ts, pid: PROCESS, tid, args };
}

function naming(what: 'process' | 'thread', tid: number, name: string): object {
  return { name: `${what}_name`, ph: 'M', ts: 0, pid: PROCESS, tid, args: { name } };
}

function* events(timeline: Timeline, program: string): Generator<object> {
  const { pauses, phases, turns, times, heap, used } = timeline;
  yield naming('process', COLLECTOR_TRACK, program);
  yield naming('thread', COLLECTOR_TRACK, `collector (${timeline.collector})`);
  for (const [number, label] of timeline.threadLabels) {
    yield naming('thread', COLLECTOR_TRACK + number, label ? `${label} (thread ${number})` : `thread ${number}`);
  }
  for (let index = 0, phase = 0; index < pauses.length; index++) {
    const sizes = { bytesBefore: used.values[2 * index + 1], bytesAfter: used.values[2 * index + 2] };
    yield span(pauses, index, 'gc', PAUSE_NAMES[PAUSE_KINDS[pauses.kinds.values[index]]], COLLECTOR_TRACK, sizes);
    for (; phase < phases.length && phases.ends.values[phase] <= pauses.ends.values[index]; phase++) {
      yield span(phases, phase, 'gc.phase', PHASES[phases.kinds.values[phase]], COLLECTOR_TRACK);
    }
  }
  for (let index = 0; index < turns.length; index++) {
    const status = timeline.turnEndings.values[index];
    const capability = timeline.turnCapabilities.values[index];
    const args = status === UNFINISHED ? undefined : { capability, afterwards: STATUSES[status] ?? 'waits' };
    yield span(turns, index, 'thread', 'running', COLLECTOR_TRACK + turns.kinds.values[index], args);
  }
  for (let index = 0; index < times.length; index++) {
    const args = { size: heap.values[index], used: used.values[index] };
    yield {
      name: 'heap',
      cat: 'gc',
      ph: 'C',
      ts: microseconds(times.values[index]),
      pid: PROCESS,
      tid: COLLECTOR_TRACK,
      args,
    };
  }
}

export function* tracePieces(timeline: Timeline, program: string): Generator<Uint8Array> {
  let text = '{"displayTimeUnit":"ms","traceEvents":[';
  let separator = '\n';
  for (const event of events(timeline, program)) {
    text += separator + JSON.stringify(event);
    separator = ',\n';
    if (text.length < PIECE_LENGTH) continue;
    yield Buffer.from(text);
    text = '';
  }
  yield Buffer.from(`${text}\n]}\n`);
}
