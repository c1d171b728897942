// The write barrier. While marking is under way, whatever the program stores turns grey, so no black object points to
// an ecru one when the collector next runs. The link pass inlines the test of `barrierIsOn`, and calls these after the
// store.

import { groupOf } from '../../spaces/objects';
import { markCopies } from '../../tracing/batches';
import { markSlots, tracer } from '../../tracing/mark';

/** Past this length it pays to ask whether the object is scanned at all. */
const SHORT_BYTES: usize = 32;

/** Stored words wait here, because marking many at once overlaps their cache misses. */
const BUFFER_BYTES: usize = 512;
const buffer = memory.data(<i32>BUFFER_BYTES + 16, 16);
const buffered = memory.data(4);

/** A byte that is set while the program runs in the midst of marking. */
export const barrierIsOn = memory.data(1);

export function shadeBuffered(): void {
  const end = buffer + load<usize>(buffered);
  store<usize>(buffered, 0);
  if (tracer.inspector) markSlots(buffer, end);
  else markCopies(buffer, end);
}

/** It reads the whole word back, so a reference that is written in pieces is seen when its last piece is. */
export function shadeSlot(address: usize): void {
  const bytes = load<usize>(buffered);
  store<usize>(bytes, load<usize>(address & ~3), buffer);
  store<usize>(buffered, bytes + 4);
  if (bytes === BUFFER_BYTES - 4) shadeBuffered();
}

/** The write barrier for a range. */
export function wrote(start: usize, bytes: usize): void {
  if (!load<bool>(barrierIsOn) || !bytes) return;
  const group = bytes > SHORT_BYTES ? groupOf(start) : null;
  if (group && !group.description) return;
  for (let slot = start & ~3; slot < start + bytes; slot += 4) shadeSlot(slot);
}
