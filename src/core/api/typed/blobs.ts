// Strings, bigints and bytes: see layout.ts.

import { LONG_HEADER_BYTES, LONG_MEASURE } from './layout';

/** Every empty blob is this one, outside the heap. */
export const emptyBlob = memory.data(1);

/** @inline */
export function headerBytesFor(measure: u32): usize {
  return measure < <u32>LONG_MEASURE ? 1 : LONG_HEADER_BYTES;
}

/** Returns the address of the data. @inline */
export function writeMeasure(blob: usize, measure: u32): usize {
  store<u8>(blob, min<u32>(measure, LONG_MEASURE));
  if (measure >= <u32>LONG_MEASURE) store<u32>(blob, measure, 1);
  return blob + headerBytesFor(measure);
}

/** With its header. @inline */
export function blobBytes(blob: usize): usize {
  const first = <u32>load<u8>(blob);
  return first < <u32>LONG_MEASURE ? 1 + (first >> 1) : <usize>LONG_HEADER_BYTES + (load<u32>(blob, 1) >> 1);
}

export function areSameBlobs(one: usize, other: usize): bool {
  const bytes = blobBytes(one);
  if (bytes !== blobBytes(other)) return false;
  let at: usize = 0;
  for (; at + 8 <= bytes; at += 8) if (load<u64>(one + at) !== load<u64>(other + at)) return false;
  for (; at < bytes; at++) if (load<u8>(one + at) !== load<u8>(other + at)) return false;
  return true;
}
