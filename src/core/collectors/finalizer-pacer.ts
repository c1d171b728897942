// A small object with a finalizer may stand for a file, or for a megabyte from malloc. So each new finalizer counts as
// if `bytesEach` had been allocated, and brings the next collection forward.

import { IS_GENERATIONAL, IS_INCREMENTAL } from '#features';
import { retireHoles } from '../spaces/small';
import { finalizers, queue } from '../weak/finalizers';
import { generations } from './generational/generations';
import { cycle, Phase } from './incremental/phases';
import { allocatedForGood, headroom, requestedRoom } from './pacer';
import { collector, mayCollect } from './state';

/**
 * A nearly empty heap has the headroom of a few finalizers. This is that of about 200: far below the usual limit of 1,024
 * files, and enough to pay for a collection.
 */
const LEAST_WEIGHT: u64 = 2 << 20;

/**
 * A collection visits every finalizer, so the new ones must be a share of the old for the time to stay linear: an eighth,
 * or a half if the last collection found nothing to finalize.
 */
const SHARE_SHIFT: u32 = 3;
const FRUITLESS_SHARE_SHIFT: u32 = 1;

/** A step of an incremental cycle scans about four times this, so a cycle adds a third to the finalizers that wait. */
const STEP_WEIGHT: u64 = 64 * 1024;

@unmanaged
class FinalizerPacer {
  /** 0 turns all of this off. */
  bytesEach: usize;
  /** How many finalizers the last collection left, and the last one of the whole heap. */
  left: u32;
  leftByWhole: u32;
  /** Those registered since the last step that they asked for. */
  sinceStep: u32;
  wasFruitless: bool;
}

/** It starts with the `bytesEach` of libgc. */
export const finalizerPacer = changetype<FinalizerPacer>(memory.data<u32>([10000, 0, 0, 0, 0]));

/** Whether the finalizers beyond the first `old` are worth a collection, `allocated` bytes after the last. */
function areEnough(old: u32, allocated: u64): bool {
  const added = finalizers.size - min(old, finalizers.size);
  if (added < old >> (finalizerPacer.wasFruitless ? FRUITLESS_SHARE_SHIFT : SHARE_SHIFT)) return false;
  const weight = <u64>added * finalizerPacer.bytesEach;
  const room = max(max(headroom(), requestedRoom()), IS_GENERATIONAL ? <u64>generations.suggestedBytes >> 1 : 0);
  return weight > (allocated >= room ? allocated : max(room, LEAST_WEIGHT));
}

/** Comes after each new finalizer. It leaves the collection to the next allocation, where programs expect one. */
export function countFinalizer(): void {
  // The program may have removed some.
  finalizerPacer.left = min(finalizerPacer.left, finalizers.size);
  finalizerPacer.leftByWhole = min(finalizerPacer.leftByWhole, finalizers.size);
  if (collector.isUrged || collector.isManual || !mayCollect()) return;
  const isDue =
    IS_INCREMENTAL && cycle.phase !== Phase.Allocate
      ? <u64>++finalizerPacer.sinceStep * finalizerPacer.bytesEach >= STEP_WEIGHT
      : areEnough(finalizerPacer.left, allocatedForGood());
  if (!isDue) return;
  finalizerPacer.sinceStep = 0;
  collector.isUrged = true;
  // A hole may have room for hundreds more.
  retireHoles();
}

/** Comes after each collection, before its finalizers run. */
export function countFinalizersLeft(): void {
  finalizerPacer.left = finalizers.size;
  // A minor collection cannot tell that no old object has died.
  if (queue.length || !collector.isMinor) finalizerPacer.wasFruitless = !queue.length;
  if (!collector.isMinor) finalizerPacer.leftByWhole = finalizers.size;
  // Handles that live long enough to be promoted are too small to make a major collection due.
  else if (areEnough(finalizerPacer.leftByWhole, 0)) collector.needsFull = true;
}
