// Ordering cords by their characters, which count as unsigned, as in `strcmp`.

import { addressOf, available, Cord, characterOf, depthOf, isJoin, Join } from './node';

function compareBytes(a: usize, b: usize, count: usize): i32 {
  let index: usize = 0;
  while (count - index >= 8 && load<u64>(a + index) === load<u64>(b + index)) index += 8;
  for (; index < count; index++) {
    const difference = <i32>load<u8>(a + index) - <i32>load<u8>(b + index);
    if (difference) return difference;
  }
  return 0;
}

function compareLeaves(a: Cord, aStart: usize, b: Cord, bStart: usize, count: usize): i32 {
  if (addressOf(a) && addressOf(b)) return compareBytes(addressOf(a) + aStart, addressOf(b) + bStart, count);
  for (let index: usize = 0; index < count; index++) {
    const difference = <i32>characterOf(a, aStart + index) - <i32>characterOf(b, bStart + index);
    if (difference) return difference;
  }
  return 0;
}

/**
 * Compares two ranges that are inside their cords, and not empty. Dividing the deeper cord each time keeps the two
 * descents in step, so that neither starts again from its root, and a part that both share is skipped.
 */
export function compareRanges(a: Cord, aStart: usize, b: Cord, bStart: usize, count: usize): i32 {
  if (a === b && aStart === bStart) return 0;
  if (depthOf(a) < depthOf(b)) return -compareRanges(b, bStart, a, aStart, count);
  if (!isJoin(a)) return compareLeaves(a, aStart, b, bStart, count);
  const join = changetype<Join>(a);
  if (aStart >= join.split) return compareRanges(join.right, aStart - join.split, b, bStart, count);
  const inLeft = min(count, join.split - aStart);
  const order = compareRanges(join.left, aStart, b, bStart, inLeft);
  return order || inLeft === count ? order : compareRanges(join.right, 0, b, bStart + inLeft, count - inLeft);
}

export function CORD_ncmp(a: Cord, aStart: usize, b: Cord, bStart: usize, count: usize): i32 {
  const aCount = available(a, aStart, count);
  const bCount = available(b, bStart, count);
  const order = aCount && bCount ? compareRanges(a, aStart, b, bStart, min(aCount, bCount)) : 0;
  return order ? order : i32(aCount > bCount) - i32(aCount < bCount);
}

export function CORD_cmp(a: Cord, b: Cord): i32 {
  return CORD_ncmp(a, 0, b, 0, usize.MAX_VALUE);
}
