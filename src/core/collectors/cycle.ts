// The steps of a collection that all collectors share.

import { isChecked, onWhiteFreed } from '#checker';
import { chooseInspector, markRoots, markStackRoots, notify, wantsToStop } from '#embedder';
import { HAS_THREADS, startWorld, stopWorld } from '#threads';
import { reconsiderAvoided } from '../blocks/allocator';
import { beginSurvey } from '../blocks/blacklist';
import { Block } from '../blocks/block';
import { firstGroup, groupAfter } from '../blocks/megablocks';
import { record } from '../recording/recorder';
import { Activity, Record } from '../recording/records';
import { settings } from '../settings';
import { clearBitmap, copyBitmap } from '../spaces/bitmap';
import { kindAt } from '../spaces/kinds';
import { retireHoles } from '../spaces/small';
import { tally } from '../spaces/tally';
import { drain, pushMarked } from '../tracing/scan';
import { runStep, runSteps, Step } from '../tracing/steps';
import { Event } from './events';
import { forgetWaiting, settleLiveData } from './pacer';
import { collector, countPause } from './state';

export function whitenAll(): void {
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) {
    if (group.holdsObjects) copyBitmap(group.white, group.allocated);
  }
}

/** Uncollectable objects are roots. @inline */
export function markIfUncollectable(group: Block): void {
  if (!group.holdsObjects || !kindAt(group.kind).uncollectable) return;
  clearBitmap(group.white);
  pushMarked(group);
}

export function markUncollectable(): void {
  if (!tally.hasUncollectable) return;
  for (let group = firstGroup(); group; group = groupAfter(<Block>group)) markIfUncollectable(group);
}

/** From here on, new objects are black. Holes must have been retired. */
export function beginTracing(): void {
  record(Record.Activity, Activity.Roots);
  tally.allocatesBlack = true;
  collector.isTracing = true;
  beginSurvey();
  chooseInspector();
  markRoots();
}

/** The roots that no write barrier watches. */
export function markUnwatchedRoots(): void {
  markStackRoots();
  runSteps(Step.ToggleRoots, Step.FinalizerRoots);
}

/** Stops the world until `endCollection`. Returns false when the embedder wants the collection given up. */
export function announceStart(): bool {
  notify(Event.Start);
  if (HAS_THREADS) {
    notify(Event.PreStopWorld);
    stopWorld();
    notify(Event.PostStopWorld);
  }
  if (wantsToStop()) return false;
  notify(Event.MarkStart);
  record(Record.Activity, Activity.Unmark);
  return true;
}

/** Marks from the remaining roots. Returns false when the embedder wants the collection given up. */
export function finishMarking(): bool {
  markUnwatchedRoots();
  record(Record.Activity, Activity.Mark);
  runStep(Step.HideNoise);
  drain();
  runStep(Step.ShowNoise);
  return !wantsToStop();
}

/** Clears weak references and revives objects with finalizers. What is white afterwards is garbage. */
export function settleWeakReferences(): void {
  record(Record.Activity, Activity.Weak);
  notify(Event.MarkEnd);
  settings.collections++;
  forgetWaiting();
  runSteps(Step.FinalizerData, Step.Disclaim);
  notify(Event.ReclaimStart);
  runSteps(Step.DebugChecks, Step.Noise);
  // Callbacks may have allocated, and sweeping wants the bitmaps to show only objects.
  retireHoles();
  record(Record.Activity, Activity.Sweep);
  if (isChecked) onWhiteFreed(false);
}

/** Ends the last pause of a collection, whether it was completed or given up. */
export function endCollection(began: u64, isComplete: bool): void {
  tally.allocatesBlack = false;
  collector.isTracing = false;
  if (HAS_THREADS) {
    notify(Event.PreStartWorld);
    startWorld();
    notify(Event.PostStartWorld);
  }
  countPause(began);
  if (isComplete) record(Record.Collected, usize(collector.isMinor));
  record(Record.PauseEnd);
  if (isComplete) {
    collector.lastTime = collector.currentTime;
    settleLiveData();
    reconsiderAvoided();
    notify(Event.ReclaimEnd);
    notify(Event.End);
  }
  collector.currentTime = 0;
  collector.busy--;
}
