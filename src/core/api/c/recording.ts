// Shows a host the roots and the objects of a C program. The host keeps the marks and the queue, so a walk needs almost
// none of the program's memory, and leaves a cycle that is under way as it was.

import { IS_INCREMENTAL } from '#features';
import { Block } from '../../blocks/block';
import { collectNow } from '../../collectors/allocate';
import { cycle, Phase } from '../../collectors/incremental/phases';
import { collector, Goal } from '../../collectors/state';
import { isRecording, record } from '../../recording/recorder';
import { CONSERVATIVE_REFERENCE, INTERIOR_REFERENCE, Record, Roots } from '../../recording/records';
import { siteOf } from '../../recording/sites';
import { POINTER_FREE_UNCOLLECTABLE, UNCOLLECTABLE } from '../../spaces/kinds';
import { isCredible } from '../../spaces/notes';
import { baseOf, groupOf, isAllocated, isWhite } from '../../spaces/objects';
import { retireHoles } from '../../spaces/small';
import { tally } from '../../spaces/tally';
import { objectAfter } from '../../spaces/walk';
import { markSlots, Source, tracer } from '../../tracing/mark';
import { exchangeMarkStacks, markStack, startMarkStack } from '../../tracing/mark-stack';
import { drain, scan } from '../../tracing/scan';
import { runStep, Step } from '../../tracing/steps';
import { HEADER_BYTES, headerOf } from './debug/header';
import { markHandles } from './handles';
import { isValidOffset, rules } from './inspector';
import { spillTop, stackHigh, stackLow, stackPointer } from './program';
import { markRoots, markStacks } from './roots';

/** Whether a word points into an object that no collection has yet found dead. */
export function isLive(word: usize): bool {
  return collector.isStarted && isAllocated(word) && !(IS_INCREMENTAL && cycle.phase === Phase.Sweep && isWhite(word));
}

function recordWord(word: usize, slot: usize, source: Source): void {
  if (!isLive(word)) return;
  const object = baseOf(word);
  const offset = word - object;
  if (source !== Source.Stack && !isValidOffset(offset)) return;
  if (source === Source.Conservative && !isCredible(word)) return;
  const interior = offset && offset !== HEADER_BYTES ? INTERIOR_REFERENCE : 0;
  record(Record.Reference, object, slot, source === Source.Exact ? 0 : CONSERVATIVE_REFERENCE | interior);
}

export function recordSlot(word: usize, slot: usize, source: Source): void {
  recordWord(word, slot, source);
  const address = (word & ~rules.tagBits) << rules.shift;
  if (address !== word) recordWord(address, slot, source);
}

function showRoots(hasTrapped: bool): void {
  retireHoles();
  record(Record.Roots, Roots.Static);
  markRoots();
  drain();
  record(Record.Roots, Roots.Stack);
  if (hasTrapped) {
    // Spill frames are in order only at a call that may collect.
    markSlots(stackLow, spillTop());
    markSlots(max(stackPointer(), stackLow) & ~3, stackHigh);
  } else {
    markStacks();
    drain();
  }
  record(Record.Roots, Roots.Handles);
  markHandles();
  record(Record.Roots, Roots.Toggles);
  runStep(Step.ToggleRoots);
  record(Record.Roots, Roots.Finalizers);
  runStep(Step.FinalizerRoots);
  record(Record.Roots, Roots.Uncollectable);
  const kinds = (1 << UNCOLLECTABLE) | (1 << POINTER_FREE_UNCOLLECTABLE);
  for (let object = objectAfter(0, false, kinds); object; object = objectAfter(object, false, kinds)) {
    record(Record.Reference, object);
  }
}

/** Shows an object, or the roots if it is 0. Returns false when memory is short. */
export function recordObject(object: usize, hasTrapped: bool): bool {
  if (!collector.isStarted) return true;
  const inspector = tracer.inspector;
  const rootBytes = tally.rootBytes;
  const wasTracing = collector.isTracing;
  tracer.inspector = pointerTo(recordSlot);
  collector.isTracing = true;
  collector.busy++;
  exchangeMarkStacks();
  const hasRoom = markStack.base !== 0 || startMarkStack();
  if (hasRoom && object) {
    const group = changetype<Block>(groupOf(object));
    record(Record.Object, group.cellBytes, siteOf(object), group.kind);
    const header = headerOf(object);
    if (header && header.line) record(Record.Place, header.file, header.line);
    scan(object, group.description);
    drain();
  } else if (hasRoom) {
    showRoots(hasTrapped);
  }
  exchangeMarkStacks();
  collector.busy--;
  collector.isTracing = wasTracing;
  tally.rootBytes = rootBytes;
  tracer.inspector = inspector;
  return hasRoom;
}

/** That it may collect is also what makes the link pass write down the callers' references. */
export function ecru_snapshot(): void {
  if (!isRecording() || collector.busy) return;
  collectNow(Goal.Full);
  record(Record.SnapshotWanted);
}
