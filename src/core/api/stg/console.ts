// The program's standard streams and arguments, and its end.

import { takeMetadata } from '../../blocks/allocator';
import { printError, STANDARD_ERROR, STANDARD_OUTPUT } from '../../system/console';
import { args_get, args_sizes_get, fd_fdstat_get, fd_read, fd_write, proc_exit } from '../../system/wasi';
import { requireMemory } from './heap/old';
import { reportCounters } from './profile';
import { logSummary } from './statistics';

const BUFFER_BYTES: usize = 8192;
const NEWLINE: u64 = 10;
const TERMINAL: u8 = 2;

@unmanaged
class Console {
  /** The first two fields are a WASI I/O vector. */
  start: usize;
  length: usize;
  moved: usize;
  /** The stream that the output buffer holds bytes for, and how many. */
  descriptor: i32;
  pending: usize;
  /** Where the unread input lies. */
  cursor: usize;
  limit: usize;
  /** A list of pointers to the arguments, once they have been read. */
  argumentList: usize;
  argumentCount: u32;
  isInteractive: bool;
}

const streams = changetype<Console>(memory.data(offsetof<Console>()));
const output = memory.data(<i32>BUFFER_BYTES, 8);
const input = memory.data(<i32>BUFFER_BYTES);

export function startConsole(): void {
  streams.isInteractive = !fd_fdstat_get(STANDARD_OUTPUT, output) && load<u8>(output) === TERMINAL;
}

export function flushOutput(): void {
  const vector = changetype<usize>(streams);
  streams.start = output;
  for (streams.length = streams.pending; streams.length; streams.length -= streams.moved) {
    if (fd_write(streams.descriptor, vector, 1, vector + 8) || !streams.moved) break;
    streams.start += streams.moved;
  }
  streams.pending = 0;
}

/** The two streams share a buffer, which keeps their order. @inline */
function putByte(descriptor: i32, byte: u64): void {
  if (streams.descriptor !== descriptor || streams.pending === BUFFER_BYTES) {
    flushOutput();
    streams.descriptor = descriptor;
  }
  store<u8>(output + streams.pending++, <u8>byte);
  if (byte === NEWLINE && (descriptor === STANDARD_ERROR || streams.isInteractive)) flushOutput();
}

export function putchar(byte: u64): u64 {
  putByte(STANDARD_OUTPUT, byte);
  return byte & 0xff;
}

export function putError(byte: u64): u64 {
  putByte(STANDARD_ERROR, byte);
  return byte & 0xff;
}

/** Returns -1 at the end. */
export function getchar(): i64 {
  if (streams.cursor === streams.limit) {
    // What was written may be a prompt.
    flushOutput();
    const vector = changetype<usize>(streams);
    streams.start = input;
    streams.length = BUFFER_BYTES;
    if (fd_read(0, vector, 1, vector + 8) || !streams.moved) return -1;
    streams.cursor = input;
    streams.limit = input + streams.moved;
  }
  return load<u8>(streams.cursor++);
}

export function argumentCount(): u64 {
  const sizes = changetype<usize>(streams);
  if (!streams.argumentList && !args_sizes_get(sizes, sizes + 4)) {
    const count = streams.start;
    streams.argumentList = takeMetadata(4 * count + 4 + streams.length);
    requireMemory(streams.argumentList !== 0);
    if (!args_get(streams.argumentList, streams.argumentList + 4 * count + 4)) streams.argumentCount = <u32>count;
  }
  return streams.argumentCount;
}

/** The caller stops at the first zero. */
export function argumentByte(index: u64, offset: u64): u64 {
  return index < argumentCount() ? load<u8>(load<usize>(streams.argumentList + 4 * <usize>index) + <usize>offset) : 0;
}

/** Writes all that is still to be written. */
export function closeConsole(): void {
  reportCounters();
  flushOutput();
  logSummary();
}

export function exitProgram(status: i64): void {
  closeConsole();
  proc_exit(<i32>status);
  unreachable();
}

/** Ends the program for a fault that no handler could mend. */
export function stop(message: usize): void {
  flushOutput();
  printError(text`ecru: %s\n`, message);
  exitProgram(1);
}

/** The same, for a string literal of STG. */
export function stopWith(message: u64): void {
  stop(<usize>message);
}
