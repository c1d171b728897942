import { HAS_THREADS } from '#threads';
import { fd_write, proc_exit } from './wasi';

export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

/** In place of a descriptor: the function `(text, length) => void` at `logSink`. */
export const SINK = -2;
export const logSink = memory.data(4);

/**
 * With threads, an optional function `(descriptor, start, length) => bool` that may take text over, to write it later.
 * With a start of 0 it is told that the program is about to fail.
 */
export const diverter = memory.data(4);

/** What a shell reports for a native program that aborted. */
const ABORTED = 134;
const BUFFER_BYTES: usize = 256;
const PERCENT: u8 = 37;

@unmanaged
class Console {
  length: usize;
  descriptor: i32;
}

/** A WASI I/O vector, and the result of writing it. */
@unmanaged
class Written {
  start: usize;
  length: usize;
  written: usize;
}

const vector = changetype<Written>(memory.data(offsetof<Written>()));
const output = changetype<Console>(memory.data(offsetof<Console>()));
const buffer = memory.data(<i32>BUFFER_BYTES);

export function writeAll(descriptor: i32, start: usize, length: usize): void {
  if (descriptor === SINK) {
    call_indirect<void>(load<u32>(logSink), start, length);
    return;
  }
  for (vector.start = start, vector.length = length; vector.length; vector.length -= vector.written) {
    if (fd_write(descriptor, changetype<usize>(vector), 1, changetype<usize>(vector) + 8) || !vector.written) break;
    vector.start += vector.written;
  }
}

/** @inline */
function isDiverted(start: usize, length: usize): bool {
  return (
    HAS_THREADS &&
    load<u32>(diverter) !== 0 &&
    call_indirect<bool>(load<u32>(diverter), output.descriptor, start, length)
  );
}

function flush(): void {
  if (!isDiverted(buffer, output.length)) writeAll(output.descriptor, buffer, output.length);
  output.length = 0;
}

function put(byte: u32): void {
  if (output.length === BUFFER_BYTES) flush();
  store<u8>(buffer + output.length++, byte);
}

function putNumber(value: u32, radix: u32): void {
  if (value >= radix) putNumber(value / radix, radix);
  put(load<u8>(text`0123456789abcdef` + (value % radix)));
}

function putValue(conversion: u32, value: usize): void {
  if (conversion === 0x73) {
    for (let at = value; load<u8>(at); at++) put(load<u8>(at));
  } else if (conversion === 0x70) {
    put(0x30);
    put(0x78);
    putNumber(<u32>value, 16);
  } else {
    putNumber(<u32>value, 10);
  }
}

/** Writes a message in which each `%s`, `%p`, `%u` or `%lu` stands for the next argument, as in `printf`. */
export function printTo(descriptor: i32, format: usize, a: usize = 0, b: usize = 0, c: usize = 0, d: usize = 0): void {
  output.descriptor = descriptor;
  for (let at = format; load<u8>(at); at++) {
    if (load<u8>(at) !== PERCENT || !load<u8>(at + 1)) {
      put(load<u8>(at));
      continue;
    }
    at += load<u8>(at + 1) === 0x6c && load<u8>(at + 2) ? 2 : 1;
    putValue(load<u8>(at), a);
    a = b;
    b = c;
    c = d;
  }
  flush();
}

const logDescriptor = memory.data<i32>([STANDARD_ERROR]);

/** Sends statistics to another file descriptor. */
export function redirectLog(descriptor: i32): void {
  store<i32>(logDescriptor, descriptor);
}

export function log(format: usize, a: usize = 0, b: usize = 0, c: usize = 0, d: usize = 0): void {
  printTo(load<i32>(logDescriptor), format, a, b, c, d);
}

export function printError(format: usize, a: usize = 0, b: usize = 0, c: usize = 0, d: usize = 0): void {
  printTo(STANDARD_ERROR, format, a, b, c, d);
}

/** Ends the program with a message. */
export function fail(format: usize, a: usize = 0, b: usize = 0): void {
  isDiverted(0, 0);
  printError(format, a, b);
  proc_exit(ABORTED);
  unreachable();
}
