import { clock_time_get } from './wasi';

const MONOTONIC = 1;
const reading = memory.data(8, 8);

/** Nanoseconds on a steady clock; always 0 on a host that has none. */
export function now(): u64 {
  clock_time_get(MONOTONIC, 1, reading);
  return load<u64>(reading);
}
