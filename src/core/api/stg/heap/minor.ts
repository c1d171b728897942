// A minor collection, which copies what is alive out of the young space:
//
// 1. The remembered objects are scanned. Threads and their stacks are old, so there are no other roots.
// 2. The copies are scanned until none is left: survivors in order, and promoted objects from a list that runs
//    through their originals.
// 3. Each old object that still points to a young one stays in the remembered set, or joins it.

import { IS_PARALLEL } from '#capabilities';
import { POINTER_FREE } from '../../../spaces/kinds';
import { LARGE_BYTES } from '../../../spaces/size-classes';
import { flip, isCondemned, isYoung, young } from '../../../spaces/young';
import { pruneSparks } from '../capabilities/sparks';
import { CLEAN, ELEMENTS, Info, infoOf, isForward, lengthOf, sizeOf, TAG_MASK, Type, untag } from '../objects';
import { allocateCell, SCANNED } from './old';
import { CARD_SHIFT, cardOf, gatherRemembered, remember, rememberedSet } from './remembered';
import { simplify } from './selectors';
import { sharedValue } from './shared-values';
import { Visitor, visitObject, visitRange } from './slots';
import { renameMoved } from './stable-names';

export enum Promotion {
  /** What has survived before, and what an old object that cannot change points to. */
  Usual,
  /**
   * A dead old thunk keeps the stream that grew from it, whose end is then promoted and does the same. With the end
   * left young, a major collection breaks that chain.
   */
  Nothing,
  Everything,
}

@unmanaged
class Minor {
  /** Objects in this range are copied to the survivor area, and the others are promoted. */
  keptStart: usize;
  keptBytes: usize;
  /** What `keptBytes` is for the referents of mutable objects and survivors, and of the other old objects. */
  usualBytes: usize;
  eagerBytes: usize;
  /** The original of the last promoted object that is not yet scanned. Its second word leads to the one before. */
  promoted: usize;
}

const minor = changetype<Minor>(memory.data(offsetof<Minor>()));

/** Every destination has room for 16 bytes. @inline */
function copyObject(to: usize, from: usize, bytes: usize): void {
  v128.store(to, v128.load(from));
  if (bytes <= 16) return;
  const last = bytes - 16;
  for (let at: usize = 16; at < last; at += 16) v128.store(to + at, v128.load(from + at));
  v128.store(to + last, v128.load(from + last));
}

/** Copies the object at a condemned pointer, unless that has been done, and returns what is to replace the pointer. */
export function evacuate(pointer: usize): usize {
  let object = untag(pointer);
  let info = infoOf(object);
  let bytes: usize = 0;
  while (true) {
    let next = changetype<usize>(info);
    if (!isForward(next)) {
      const type = <Type>info.type;
      bytes = info.bytes;
      if (type < Type.Int) break;
      if (type >= Type.Array) {
        bytes = sizeOf(object, info);
        break;
      }
      next = type <= Type.Char ? sharedValue(object, info) : simplify(pointer, true);
      if (!next || next === pointer) break;
    }
    if (!isCondemned(next)) return next;
    pointer = next;
    object = untag(pointer);
    info = infoOf(object);
  }

  let copy = young.cursor;
  if (object - minor.keptStart < minor.keptBytes && copy + bytes <= young.limit) {
    young.cursor = copy + bytes;
    copyObject(copy, object, bytes);
  } else {
    // A thunk with no pointers gains one when it is updated.
    const isOpaque = !info.pointers && !info.statics && !info.isMutable && (pointer & TAG_MASK) !== 0;
    copy = allocateCell(bytes, isOpaque ? POINTER_FREE : SCANNED);
    copyObject(copy, object, bytes);
    if (info.pointers || info.isMutable) {
      store<usize>(object, minor.promoted, 4);
      minor.promoted = object;
    }
  }
  copy += pointer & TAG_MASK;
  store<usize>(object, copy);
  return copy;
}

/** Returns whether the slot points to a young object afterwards. */
@unmanaged
class Copier extends Visitor {
  @inline slot(slot: usize): bool {
    let pointer = load<usize>(slot);
    if (isCondemned(pointer)) {
      pointer = evacuate(pointer);
      store<usize>(slot, pointer);
    }
    return isYoung(pointer);
  }

  @inline code(_info: Info): void {}
}

/** A long array has blocks, and so cards, of its own. */
function scanCards(array: usize): bool {
  const start = array + ELEMENTS;
  const end = start + (lengthOf(array) << 2);
  let pointsToYoung = false;
  for (let card = cardOf(start); card <= cardOf(end - 1); card++) {
    if (!(card & 7) && !load<u64>(card)) card += 7;
    if (!load<u8>(card)) continue;
    const first = (card - cardOf(0)) << CARD_SHIFT;
    const isStillYoung = visitRange<Copier>(max(first, start), min(first + (1 << CARD_SHIFT), end));
    store<bool>(card, isStillYoung);
    if (isStillYoung) pointsToYoung = true;
  }
  return pointsToYoung;
}

/** Returns whether the object belongs in the remembered set. */
function scanOld(object: usize): bool {
  const header = load<usize>(object);
  const info = changetype<Info>(header);
  const isMutable = !(header & TAG_MASK) && info.isMutable;
  const type = isMutable ? <Type>info.type : Type.FrozenArray;
  minor.keptBytes = type === Type.FrozenArray ? minor.eagerBytes : minor.usualBytes;
  const hasCards = isMutable && <u32>(type - Type.Array) < 2 && lengthOf(object) << 2 >= LARGE_BYTES;
  const pointsToYoung = hasCards ? scanCards(object) : visitObject<Copier>(object);
  if (isMutable && !pointsToYoung) store<usize>(object, header | CLEAN);
  return pointsToYoung;
}

function scanRemembered(): void {
  const remembered = rememberedSet();
  let kept: u32 = 0;
  for (let index: u32 = 0; index < remembered.length; index++) {
    const object = remembered.at(index).object;
    if (scanOld(object)) remembered.at(kept++).object = object;
  }
  remembered.length = kept;
}

function scanCopies(): void {
  let scanned = young.base;
  while (true) {
    // Promoted objects go first, before what they lead to is made a survivor.
    for (let original = minor.promoted; original; original = minor.promoted) {
      minor.promoted = load<usize>(original, 4);
      const object = untag(load<usize>(original));
      if (scanOld(object)) remember(object);
    }
    if (scanned === young.cursor) return;
    minor.keptBytes = minor.usualBytes;
    while (scanned < young.cursor) {
      const object = scanned;
      scanned += sizeOf(object, infoOf(object));
      visitObject<Copier>(object);
    }
  }
}

export function collectYoung(promotion: Promotion): void {
  flip();
  minor.keptBytes = 0;
  renameMoved();
  const keepsAll = promotion === Promotion.Nothing;
  minor.keptStart = keepsAll ? young.fromStart : young.floor;
  minor.eagerBytes = keepsAll ? young.fromBytes : 0;
  minor.usualBytes = promotion === Promotion.Usual ? young.nurseryBytes : minor.eagerBytes;
  if (IS_PARALLEL) gatherRemembered();
  scanRemembered();
  scanCopies();
  if (IS_PARALLEL) pruneSparks(true);
}
