// Sparks: thunks that an idle capability may evaluate ahead of their use. They are no roots.

import { isWhite } from '../../../spaces/objects';
import { isCondemned } from '../../../spaces/young';
import { Capability, capability } from '../capability';
import { follow, headerOf, TAG_MASK, TOKEN, Type } from '../objects';
import { capabilityAt, capabilityCount, rouseAny } from './all';

/** A capability with this many drops any more. It is a power of two. */
const MOST_SPARKS: u32 = 4096;

/** The record has cache lines to itself. */
const RECORD_BYTES: usize = 256;

export const CAPABILITY_BYTES: usize = RECORD_BYTES + 4 * <usize>MOST_SPARKS;

/** @inline */
function slotOf(owner: Capability, index: u32): usize {
  return changetype<usize>(owner) + RECORD_BYTES + 4 * <usize>(index & (MOST_SPARKS - 1));
}

/** Whether nothing has begun to evaluate it. */
function isUseful(thunk: usize): bool {
  if (thunk & TAG_MASK) return false;
  const header = load<usize>(thunk);
  return header !== headerOf(Type.BlackHole) && header !== headerOf(Type.EagerBlackHole);
}

export function addSpark(thunk: usize): void {
  if (!isUseful(follow(thunk)) || sparkCount() === MOST_SPARKS) return;
  store<usize>(slotOf(capability, capability.sparkEnd++), thunk);
  rouseAny();
}

export function sparkCount(): u64 {
  return capability.sparkEnd - capability.sparkStart;
}

/** The oldest, which is likely to be the most work, of this capability or else of another. A token if there is none. */
export function takeSpark(): usize {
  for (let step: u32 = 0; step < capabilityCount(); step++) {
    const owner = capabilityAt((capability.number + step) % capabilityCount());
    while (owner.sparkStart !== owner.sparkEnd) {
      const thunk = follow(load<usize>(slotOf(owner, owner.sparkStart++)));
      if (isUseful(thunk)) return thunk;
    }
  }
  return TOKEN;
}

/** Runs once a collection has found what is alive. */
export function pruneSparks(isMinor: bool): void {
  for (let number: u32 = 0; number < capabilityCount(); number++) {
    const owner = capabilityAt(number);
    const end = owner.sparkEnd;
    owner.sparkEnd = owner.sparkStart;
    for (let index = owner.sparkStart; index !== end; index++) {
      const thunk = follow(load<usize>(slotOf(owner, index)));
      const isDead = isMinor ? isCondemned(thunk) : isWhite(thunk);
      if (!isDead && isUseful(thunk)) store<usize>(slotOf(owner, owner.sparkEnd++), thunk);
    }
  }
}
