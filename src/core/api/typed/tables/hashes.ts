// The hashes of keys. Each heap has its own seeds, so that nobody can choose keys that collide.

import { blobBytes } from '../blobs';
import { avalanche, checksum } from '../checksum';

const seeds = memory.data(32, 8);

export function seedHashes(seed: u32): void {
  for (let at: usize = 0; at < 32; at += 8) store<u64>(seeds + at, avalanche(((<u64>seed) << 8) + at + 1));
}

/** A random function of a key's bits from `level` up, as that many low bits. @inline */
function scramble(key: u32, level: u32, seed: u32): u32 {
  return ((key >> level) * (seed | 1)) >> (32 - level);
}

/**
 * Bits affect only lower ones, so the keys below any power of two hash to the numbers below it: a table of counted
 * identifiers has no collisions, and neighbours share a cache line. @inline
 */
export function hashWord(key: u32): u32 {
  const low = scramble(key, 5, load<u32>(seeds)) ^ scramble(key, 10, load<u32>(seeds, 4));
  const middle = scramble(key, 15, load<u32>(seeds, 8)) ^ scramble(key, 20, load<u32>(seeds, 12));
  return key ^ low ^ middle ^ scramble(key, 26, load<u32>(seeds, 16));
}

/** @inline */
export function hashWide(key: u64): u32 {
  return <u32>avalanche(key ^ load<u64>(seeds, 24));
}

/** @inline */
export function hashBlob(blob: usize): u32 {
  return <u32>checksum(blob, blobBytes(blob), load<u64>(seeds, 24));
}
