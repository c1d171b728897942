// Weak pointers. One keeps its value and its finalizer alive only while its key is alive. A minor collection takes all
// three for ordinary pointers; marking does not scan a weak pointer at all.

import { VECTOR_BYTES, Vector } from '../../../blocks/vector';
import { drain } from '../../../tracing/scan';
import { runFinalizer } from '../closures';
import { Type, untag, VALUE_TAG } from '../objects';
import { createThread } from '../threads/thread';
import { isAlive, markObject, markSlot } from './major';
import { allocateOpaque, requireMemory } from './old';
import { noteWrite, Reference } from './remembered';

export const WEAK_POINTERS: usize = 3;

@unmanaged
export class Weak {
  header: usize;
  /** Null once it is dead. */
  key: usize;
  value: usize;
  finalizer: usize;
  next: Weak | null;
  /** The collection under way has found the key alive. */
  isTraced: bool;
}

const first = memory.data(4);

/** Finalizers that the last collection found due. They get their threads before the next. */
const due = changetype<Vector<Reference>>(memory.data(VECTOR_BYTES));

/** @inline */
export function firstWeakPointer(): Weak | null {
  return load<Weak | null>(first);
}

/** `finalizer` may be null. */
export function makeWeak(key: usize, value: usize, finalizer: usize): usize {
  const weak = changetype<Weak>(allocateOpaque(Type.Weak, offsetof<Weak>()));
  weak.key = key;
  weak.value = value;
  weak.finalizer = finalizer;
  weak.isTraced = false;
  weak.next = firstWeakPointer();
  store<Weak>(first, weak);
  noteWrite(changetype<usize>(weak));
  return changetype<usize>(weak) + VALUE_TAG;
}

/** Kills it, and returns its finalizer or null. */
export function finalizeWeak(pointer: usize): usize {
  const weak = changetype<Weak>(untag(pointer));
  const finalizer = weak.finalizer;
  weak.key = 0;
  weak.value = 0;
  weak.finalizer = 0;
  return finalizer;
}

/** Marks from the weak pointers whose keys are alive, until no more keys come alive. */
export function traceWeakPointers(): void {
  for (let hasTraced = true; hasTraced; ) {
    hasTraced = false;
    for (let weak = firstWeakPointer(); weak; weak = (<Weak>weak).next) {
      if (weak.isTraced || !weak.key || !isAlive(weak.key)) continue;
      weak.isTraced = true;
      hasTraced = true;
      markObject(changetype<usize>(weak));
      for (let index: usize = 1; index <= WEAK_POINTERS; index++) markSlot(changetype<usize>(weak) + 4 * index);
      drain();
    }
  }
}

/** Kills the others, and marks their finalizers without draining. */
export function killWeakPointers(): void {
  let link = first;
  for (let weak = firstWeakPointer(); weak; weak = (<Weak>weak).next) {
    if (weak.isTraced) {
      weak.isTraced = false;
      store<Weak>(link, weak);
      link = changetype<usize>(weak) + offsetof<Weak>('next');
      continue;
    }
    markSlot(changetype<usize>(weak) + offsetof<Weak>('finalizer'));
    const finalizer = finalizeWeak(changetype<usize>(weak));
    if (!finalizer) continue;
    requireMemory(due.reserve(due.length + 1));
    due.push().object = finalizer;
  }
  store<usize>(link, 0);
}

export function startFinalizers(): void {
  for (let index: u32 = 0; index < due.length; index++) createThread(runFinalizer, due.at(index).object);
  due.length = 0;
}
