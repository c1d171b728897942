// Ephemerons: objects that keep a value alive for as long as both they and a key are reachable, the value's own
// references to the key not counting. One with no value is a weak reference. Once marking is done:
//
// 1. The values of the ephemerons that are marked, and whose keys are, are traced at the marker's full speed.
// 2. Each of the rest waits for the object that it lacks, and whatever marks that object wakes it. So each is looked at
//    no more than four times, in whatever order they depend on each other.
// 3. Those that still wait are emptied and forgotten. Owners are told of the ones that lost their keys.
//
// Every collection looks at every ephemeron, so stores into them need no barrier. Nothing that they name ever moves.

import { VECTOR_BYTES, Vector } from '../blocks/vector';
import { baseOf, isWhite } from '../spaces/objects';
import { holdInPlace } from '../spaces/planes';
import { tally } from '../spaces/tally';
import { markWord, Source, tracer } from '../tracing/mark';
import { drain } from '../tracing/scan';
import { install, Step } from '../tracing/steps';
import { ADDRESS_MAP_BYTES, AddressMap } from './address-map';

/** The start of a pointer-free object. Its owner may change `value` at any time, and retires it by zeroing `key`. */
@unmanaged
export class Ephemeron {
  key: usize;
  value: usize;
}

@unmanaged
class Registration {
  ephemeron: Ephemeron;
  /** In step 2, the next in the same list, as its index plus one; 0 ends the list. */
  next: u32;
}

@unmanaged
class Settlement {
  /** A function `(ephemeron) => void`, or 0. It runs while the key is still there, and must not allocate. */
  onBroken: u32;
  /** The list of those that have been woken. */
  woken: u32;
  /** The inspector that was in use before step 2. */
  inspector: u32;
}

export const ephemerons = changetype<Settlement>(memory.data(offsetof<Settlement>()));

const registered = changetype<Vector<Registration>>(memory.data(VECTOR_BYTES));

/** From a white object to the list of those that wait for it. */
const waiting = changetype<AddressMap>(memory.data(ADDRESS_MAP_BYTES));

/** Its key must be the start of an object. Returns false when memory is short. */
export function addEphemeron(ephemeron: Ephemeron): bool {
  install(Step.Ephemerons, pointerTo(settleEphemerons));
  if (!registered.reserve(registered.length + 1)) return false;
  registered.push().ephemeron = ephemeron;
  return true;
}

/** Whether the next to be added will take more memory. @inline */
export function ephemeronsMayGrow(): bool {
  return registered.length === registered.capacity;
}

/** The white object that keeps an ephemeron from marking its value, or 0. */
function lackOf(ephemeron: Ephemeron): usize {
  if (isWhite(changetype<usize>(ephemeron))) return changetype<usize>(ephemeron);
  return isWhite(ephemeron.key) ? ephemeron.key : 0;
}

/** @inline */
function isUnsettled(ephemeron: Ephemeron): bool {
  return ephemeron.value !== 0 && ephemeron.key !== 0 && isWhite(ephemeron.value);
}

/** Returns whether it marked any. */
function markReadyValues(): bool {
  let hasMarked = false;
  for (let index: u32 = 0; index < registered.length; index++) {
    const ephemeron = registered.at(index).ephemeron;
    if (!isUnsettled(ephemeron) || lackOf(ephemeron)) continue;
    markWord(ephemeron.value, Source.Stack);
    hasMarked = true;
  }
  drain();
  return hasMarked;
}

export function markAndWake(word: usize, slot: usize, source: Source): void {
  const entry = waiting.size && isWhite(word) ? waiting.find(baseOf(word)) : null;
  if (ephemerons.inspector) call_indirect<void>(ephemerons.inspector, word, slot, source);
  else markWord(word, source);
  if (!entry || isWhite(word)) return;
  for (let number = <u32>entry.value; number; ) {
    const registration = registered.at(number - 1);
    const next = registration.next;
    registration.next = ephemerons.woken;
    ephemerons.woken = number;
    number = next;
  }
  waiting.remove(entry);
}

/** Marks an ephemeron's value, or has it wait. Returns false when there is no memory for that. */
function examine(index: u32): bool {
  const registration = registered.at(index);
  const ephemeron = registration.ephemeron;
  if (!isUnsettled(ephemeron)) return true;
  const lack = lackOf(ephemeron);
  if (!lack) {
    markAndWake(ephemeron.value, 0, Source.Stack);
    return true;
  }
  let entry = waiting.find(lack);
  registration.next = entry ? <u32>entry.value : 0;
  if (!entry) entry = waiting.add(lack);
  if (entry) entry.value = index + 1;
  return entry !== null;
}

/** Step 2. Returns false when it may have missed some for want of memory. */
function markByWaking(): bool {
  let isWhole = true;
  ephemerons.inspector = tracer.inspector;
  tracer.inspector = pointerTo(markAndWake);
  for (let index: u32 = 0; index < registered.length; index++) if (!examine(index)) isWhole = false;
  for (drain(); ephemerons.woken; drain()) {
    const index = ephemerons.woken - 1;
    ephemerons.woken = registered.at(index).next;
    if (!examine(index)) isWhole = false;
  }
  tracer.inspector = ephemerons.inspector;
  waiting.clear();
  return isWhole;
}

function forgetDead(): void {
  for (let index = registered.length; index-- > 0; ) {
    const ephemeron = registered.at(index).ephemeron;
    const lack = lackOf(ephemeron);
    if (ephemeron.key && !lack) {
      holdInPlace(changetype<usize>(ephemeron));
      holdInPlace(ephemeron.key);
      holdInPlace(ephemeron.value);
      continue;
    }
    if (lack && lack === ephemeron.key && ephemerons.onBroken) call_indirect<void>(ephemerons.onBroken, ephemeron);
    // A finalizer may yet revive a white one, which must then lead nowhere.
    ephemeron.key = 0;
    ephemeron.value = 0;
    registered.remove(index);
  }
}

/** After a collection that was cut short at any point. The memory of `waiting` is lost. */
export function resetSettlement(): void {
  memory.fill(changetype<usize>(waiting), 0, ADDRESS_MAP_BYTES);
  ephemerons.woken = 0;
  tracer.inspector = 0;
}

export function settleEphemerons(): void {
  tally.rootBytes += <usize>registered.length * (offsetof<Registration>() + offsetof<Ephemeron>());
  if (markReadyValues() && !markByWaking()) while (markReadyValues());
  forgetDead();
}
