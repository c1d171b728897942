// WASI for libc, on any host: the standard streams, clocks and randomness, and no files.

import type { Listener } from '../../inspect/subjects/subject.js';
import { kindOfRecord } from '../records.js';
import type { System } from '../system.js';
import { HostFailure, type Machine } from './machine.js';

const [SUCCESS, BAD_DESCRIPTOR, NO_SUCH_CALL, UNSUPPORTED, NOT_SEEKABLE] = [0, 8, 52, 58, 70];
const [INPUT, OUTPUT, ERRORS] = [0, 1, 2];
const VECTOR_BYTES = 8;

/** With no right to seek, libc takes it for a terminal, and so writes each line when it ends. */
const CHARACTER_DEVICE = 2;
const RIGHT_TO_READ = 2n;
const RIGHT_TO_WRITE = 64n;
const FDSTAT_BYTES = 24;

const EVENT_BYTES = 32;
const CLOCK_EVENT = 0;
const ABSOLUTE_TIME = 1;

const MOST_RANDOM_BYTES = 65536;

type Call = (...args: number[]) => number;

export interface Recorder {
  /** Takes the core's records. */
  listener?: Listener;
}

function sleep(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    // A page may not wait in that way.
  }
  while (performance.now() < end);
}

function libcCalls(machine: Machine, system: System, recorder: Recorder): Record<string, Call> {
  const view = (address: number): DataView => new DataView(machine.memory.buffer, address >>> 0);
  const bytesAt = (address: number, length: number): Uint8Array<ArrayBuffer> =>
    new Uint8Array(machine.memory.buffer, address >>> 0, length >>> 0);
  const vectorsAt = (address: number, count: number): Uint8Array[] =>
    Array.from({ length: count }, (_, index) => {
      const vector = view(address + VECTOR_BYTES * index);
      return bytesAt(vector.getUint32(0, true), vector.getUint32(4, true));
    });
  const forStreams =
    (errno: number): Call =>
    (descriptor) =>
      descriptor >>> 0 <= ERRORS ? errno : BAD_DESCRIPTOR;

  function write(descriptor: number, bytes: Uint8Array): void {
    machine.isWriting = true;
    try {
      system.write(descriptor, bytes);
    } catch (cause) {
      throw new HostFailure(descriptor === OUTPUT ? 'stdout' : 'stderr', cause);
    } finally {
      machine.isWriting = false;
    }
  }

  return {
    fd_write(descriptor, vectors, count, written) {
      const kind = kindOfRecord(descriptor);
      if (kind !== undefined) {
        recorder.listener?.(kind, vectors >>> 0, count >>> 0, written >>> 0);
        return SUCCESS;
      }
      if (descriptor !== OUTPUT && descriptor !== ERRORS) return BAD_DESCRIPTOR;
      const pieces = vectorsAt(vectors, count);
      const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
      let length = 0;
      for (const piece of pieces) {
        bytes.set(piece, length);
        length += piece.length;
      }
      if (length > 0) write(descriptor, bytes);
      view(written).setUint32(0, length, true);
      return SUCCESS;
    },
    fd_read(descriptor, vectors, count, read) {
      if (descriptor !== INPUT) return BAD_DESCRIPTOR;
      const first = vectorsAt(vectors, count).findIndex(({ length }) => length > 0);
      if (first >= 0) return (system.calls.fd_read as Call)(INPUT, vectors + VECTOR_BYTES * first, 1, read);
      view(read).setUint32(0, 0, true);
      return SUCCESS;
    },
    fd_fdstat_get(descriptor, status) {
      if (descriptor >>> 0 > ERRORS) return BAD_DESCRIPTOR;
      bytesAt(status, FDSTAT_BYTES).fill(0)[0] = descriptor === INPUT ? 0 : CHARACTER_DEVICE;
      view(status).setBigUint64(8, descriptor === INPUT ? RIGHT_TO_READ : RIGHT_TO_WRITE, true);
      return SUCCESS;
    },
    fd_close: forStreams(SUCCESS),
    fd_seek: forStreams(NOT_SEEKABLE),
    fd_tell: forStreams(NOT_SEEKABLE),
    fd_prestat_get: () => BAD_DESCRIPTOR,
    sched_yield: () => SUCCESS,
    clock_res_get(_clock, resolution) {
      view(resolution).setBigUint64(0, 1000n, true);
      return SUCCESS;
    },
    random_get(start, length) {
      const bytes = bytesAt(start, length);
      for (let at = 0; at < bytes.length; at += MOST_RANDOM_BYTES) {
        crypto.getRandomValues(bytes.subarray(at, at + MOST_RANDOM_BYTES));
      }
      return SUCCESS;
    },
    /** Only as `sleep` and its like call it. */
    poll_oneoff(subscriptions, events, count, eventCount) {
      const subscription = view(subscriptions);
      if (count !== 1 || subscription.getUint8(8) !== CLOCK_EVENT) return UNSUPPORTED;
      const time = Number(subscription.getBigUint64(24, true)) / 1e6;
      sleep(
        subscription.getUint16(40, true) & ABSOLUTE_TIME ? time - performance.timeOrigin - performance.now() : time,
      );
      const userData = subscription.getBigUint64(0, true);
      bytesAt(events, EVENT_BYTES).fill(0);
      view(events).setBigUint64(0, userData, true);
      view(eventCount).setUint32(0, 1, true);
      return SUCCESS;
    },
  };
}

/** A function for each of `names`. */
export function wasiImports(
  names: string[],
  machine: Machine,
  system: System,
  recorder: Recorder,
): WebAssembly.ModuleImports {
  const calls = new Map(Object.entries({ ...system.calls, ...libcCalls(machine, system, recorder) }));
  return Object.fromEntries(names.map((name) => [name, calls.get(name) ?? (() => NO_SUCH_CALL)]));
}
