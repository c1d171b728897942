// The remembered set: the old and static objects that may point to young ones. In a long array, cards say where.

import { Vector } from '../../../blocks/vector';
import { isWhite } from '../../../spaces/objects';
import { isYoung } from '../../../spaces/young';
import { capabilityAt, capabilityCount } from '../capabilities/all';
import { lockRuntime, unlockRuntime } from '../capabilities/lock';
import { Capability, capability } from '../capability';
import { CLEAN } from '../objects';
import { cardTable } from '../program';
import { requireMemory } from './old';

export const CARD_SHIFT: usize = 9;

@unmanaged
export class Reference {
  object: usize;
}

/** Each capability has one. Two may both come to hold an object, which does no harm. @inline */
export function rememberedSet(owner: Capability = capability): Vector<Reference> {
  return changetype<Vector<Reference>>(changetype<usize>(owner) + offsetof<Capability>('rememberedStart'));
}

export function remember(object: usize): void {
  const remembered = rememberedSet();
  if (remembered.length === remembered.capacity) {
    lockRuntime();
    requireMemory(remembered.reserve(remembered.length + 1));
    unlockRuntime();
  }
  remembered.push().object = object;
}

/** The capability that collects takes over what the others have remembered. */
export function gatherRemembered(): void {
  for (let number: u32 = 0; number < capabilityCount(); number++) {
    const theirs = rememberedSet(capabilityAt(number));
    while (number !== capability.number && theirs.length) remember(theirs.at(--theirs.length).object);
  }
}

/** The barrier for a thunk that now leads to `target`. @inline */
export function noteUpdate(thunk: usize, target: usize): void {
  if (!isYoung(thunk) && isYoung(target)) remember(thunk);
}

/** The same for compiled code, which has found the thunk old. */
export function rememberUpdate(thunk: usize): void {
  if (isYoung(load<usize>(thunk))) remember(thunk);
}

/** The slow path of the barrier for a mutable object. */
export function soil(object: usize): void {
  store<usize>(object, load<usize>(object) & ~CLEAN);
  remember(object);
}

/** The barrier for a mutable object. @inline */
export function noteWrite(object: usize): void {
  if (load<usize>(object) & CLEAN) soil(object);
}

/** @inline */
export function cardOf(slot: usize): usize {
  return cardTable + (slot >> CARD_SHIFT);
}

/** The barrier for `bytes` of an array's slots. */
export function noteWrites(array: usize, start: usize, bytes: usize): void {
  if (!bytes || isYoung(array)) return;
  for (let card = cardOf(start); card <= cardOf(start + bytes - 1); card++) store<u8>(card, 1);
  noteWrite(array);
}

/** Drops what the major collection under way is about to free. */
export function forgetDead(): void {
  const remembered = rememberedSet();
  for (let index = remembered.length; index-- > 0; ) {
    if (isWhite(remembered.at(index).object)) remembered.remove(index);
  }
}
