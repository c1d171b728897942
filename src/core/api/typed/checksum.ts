// XXH64, the checksum of images and the hash of long keys. It runs on the heap's own memory, where a library with a
// memory of its own would need every byte copied.

/** A literal of more than 53 bits would not be exact in TypeScript. @inline */
function join(high: u32, low: u32): u64 {
  return ((<u64>high) << 32) | low;
}

/** @inline */
function prime(number: i32): u64 {
  if (number === 1) return join(0x9e3779b1, 0x85ebca87);
  if (number === 2) return join(0xc2b2ae3d, 0x27d4eb4f);
  if (number === 3) return join(0x165667b1, 0x9e3779f9);
  return number === 4 ? join(0x85ebca77, 0xc2b2ae63) : join(0x27d4eb2f, 0x165667c5);
}

/** @inline */
function round(lane: u64, input: u64): u64 {
  return rotl<u64>(lane + input * prime(2), 31) * prime(1);
}

/** @inline */
function merge(hash: u64, lane: u64): u64 {
  return (hash ^ round(0, lane)) * prime(1) + prime(4);
}

/** Makes every bit depend on every other. @inline */
export function avalanche(hash: u64): u64 {
  hash = (hash ^ (hash >> 33)) * prime(2);
  hash = (hash ^ (hash >> 29)) * prime(3);
  return hash ^ (hash >> 32);
}

/** Takes whole stripes of 32 bytes. */
function hashStripes(start: usize, end: usize, seed: u64): u64 {
  let a = seed + prime(1) + prime(2);
  let b = seed + prime(2);
  let c = seed;
  let d = seed - prime(1);
  for (let at = start; at < end; at += 32) {
    a = round(a, load<u64>(at));
    b = round(b, load<u64>(at, 8));
    c = round(c, load<u64>(at, 16));
    d = round(d, load<u64>(at, 24));
  }
  const sum = rotl<u64>(a, 1) + rotl<u64>(b, 7) + rotl<u64>(c, 12) + rotl<u64>(d, 18);
  return merge(merge(merge(merge(sum, a), b), c), d);
}

export function checksum(start: usize, bytes: usize, seed: u64): u64 {
  const end = start + bytes;
  let at = end - (bytes & 31);
  let hash = (at === start ? seed + prime(5) : hashStripes(start, at, seed)) + bytes;
  for (; end - at >= 8; at += 8) hash = rotl<u64>(hash ^ round(0, load<u64>(at)), 27) * prime(1) + prime(4);
  if (end - at >= 4) {
    hash = rotl<u64>(hash ^ (<u64>load<u32>(at) * prime(1)), 23) * prime(2) + prime(3);
    at += 4;
  }
  for (; at < end; at++) hash = rotl<u64>(hash ^ (<u64>load<u8>(at) * prime(5)), 11) * prime(1);
  return avalanche(hash);
}
