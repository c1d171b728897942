// Slots that other threads can reach. Values go to and from them through registers, since JavaScript's own accesses
// may tear, and a reference must be a root from the moment that it is read.

import { wrote } from '#collector';
import { copyNumber } from '../image/fields';
import { Content, Register, ROOT_REGISTER_BYTES } from '../layout';
import { FOR_CALLS, requireStack } from '../stack';
import { enter, leave } from './calls';
import { me } from './member';

/** Copies a slot to `Found` or `Number`. `content` is a `Content`, or a number of bytes. @inline */
export function fetch(slot: usize, content: i32): void {
  if (content >= 0) {
    if (content) copyNumber(me().register(Register.Number), slot, content);
    return;
  }
  const reference = atomic.load<usize>(slot);
  store<usize>(me().register(Register.Found), reference);
  if (content === Content.Weak && reference) store<usize>(me().register(Register.FoundWeakly), load<usize>(reference));
}

/** Both registers, or neither, as an ephemeron must not outlive its weak map. @inline */
export function setMade(object: usize, weakMap: usize): usize {
  store<usize>(me().register(Register.Made), object);
  store<usize>(me().register(Register.MadeFor), weakMap);
  return object;
}

/** What has been stored needs no register to keep it. @inline */
export function noteStored(reference: usize): void {
  if (load<usize>(me().register(Register.Made)) === reference) setMade(0, 0);
}

/** Copies `Given` to a slot. The caller runs the barrier. @inline */
export function deposit(slot: usize, content: i32): void {
  const given = me().register(Register.Given);
  if (content) copyNumber(slot, given, content < 0 ? 4 : content);
  if (content < 0) noteStored(load<usize>(given));
}

export function fetchField(slot: usize, content: i32): void {
  if (content < 0) {
    enter();
    fetch(slot, content);
    leave();
    return;
  }
  // A number is no business of the collector's, and its struct is pinned.
  const number = me().register(Register.Number);
  if (content === 4) store<u32>(number, atomic.load<u32>(slot));
  else if (content === 8) store<u64>(number, atomic.load<u64>(slot));
  else if (content === 2) store<u16>(number, atomic.load<u16>(slot));
  else store<u8>(number, atomic.load<u8>(slot));
}

/** It runs even for a number, so that nothing changes while an image is written. */
export function putField(slot: usize, content: i32): void {
  enter();
  deposit(slot, content);
  if (content < 0) wrote(slot, 4);
  leave();
}

export function storeReference(slot: usize, reference: usize): void {
  requireStack(FOR_CALLS);
  enter();
  store<usize>(slot, reference);
  wrote(slot, 4);
  noteStored(reference);
  leave();
}

/** Replaces a number by `Given` if it still has the bits of `Number`. */
export function swapField(slot: usize, bytes: usize): bool {
  const old = load<u64>(me().register(Register.Number));
  const given = load<u64>(me().register(Register.Given));
  enter();
  let isSwapped: bool;
  if (bytes === 8) isSwapped = atomic.cmpxchg<u64>(slot, old, given) === old;
  else if (bytes === 4) isSwapped = atomic.cmpxchg<u32>(slot, <u32>old, <u32>given) === <u32>old;
  else if (bytes === 2) isSwapped = atomic.cmpxchg<u16>(slot, <u16>old, <u16>given) === <u16>old;
  else isSwapped = atomic.cmpxchg<u8>(slot, <u8>old, <u8>given) === <u8>old;
  leave();
  return isSwapped;
}

/** Puts an object that something else keeps for now in `Made`. */
export function keep(object: usize): void {
  enter();
  setMade(object, 0);
  leave();
}

/** Returns once no collection is under way. Any later one sees what has been pinned. */
export function publishPins(): void {
  enter();
  leave();
}

/** Empties the registers that are roots. */
export function forget(): void {
  enter();
  memory.fill(me().register(Register.Made), 0, ROOT_REGISTER_BYTES);
  leave();
}
