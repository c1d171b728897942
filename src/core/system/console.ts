import { fd_write, proc_exit } from './wasi';

export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

/** In place of a descriptor: the function `(text, length) => void` at `logSink`. */
export const SINK = -2;
export const logSink = memory.data(4);

/** What a shell reports for a native program that aborted. */
const ABORTED = 134;
const BUFFER_BYTES: usize = 256;
const PERCENT: u8 = 37;

@unmanaged
class Console {
  /** The first two fields are a WASI I/O vector. */
  start: usize;
  length: usize;
  written: usize;
  descriptor: i32;
}

const output = changetype<Console>(memory.data(offsetof<Console>()));
const buffer = memory.data(<i32>BUFFER_BYTES);

function flush(): void {
  output.start = buffer;
  if (output.descriptor === SINK) {
    call_indirect<void>(load<u32>(logSink), buffer, output.length);
    output.length = 0;
  }
  while (output.length) {
    if (fd_write(output.descriptor, changetype<usize>(output), 1, changetype<usize>(output) + 8)) break;
    if (!output.written) break;
    output.start += output.written;
    output.length -= output.written;
  }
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
  printError(format, a, b);
  proc_exit(ABORTED);
  unreachable();
}
