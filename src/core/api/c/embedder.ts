// What the core asks of the C interface. The build binds `#embedder` to this file.

import { IS_INCREMENTAL } from '#features';
import { HAS_THREADS } from '#threads';
import { heapBytes } from '../../blocks/allocator';
import { checkBlocks } from '../../blocks/check';
import { Event } from '../../collectors/events';
import { collector } from '../../collectors/state';
import { settings } from '../../settings';
import { provideTables } from '../../spaces/notes';
import { runStep, Step } from '../../tracing/steps';
import { callbacks, warn } from './callbacks';
import { reportLeaks } from './debug/leaks';
import { GC_dump } from './dump';
import { logAllocation, logCollection } from './log';
import { options } from './options';
import { logRoots } from './root-log';
import { notifyOfThreads } from './threads/interface';
import { releaseOutput } from './threads/output';

export { chooseInspector } from './inspector';
export { isTraced, ownDescription, traceDescribed, tracePart } from './procedures';
export { markRoots, markStackRoots } from './roots';
export { start } from './start';

/**
 * Turns on the pacing that programs for libgc count on: finalizers bring collections forward, thresholds follow the live
 * data and not the heap's size, and a heap that creeps up to its limit fails early.
 */
export const PACES_FOR_C: bool = true;

export function notify(event: Event): void {
  if (HAS_THREADS) {
    if (event === Event.PreStartWorld) provideTables();
    releaseOutput();
    notifyOfThreads(event);
  }
  if (callbacks.onEvent) call_indirect<void>(callbacks.onEvent, event);
  if (event === Event.Start && callbacks.onStart) call_indirect<void>(callbacks.onStart);
  if (event === Event.ReclaimStart && settings.findLeak) reportLeaks();
  if (event !== Event.End) return;
  logCollection();
  logRoots();
  if (HAS_THREADS) releaseOutput();
  if (options.dumpsRegularly) GC_dump();
  if (collector.stress) checkBlocks();
}

export function wantsToStop(): bool {
  const stop = callbacks.stopThisOne ? callbacks.stopThisOne : callbacks.stop;
  return stop !== 0 && call_indirect<i32>(stop) !== 0;
}

export function afterCollection(): void {
  callbacks.stopThisOne = 0;
  runStep(Step.Finalization);
}

/** Sees, and returns, each object that takes the slow path. @inline */
export function allocated(object: usize): usize {
  if (HAS_THREADS) provideTables();
  if (IS_INCREMENTAL && options.logsAllocations && object) logAllocation(object);
  return object;
}

export function heapGrew(): void {
  if (!settings.onHeapResize) return;
  collector.busy++;
  call_indirect<void>(settings.onHeapResize, heapBytes());
  collector.busy--;
}

export function foundFinalizerCycle(object: usize): void {
  warn(text`GC Warning: Finalization cycle involving %p\n`, object);
}

export function finalizerQueued(object: usize): void {
  if (callbacks.onFinalizerQueued) call_indirect<void>(callbacks.onFinalizerQueued, object);
}
