// The random choices of a seeded schedule. They depend on nothing but the seed.

import { options } from '../options';

const state = memory.data(8, 8);

/** A number below `bound`, by SplitMix64. */
export function random(bound: u32): u32 {
  let bits = load<u64>(state) + (((<u64>0x9e3779b9) << 32) | 0x7f4a7c15);
  store<u64>(state, bits);
  bits += (<u64>options.seed) << 32;
  bits = (bits ^ (bits >> 30)) * (((<u64>0xbf58476d) << 32) | 0x1ce4e5b9);
  bits = (bits ^ (bits >> 27)) * (((<u64>0x94d049bb) << 32) | 0x133111eb);
  return <u32>(((bits >> 32) * bound) >> 32);
}

/** Whether to let another thread run before an operation that threads can observe. @inline */
export function wantsSwitch(): bool {
  return options.seed !== 0 && random(3) === 0;
}
