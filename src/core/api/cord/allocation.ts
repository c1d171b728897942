// Memory for cords. No function of the library can report a failure, so these never return null.

import { fail } from '../../system/console';
import { GC_malloc, GC_malloc_atomic } from '../c/allocation';

/** The address of `CORD_oom_fn`, if the program has that variable. */
const handlerVariable = memory.data(4);

export function CORD__watch_oom_fn(variable: usize): void {
  store<usize>(handlerVariable, variable);
}

/** Does not return. */
export function failForSize(): void {
  const variable = load<usize>(handlerVariable);
  if (variable && load<u32>(variable)) call_indirect<void>(load<u32>(variable));
  fail(text`ecru: out of memory: a cord does not fit in the heap, or would be 4 GiB long\n`);
}

/** Zeroed memory that may hold references. */
export function allocateScanned(bytes: usize): usize {
  const object = GC_malloc(bytes);
  if (!object) failForSize();
  return object;
}

/** Room for `length` characters, which are not cleared, with a NUL after them. */
export function allocateCharacters(length: usize): usize {
  const object = length < usize.MAX_VALUE ? GC_malloc_atomic(length + 1) : 0;
  if (!object) failForSize();
  store<u8>(object + length, 0);
  return object;
}
