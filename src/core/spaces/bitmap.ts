// A block's bitmaps are 256 bits long, one for each cell.

/** @inline */
export function testBit(bitmap: usize, index: u32): bool {
  return ((load<u32>(bitmap + ((index >> 5) << 2)) >> index) & 1) !== 0;
}

/** @inline */
export function setBit(bitmap: usize, index: u32): void {
  const at = bitmap + ((index >> 5) << 2);
  store<u32>(at, load<u32>(at) | (1 << index));
}

/** @inline */
export function clearBit(bitmap: usize, index: u32): void {
  const at = bitmap + ((index >> 5) << 2);
  store<u32>(at, load<u32>(at) & ~(1 << index));
}

/** Clears a bit of a bitmap that other markers write too. @inline */
export function clearSharedBit(bitmap: usize, index: u32): void {
  const at = bitmap + ((index >> 5) << 2);
  if (load<u32>(at) & (1 << index)) atomic.and<u32>(at, ~(1 << index));
}

/** A word whose lowest `count` bits are set, for any count. @inline */
export function lowBits(count: i32): u64 {
  return count >= 64 ? u64.MAX_VALUE : ((<u64>1) << (<u64>max(count, 0))) - 1;
}

/** @inline */
export function copyBitmap(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
}

/** @inline */
export function clearBitmap(bitmap: usize): void {
  v128.store(bitmap, i32x4.splat(0));
  v128.store(bitmap, i32x4.splat(0), 16);
}

/** @inline */
export function isEmpty(bitmap: usize): bool {
  return !v128.any_true(v128.or(v128.load(bitmap), v128.load(bitmap, 16)));
}

/** @inline */
export function countBits(bitmap: usize): u32 {
  const low = popcnt(load<u64>(bitmap)) + popcnt(load<u64>(bitmap, 8));
  return <u32>(low + popcnt(load<u64>(bitmap, 16)) + popcnt(load<u64>(bitmap, 24)));
}

/** The first set bit from `index` on, or -1. */
export function nextBit(bitmap: usize, index: i32): i32 {
  for (; index < 256; index = (index | 63) + 1) {
    const bits = load<u64>(bitmap + ((index >> 6) << 3)) >> <u64>index;
    if (bits) return index + <i32>ctz(bits);
  }
  return -1;
}

/** Adds the bits of `from` to `to`. @inline */
export function includeBits(to: usize, from: usize): void {
  v128.store(to, v128.or(v128.load(to), v128.load(from)));
  v128.store(to, v128.or(v128.load(to, 16), v128.load(from, 16)), 16);
}

/** Clears the bits of `from` in `to`. @inline */
export function excludeBits(to: usize, from: usize): void {
  v128.store(to, v128.andnot(v128.load(to), v128.load(from)));
  v128.store(to, v128.andnot(v128.load(to, 16), v128.load(from, 16)), 16);
}

/** Keeps in `to` only the bits of `from`. @inline */
export function restrictBits(to: usize, from: usize): void {
  v128.store(to, v128.and(v128.load(to), v128.load(from)));
  v128.store(to, v128.and(v128.load(to, 16), v128.load(from, 16)), 16);
}
