// A string is a blob of its UTF-16 code units: a byte for each if all are below 256, and otherwise two. So a lone
// surrogate comes back as it was, and equal strings have equal bytes.

import { headerBytesFor, measureOf, type newBlob, writeMeasure } from './blobs.js';
import type { Machine } from './machine.js';

/** From this length on, the host's routines are worth the cost of calling them. */
const LONG = 48;

/** How many arguments a call may safely have. */
const MOST_ARGUMENTS = 4096;

const WIDE = /[\u0100-\uffff]/;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** An array of each short length. */
const units = Array.from({ length: LONG }, (_, length) => Array.from({ length }, () => 0));

/** Returns whether the string is ASCII. Only then is it as long in UTF-8. */
function writeAscii({ bytes, settings }: Machine, start: number, text: string): boolean {
  const { length } = text;
  if (!settings.shared) return encoder.encodeInto(text, bytes.subarray(start, start + length)).read === length;
  // Browsers neither encode into shared memory nor decode from it.
  const encoded = encoder.encode(text);
  if (encoded.length === length) bytes.set(encoded, start);
  return encoded.length === length;
}

/** Writes a string as if it were narrow. Returns whether it is. */
function writeNarrow(machine: Machine, blob: number, text: string): boolean {
  const { length } = text;
  const start = writeMeasure(machine, blob, 2 * length);
  const { bytes } = machine;
  if (length >= LONG && writeAscii(machine, start, text)) return true;
  let all = 0;
  for (let index = 0; index < length; index++) {
    const unit = text.charCodeAt(index);
    all |= unit;
    bytes[start + index] = unit;
  }
  return all < 0x100;
}

function writeWide(machine: Machine, blob: number, text: string): void {
  const start = writeMeasure(machine, blob, 4 * text.length + 1);
  const { data } = machine;
  for (let index = 0; index < text.length; index++) data.setUint16(start + 2 * index, text.charCodeAt(index), true);
}

/** Reading a short string twice would cost more than the room that a wrong guess leaves to the collector. */
export function writeString(machine: Machine, text: string, roomFor: typeof newBlob, where: string): number {
  const { length } = text;
  if (length < LONG ? !(text.charCodeAt(0) >= 0x100) : !WIDE.test(text)) {
    const narrow = roomFor(machine, 2 * length, where);
    if (writeNarrow(machine, narrow, text)) return narrow;
  }
  const wide = roomFor(machine, 4 * length + 1, where);
  writeWide(machine, wide, text);
  return wide;
}

function readLong(content: Uint8Array, isWide: boolean): string {
  if (!isWide) {
    const ascii = decoder.decode(content);
    if (ascii.length === content.length && !ascii.includes('\ufffd')) return ascii;
  }
  const all = isWide ? new Uint16Array(content.slice().buffer) : content;
  let text = '';
  for (let at = 0; at < all.length; at += MOST_ARGUMENTS) {
    text += Reflect.apply(String.fromCharCode, null, all.subarray(at, at + MOST_ARGUMENTS));
  }
  return text;
}

export function readString(machine: Machine, blob: number): string {
  const measure = measureOf(machine, blob);
  const start = blob + headerBytesFor(measure);
  const isWide = (measure & 1) === 1;
  const length = measure >>> (isWide ? 2 : 1);
  if (length >= LONG) {
    const content = machine.bytes.subarray(start, start + (measure >>> 1));
    return readLong(machine.settings.shared ? content.slice() : content, isWide);
  }
  const { data } = machine;
  const codes = units[length];
  if (isWide) for (let index = 0; index < length; index++) codes[index] = data.getUint16(start + 2 * index, true);
  else for (let index = 0; index < length; index++) codes[index] = data.getUint8(start + index);
  return String.fromCharCode.apply(null, codes);
}
