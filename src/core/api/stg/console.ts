// The program's standard streams and arguments, and its end.

import { IS_PARALLEL } from '#capabilities';
import { takeMetadata } from '../../blocks/allocator';
import { printError, STANDARD_ERROR, STANDARD_OUTPUT } from '../../system/console';
import { args_get, args_sizes_get, fd_fdstat_get, fd_read, fd_write, proc_exit } from '../../system/wasi';
import { capabilities } from './capabilities/all';
import { takeByteOrWait } from './capabilities/reader';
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

/** An I/O vector, and a count. */
const reading = memory.data(12, 4);

/** Fills the buffer, which must be empty, and returns how many bytes it has. It needs no lock. */
export function readInput(): usize {
  store<usize>(reading, input);
  store<usize>(reading, BUFFER_BYTES, 4);
  return fd_read(0, reading, 1, reading + 8) ? 0 : load<usize>(reading, 8);
}

export function acceptInput(count: usize): void {
  streams.cursor = input;
  streams.limit = input + count;
}

/** @inline */
export function hasInput(): bool {
  return streams.cursor !== streams.limit;
}

/** @inline */
export function takeByte(): i64 {
  return load<u8>(streams.cursor++);
}

/** Returns -1 at the end. */
export function getchar(): i64 {
  if (IS_PARALLEL && !capabilities.isHosted) return takeByteOrWait();
  if (hasInput()) return takeByte();
  // What was written may be a prompt.
  flushOutput();
  acceptInput(readInput());
  return hasInput() ? takeByte() : -1;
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
