// Finalization. Once marking is done:
//
// 1. What each unreachable, ordered object leads to is marked, so that it is finalized in a later collection.
// 2. The objects that are still white join the queue, and are marked with all that they lead to.
// 3. Those that asked to wait until nothing else can reach them go back if step 2 reached them.
//
// The embedder takes finalizers from the queue and runs them, outside the collection.

import { finalizerQueued, foundFinalizerCycle } from '#embedder';
import { IS_INCREMENTAL } from '#features';
import { Block } from '../blocks/block';
import { VECTOR_BYTES, Vector } from '../blocks/vector';
import { clearBit, setBit } from '../spaces/bitmap';
import { cellAt, cellIndex, groupOf, isWhite } from '../spaces/objects';
import { holdInPlace } from '../spaces/planes';
import { tally } from '../spaces/tally';
import { markAmbiguous, tracer } from '../tracing/mark';
import { drain, scan } from '../tracing/scan';
import { install, Step } from '../tracing/steps';
import { ADDRESS_MAP_BYTES, AddressMap, Entry } from './address-map';
import { beginWaiting, endWaiting } from './waiting';

export enum Order {
  /** Before everything that the object leads to. An object in a cycle is never finalized. */
  Topological,
  /** The same, but its pointers to itself do not count. */
  IgnoreSelf,
  None,
  /** After every other finalizer that can reach it. */
  Unreachable,
}

/** The slot that marking is told of when it is a finalizer that keeps an object. */
export const FINALIZER_SLOT: usize = 1;

/** From each object to its `procedure`, that procedure's data in `value`, and its order in `extra`. */
export const finalizers = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));

/** It always has room for every registered finalizer, because a collection must not fail. */
export const queue = changetype<Vector<Entry>>(memory.data(VECTOR_BYTES));

/** Returns the new entry for an object that has none, or null when memory is short. */
export function addFinalizer(object: usize): Entry | null {
  install(Step.FinalizerRoots, pointerTo(markFinalizerRoots));
  install(Step.FinalizerData, pointerTo(markFinalizerData));
  install(Step.Finalizers, pointerTo(findFinalizable));
  return queue.reserve(queue.length + finalizers.size + 1) ? finalizers.add(object) : null;
}

/** @inline */
function copyEntry(to: Entry, from: Entry): void {
  to.key = from.key;
  to.value = from.value;
  to.procedure = from.procedure;
  to.extra = from.extra;
}

export function enqueue(entry: Entry): void {
  copyEntry(queue.push(), entry);
  finalizers.remove(entry);
}

/** Marks the data of the finalizers whose objects are marked. An inspector sees the data of all of them. */
function markData(): void {
  for (let index: u32 = 0; index < finalizers.size; index++) {
    const entry = finalizers.at(index);
    holdInPlace(entry.key);
    if (entry.value && (tracer.inspector || !isWhite(entry.key))) markAmbiguous(entry.value, FINALIZER_SLOT);
  }
}

/** Every finalizer's data is a root, but that of an unreachable object is marked last, to be counted as waiting. */
export function markFinalizerData(): void {
  markData();
  drain();
  beginWaiting();
  markData();
  endWaiting();
}

export function markFinalizerRoots(): void {
  // `markFinalizerData` is too late for marking in steps, and a walk over the roots does not call it.
  if (IS_INCREMENTAL || tracer.inspector) markData();
  for (let index: u32 = 0; index < queue.length; index++) {
    markAmbiguous(queue.at(index).key, FINALIZER_SLOT);
    markAmbiguous(queue.at(index).value, FINALIZER_SLOT);
  }
}

/** Marks what a white object leads to. It is marked itself only if that leads back to it. */
function markBehind(address: usize, ignoresSelf: bool): void {
  const group = changetype<Block>(groupOf(address));
  const cell = cellIndex(group, address);
  if (ignoresSelf) clearBit(group.white, cell);
  scan(cellAt(group, cell), group.description);
  if (ignoresSelf) setBit(group.white, cell);
  drain();
}

function markOrdered(): void {
  for (let index = finalizers.size; index-- > 0; ) {
    const object = finalizers.at(index).key;
    const order = <Order>finalizers.at(index).extra;
    if (order === Order.None || !isWhite(object)) continue;
    markBehind(object, order === Order.IgnoreSelf);
    if (!isWhite(object)) foundFinalizerCycle(object);
  }
}

/** Marks the queue from `first` on. The caller drains. */
function reviveQueued(first: u32): void {
  for (let index = first; index < queue.length; index++) {
    if (<Order>queue.at(index).extra !== Order.Unreachable) markAmbiguous(queue.at(index).key, FINALIZER_SLOT);
  }
  drain();
  for (let index = queue.length; index-- > first; ) {
    const entry = queue.at(index);
    if (<Order>entry.extra !== Order.Unreachable || isWhite(entry.key)) continue;
    // The map had room for it a moment ago.
    copyEntry(changetype<Entry>(finalizers.add(entry.key)), entry);
    queue.remove(index);
  }
  for (let index = first; index < queue.length; index++) {
    markAmbiguous(queue.at(index).key, FINALIZER_SLOT);
    finalizerQueued(queue.at(index).key);
  }
}

export function findFinalizable(): void {
  beginWaiting();
  markOrdered();
  const first = queue.length;
  for (let index = finalizers.size; index-- > 0; ) {
    if (isWhite(finalizers.at(index).key)) enqueue(finalizers.at(index));
  }
  reviveQueued(first);
  endWaiting();
  tally.tableBytes += <usize>finalizers.size * offsetof<Entry>();
}
