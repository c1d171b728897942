// The remembered set: the old and static objects that may point to young ones. In a long array, cards say where.

import { VECTOR_BYTES, Vector } from '../../../blocks/vector';
import { isWhite } from '../../../spaces/objects';
import { isYoung } from '../../../spaces/young';
import { CLEAN } from '../objects';
import { cardTable } from '../program';
import { requireMemory } from './old';

export const CARD_SHIFT: usize = 9;

@unmanaged
export class Reference {
  object: usize;
}

export const remembered = changetype<Vector<Reference>>(memory.data(VECTOR_BYTES));

export function remember(object: usize): void {
  requireMemory(remembered.reserve(remembered.length + 1));
  remembered.push().object = object;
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
  for (let index = remembered.length; index-- > 0; ) {
    if (isWhite(remembered.at(index).object)) remembered.remove(index);
  }
}
