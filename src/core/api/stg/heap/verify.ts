// Checks after a collection that every pointer in every object leads to an object, with the right tag. It walks the
// spaces and traces nothing, so it shares no mistake with the collectors: what they missed now dangles.

import { checkBlocks } from '../../../blocks/check';
import { isAllocated } from '../../../spaces/objects';
import { retireHoles } from '../../../spaces/small';
import { objectAfter } from '../../../spaces/walk';
import { isYoung, young } from '../../../spaces/young';
import { fail } from '../../../system/console';
import { flushOutput } from '../console';
import { CLEAN, Info, infoOf, sizeOf, TAG_MASK, TOKEN, Type, untag, VALUE_TAG } from '../objects';
import { cafEnd, cafStart, staticEnd } from '../program';
import { SCANNED } from './old';
import { Visitor, visitObject } from './slots';
import { CAF_BYTES } from './statics';
import { firstWeakPointer, Weak } from './weak';

function check(isSound: bool, slot: usize, fault: usize): void {
  if (isSound) return;
  flushOutput();
  fail(text`ecru: verify: the slot at %p %s\n`, slot, fault);
}

function tagFor(info: Info): usize {
  const type = <Type>info.type;
  if (type === Type.Constructor) return min<usize>(<usize>info.tag + 1, TAG_MASK);
  const isThunk = (type >= Type.Thunk && type <= Type.BlackHole) || type === Type.Selector || type === Type.Indirection;
  return isThunk ? 0 : VALUE_TAG;
}

function checkSlot(slot: usize): void {
  const pointer = load<usize>(slot);
  if (pointer <= TOKEN) return;
  const object = untag(pointer);
  const isThere = object < staticEnd || (object >= young.base && object < young.cursor) || isAllocated(object);
  check(isThere, slot, text`points to freed memory`);
  const header = load<usize>(object);
  if (header & TAG_MASK) {
    check(pointer === object, slot, text`has a tag, and points to a thunk`);
    return;
  }
  check(header !== 0 && header < staticEnd && !(header & (CLEAN - 1)), slot, text`points to no object`);
  const type = <Type>infoOf(object).type;
  // The runtime's own links have no tags.
  if (type === Type.Thread || type === Type.Waiter || type === Type.Stack || type === Type.Vector) return;
  check(pointer - object === tagFor(infoOf(object)), slot, text`has the wrong tag`);
}

/** Returns whether the slot points to a young object. */
@unmanaged
class Checker extends Visitor {
  @inline slot(slot: usize): bool {
    checkSlot(slot);
    return isYoung(load<usize>(slot));
  }

  @inline code(_info: Info): void {}
}

function checkObject(object: usize): void {
  const header = load<usize>(object);
  const isClean = !(header & TAG_MASK) && infoOf(object).isMutable && (header & CLEAN) !== 0;
  const pointsToYoung = visitObject<Checker>(object);
  check(!(isClean && pointsToYoung), object, text`begins an object that is clean, and points to a young one`);
}

export function verifyHeap(): void {
  retireHoles();
  checkBlocks();
  const kinds: u32 = 1 << SCANNED;
  for (let object = objectAfter(0, false, kinds); object; object = objectAfter(object, false, kinds)) {
    checkObject(object);
  }
  for (let object = young.base; object < young.cursor; object += sizeOf(object, infoOf(object))) checkObject(object);
  for (let caf = cafStart; caf < cafEnd; caf += CAF_BYTES) checkObject(caf);
  for (let weak = firstWeakPointer(); weak; weak = (<Weak>weak).next) checkObject(changetype<usize>(weak));
}
