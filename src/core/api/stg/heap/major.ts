// What the core's marking needs to know of STG: the roots, and how to scan an object. Survivors count as roots.

import { IS_PARALLEL } from '#capabilities';
import { isWhite } from '../../../spaces/objects';
import { isYoung, young } from '../../../spaces/young';
import { PROCEDURE } from '../../../tracing/description';
import { markFrom, Source } from '../../../tracing/mark';
import { segments } from '../../../tracing/mark-stack';
import { drain } from '../../../tracing/scan';
import { pruneSparks } from '../capabilities/sparks';
import { follow, Info, infoOf, sizeOf, TAG_MASK, Type } from '../objects';
import { youngStart } from '../program';
import { findDeadlocked, markThreadRoots } from '../threads/deadlock';
import { requireMemory } from './old';
import { forgetDead } from './remembered';
import { simplify } from './selectors';
import { Visitor, visitObject } from './slots';
import { forgetDeadNames } from './stable-names';
import { markStablePointers } from './stable-pointers';
import { markStatic, markStaticRoots, revertUnreached } from './statics';
import { killWeakPointers, traceWeakPointers } from './weak';

export const DESCRIPTION = PROCEDURE;

@unmanaged
class Marker extends Visitor {
  @inline slot(slot: usize): bool {
    let pointer = load<usize>(slot);
    if (!(pointer & TAG_MASK) && pointer >= young.end && mayBeReplaced(pointer)) {
      // Where the thunk leads to a young object, it is the thunk that is remembered.
      const simpler = simplify(pointer, false);
      if (!isYoung(simpler)) {
        pointer = simpler;
        store<usize>(slot, pointer);
      }
    }
    if (pointer >= young.end) markFrom(pointer, slot, Source.Exact);
    else if (pointer < youngStart) markStatic(pointer);
    return false;
  }

  @inline code(info: Info): void {
    if (info.statics) markStatic(info.statics);
  }
}

/** @inline */
function mayBeReplaced(thunk: usize): bool {
  return (load<usize>(thunk) & TAG_MASK) !== 0 || <Type>infoOf(thunk).type >= Type.Selector;
}

export function markSlot(slot: usize): void {
  changetype<Marker>(0).slot(slot);
}

/** For the old objects that the runtime's own tables hold. */
export function markObject(object: usize): void {
  markFrom(object, 0, Source.Exact);
}

/** @inline */
export function scanObject(object: usize): void {
  visitObject<Marker>(object);
}

/** Whether marking has reached what a pointer stands for. Young and static objects always count as alive. */
export function isAlive(pointer: usize): bool {
  return !isWhite(follow(pointer));
}

export function markRoots(): void {
  markStaticRoots();
  markStablePointers();
  markThreadRoots();
  for (let object = young.base; object < young.cursor; object += sizeOf(object, infoOf(object))) {
    visitObject<Marker>(object);
  }
}

/** Runs once marking is done. A deadlocked thread is revived before weak pointers die, since it may hold their keys. */
export function settleReferences(): void {
  traceWeakPointers();
  findDeadlocked();
  drain();
  traceWeakPointers();
  killWeakPointers();
  drain();
  // The mark stack's way of doing without memory does not cover static objects.
  requireMemory(segments.overflows === 0);
  if (IS_PARALLEL) pruneSparks(false);
  forgetDeadNames();
  revertUnreached();
  forgetDead();
}
