/** Past this size the engine's own routines win, although calling them costs about as much as 20 stores. */
const LOOP_BYTES: usize = 512;

/** Rounds up to a multiple of a power of two. @inline */
export function alignUp(value: usize, alignment: usize): usize {
  return (value + alignment - 1) & ~(alignment - 1);
}

/** Zeroes at least 16 bytes. @inline */
export function clear(start: usize, bytes: usize): void {
  if (bytes > LOOP_BYTES) {
    memory.fill(start, 0, bytes);
    return;
  }
  const last = start + bytes - 16;
  for (let at = start; at < last; at += 16) v128.store(at, i32x4.splat(0));
  v128.store(last, i32x4.splat(0));
}

/** A bit for each zero among the 16 bytes at an aligned address, which are all in memory if one is. @inline */
function zeroesAt(address: usize): u32 {
  return i8x16.bitmask(i8x16.eq(v128.load(address), i32x4.splat(0)));
}

/** The length of a zero-ended string, or `limit` if that is less. */
export function stringLength(string: usize, limit: usize): usize {
  // A string is often just written, and a vector would wait for its bytes to reach the cache.
  let length: usize = 0;
  for (; length < min<usize>(limit, 16); length++) if (!load<u8>(string + length)) return length;
  for (; length < limit; length += 16 - ((string + length) & 15)) {
    const at = string + length;
    const zeroes = zeroesAt(at & ~15) >> <u32>(at & 15);
    if (zeroes) return min<usize>(length + ctz(zeroes), limit);
  }
  return limit;
}
