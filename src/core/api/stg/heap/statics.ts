// Static objects. A major collection marks those that live code and data can reach, and the CAFs that it does not reach
// lose their values.
//
//   a CAF:  | header | target or queue | its info table |

import { takeMetadata } from '../../../blocks/allocator';
import { setBit, testBit } from '../../../spaces/bitmap';
import { push } from '../../../tracing/mark-stack';
import { follow, headerOf, Type, untag } from '../objects';
import { cafEnd, cafStart, keepsCafs, staticEnd, staticRoots, staticStart } from '../program';
import { DESCRIPTION } from './major';
import { requireMemory } from './old';

export const CAF_BYTES: usize = 12;
export const CAF_INFO: usize = 8;

/** Holds the address of a bitmap with a bit for each word of static data. */
const marks = memory.data(4);

/** @inline */
function markOf(address: usize): u32 {
  return <u32>((address - staticStart) >> 2);
}

export function markStatic(pointer: usize): void {
  if (pointer < staticStart || testBit(load<usize>(marks), markOf(pointer))) return;
  setBit(load<usize>(marks), markOf(pointer));
  push(untag(pointer), DESCRIPTION);
}

export function markStaticRoots(): void {
  const bytes = <usize>(markOf(staticEnd) >> 3) + 4;
  if (!load<usize>(marks)) store<usize>(marks, takeMetadata(bytes));
  requireMemory(load<usize>(marks) !== 0);
  memory.fill(load<usize>(marks), 0, bytes);
  markStatic(staticRoots);
  if (keepsCafs) for (let caf = cafStart; caf < cafEnd; caf += CAF_BYTES) markStatic(caf);
}

/** @inline */
function revert(caf: usize): void {
  store<usize>(caf, load<usize>(caf, CAF_INFO));
}

export function revertUnreached(): void {
  for (let caf = cafStart; caf < cafEnd; caf += CAF_BYTES) if (!testBit(load<usize>(marks), markOf(caf))) revert(caf);
}

/** Makes every CAF that is not under evaluation unevaluated again. */
export function revertCafs(): void {
  for (let caf = cafStart; caf < cafEnd; caf += CAF_BYTES) {
    // Another capability may be about to claim one that is unevaluated.
    if (load<usize>(caf) === load<usize>(caf, CAF_INFO)) continue;
    const header = load<usize>(untag(follow(caf)));
    if (header !== headerOf(Type.BlackHole) && header !== headerOf(Type.EagerBlackHole)) revert(caf);
  }
}
