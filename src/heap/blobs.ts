// The headers of strings, bigints and bytes: see src/core/api/typed/layout.ts.

import { LONG_HEADER_BYTES, LONG_MEASURE, MOST_BLOB_BYTES } from '../core/api/typed/layout.js';
import type { Machine } from './machine.js';

export const headerBytesFor = (measure: number): number => (measure < LONG_MEASURE ? 1 : LONG_HEADER_BYTES);

export function measureOf({ data }: Machine, blob: number): number {
  const first = data.getUint8(blob);
  return first < LONG_MEASURE ? first : data.getUint32(blob + 1, true);
}

/** Returns the address of the data. */
export function writeMeasure({ data }: Machine, blob: number, measure: number): number {
  data.setUint8(blob, Math.min(measure, LONG_MEASURE));
  if (measure >= LONG_MEASURE) data.setUint32(blob + 1, measure, true);
  return blob + headerBytesFor(measure);
}

/** A blob's data where it lies, good until the next allocation. */
export function contentOf(machine: Machine, blob: number): Uint8Array {
  const measure = measureOf(machine, blob);
  const start = blob + headerBytesFor(measure);
  return machine.bytes.subarray(start, start + (measure >>> 1));
}

/** Room for a blob, whose header the caller writes. May collect. */
export function newBlob(machine: Machine, measure: number, where: string): number {
  if (measure > 2 * MOST_BLOB_BYTES + 1) throw new RangeError(`${where}: a value may have ${MOST_BLOB_BYTES} bytes`);
  return machine.granted(machine.core.newBlob(headerBytesFor(measure) + (measure >>> 1)), where);
}

/** The same outside the heap, good until the next call. It never collects. */
export function scratchBlob(machine: Machine, measure: number, where: string): number {
  return machine.scratch(headerBytesFor(measure) + (measure >>> 1), where);
}
