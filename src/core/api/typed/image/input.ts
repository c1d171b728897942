// The bytes of an image's values. They come a piece at a time, each checked before any of it is read.

import { copyBytes } from '../../../system/bulk';
import { readPiece, rejectAsFull, rejectImage } from '../host';

@unmanaged
class Input {
  cursor: usize;
  end: usize;
  /** It has room for a piece, after the few bytes that are left of the one before. */
  buffer: usize;
  /** The bytes in the pieces that are still to come. */
  unread: u64;
  /** All its bytes, less one for each element that a length has promised. */
  unclaimed: u64;
}

export const input = changetype<Input>(memory.data(offsetof<Input>(), 8));

/** `fault` says what is wrong if it does not hold. @inline */
export function expect(holds: bool, fault: usize): void {
  if (!holds) rejectImage(fault);
}

/** Passes on the result of an allocation, unless it failed. @inline */
export function granted(result: usize): usize {
  if (!result) rejectAsFull();
  return result;
}

/** @inline */
export function remainingBytes(): u64 {
  return input.unread + (input.end - input.cursor);
}

function refill(needed: usize): void {
  const left = input.end - input.cursor;
  copyBytes(input.buffer, input.cursor, left);
  const bytes = readPiece(input.buffer + left);
  input.unread -= bytes;
  input.cursor = input.buffer;
  input.end = input.buffer + left + bytes;
  expect(left + bytes >= needed, text`its values end too soon`);
}

/** The address of the next few bytes, good until more are read. @inline */
export function take(bytes: usize): usize {
  if (input.end - input.cursor < bytes) refill(bytes);
  const start = input.cursor;
  input.cursor = start + bytes;
  return start;
}

/** Takes the next byte if it has this value, and is in the buffer already. @inline */
export function skipByte(value: u32): bool {
  const cursor = input.cursor;
  if (cursor === input.end || <u32>load<u8>(cursor) !== value) return false;
  input.cursor = cursor + 1;
  return true;
}

function readLongCount(low: u32): u32 {
  for (let shift: u32 = 7; ; shift += 7) {
    const byte = <u32>load<u8>(take(1));
    expect(shift < 28 || byte < 16, text`a count has more than 32 bits`);
    low |= (byte & 0x7f) << shift;
    if (byte < 0x80) break;
  }
  return low;
}

/** @inline */
export function readCount(): u32 {
  const byte = <u32>load<u8>(take(1));
  return byte < 0x80 ? byte : readLongCount(byte & 0x7f);
}

/** @inline */
export function readFlag(): bool {
  const byte = load<u8>(take(1));
  expect(byte < 2, text`a flag is neither 0 nor 1`);
  return byte !== 0;
}

export function readBytes(to: usize, bytes: usize): void {
  while (bytes > input.end - input.cursor) {
    const run = input.end - input.cursor;
    copyBytes(to, take(run), run);
    to += run;
    bytes -= run;
    refill(1);
  }
  copyBytes(to, take(bytes), bytes);
}
