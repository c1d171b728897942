// Counts the objects that are kept only for finalizers and disclaim procedures, so that the pacer can tell them from
// live ones. An inspector does it, which costs in proportion to those objects and not to the heap.

import { Block } from '../blocks/block';
import { groupOf, isWhite } from '../spaces/objects';
import { tally } from '../spaces/tally';
import { markWord, Source, tracer } from '../tracing/mark';
import { drain } from '../tracing/scan';

/** The inspector that was in use before counting began. */
const outerInspector = memory.data(4);

export function markWaiting(word: usize, slot: usize, source: Source): void {
  const wasWhite = isWhite(word);
  if (load<u32>(outerInspector)) call_indirect<void>(load<u32>(outerInspector), word, slot, source);
  else markWord(word, source);
  if (!wasWhite || isWhite(word)) return;
  const group = changetype<Block>(groupOf(word));
  tally.waitingObjects++;
  if (group.description) tally.waitingScanned += group.cellBytes;
  else tally.waitingPointerFree += group.cellBytes;
}

/** Counts all that is marked until `endWaiting`. Whatever the program can reach must have been marked. */
export function beginWaiting(): void {
  store<u32>(outerInspector, tracer.inspector);
  tracer.inspector = pointerTo(markWaiting);
}

export function endWaiting(): void {
  drain();
  tracer.inspector = load<u32>(outerInspector);
}
