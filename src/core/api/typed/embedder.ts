// What the core asks of the typed heap. The build binds `#embedder` to this file.

import { blockAt } from '../../blocks/block';
import { Event } from '../../collectors/events';
import { collector } from '../../collectors/state';
import { isRecording, record } from '../../recording/recorder';
import { Record } from '../../recording/records';
import { tally } from '../../spaces/tally';
import { collected } from './host';
import { FOR_HOST, requireStack } from './stack';

export { markRoots, markStackRoots } from './roots';
export { ownDescription, traceDescribed, tracePart } from './tracing';

export const PACES_FOR_C: bool = false;

export function notify(event: Event): void {
  if (event !== Event.End) return;
  collected(collector.isMinor, <f64>tally.reclaimed, <f64>tally.occupied, <f64>collector.lastTime);
}

/** @inline */
export function allocated(object: usize): usize {
  if (isRecording() && object) record(Record.Sample, blockAt(object).bytes);
  return object;
}

export function wantsToStop(): bool {
  return false;
}

/** Once a heap is in use its collector is not marked as started, so this comes before all that may collect or grow the heap. */
export function start(): void {
  requireStack(FOR_HOST);
}

// JavaScript runs finalizers once the core has returned.
export function afterCollection(): void {}
export function chooseInspector(): void {}
export function heapGrew(): void {}
