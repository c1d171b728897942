// The write barrier. While marking is under way, whatever the program stores turns grey, so no black object ever
// points to an ecru one. The link pass inlines the test of `barrierIsOn`, and calls these after the store.

import { groupOf } from '../../spaces/objects';
import { isSurveyed, markFrom, Source, tracer } from '../../tracing/mark';

/** A byte that is set while the program runs in the midst of marking. */
export const barrierIsOn = memory.data(1);

/** Past this length it pays to ask whether the object is scanned at all. */
const SHORT_BYTES: usize = 32;

/** It reads the whole word back, so a reference that is written in pieces is seen when its last piece is. */
export function shadeSlot(address: usize): void {
  const slot = address & ~3;
  const word = load<usize>(slot);
  if (isSurveyed(word) || tracer.inspector) markFrom(word, slot, Source.Conservative);
}

/** The write barrier for a range. */
export function wrote(start: usize, bytes: usize): void {
  if (!load<bool>(barrierIsOn) || !bytes) return;
  const group = bytes > SHORT_BYTES ? groupOf(start) : null;
  if (group && !group.description) return;
  for (let slot = start & ~3; slot < start + bytes; slot += 4) shadeSlot(slot);
}
