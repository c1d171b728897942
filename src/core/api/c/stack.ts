// Calls that natively change the state of a thread. With one thread they only call.

import { settings } from '../../settings';
import { spillTop, stackHigh, stackPointer } from './program';
import { SUCCESS } from './results';

/** How much dead stack `GC_clear_stack` wipes. */
const CLEARED_BYTES: usize = 16 * 1024;

/** A `struct GC_stack_base`. */
const stackBase = memory.data(4);

export function GC_get_stack_base(base: usize): i32 {
  store<usize>(base, stackHigh);
  return SUCCESS;
}

/** Returns the handle of the only thread. */
export function GC_get_my_stackbottom(base: usize): usize {
  store<usize>(base, settings.stackBottom);
  return stackBase;
}

/** The link pass knows the stack's true bounds, and all of it is scanned whatever the program says. */
export function GC_set_stackbottom(_thread: usize, base: usize): void {
  settings.stackBottom = load<usize>(base);
}

export function GC_call_with_stack_base(procedure: u32, data: usize): usize {
  store<usize>(stackBase, stackPointer());
  return call_indirect<usize>(procedure, stackBase, data);
}

export function GC_call_with_alloc_lock(procedure: u32, data: usize): usize {
  return call_indirect<usize>(procedure, data);
}

export { GC_call_with_alloc_lock as GC_call_with_gc_active, GC_call_with_alloc_lock as GC_do_blocking };

export function GC_clear_stack(result: usize): usize {
  const bytes = min(stackPointer() - spillTop(), CLEARED_BYTES);
  memory.fill(stackPointer() - bytes, 0, bytes);
  return result;
}

const lastReachable = memory.data(4);

/** `GC_reachable_here`. The store makes the link pass keep the argument alive up to the call. */
export function GC_noop1(word: usize): void {
  store<usize>(lastReachable, word);
}
