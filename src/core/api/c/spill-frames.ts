// A function keeps the references that it holds across a collection in a frame of records, read from the top down.
//
//   | slot 0 | slot 1 | slot 2 | header |        header: 1 followed by a bit for each slot, set while it is live
//   | name | 0 |                                 which function this is, in programs that ask for call stacks

import { markAmbiguous } from '../../tracing/mark';

/** The start of the record that ends at `end`. @inline */
export function recordBefore(end: usize): usize {
  const header = load<u32>(end - 4);
  return end - (header ? 4 * (32 - clz(header)) : 8);
}

export function markSpillFrames(low: usize, top: usize): void {
  for (let end = top; end > low; ) {
    const start = recordBefore(end);
    const header = load<u32>(end - 4);
    for (let live = header; live & (live - 1); live &= live - 1) {
      const slot = start + 4 * ctz(live);
      markAmbiguous(load<usize>(slot), slot);
    }
    end = start;
  }
}
