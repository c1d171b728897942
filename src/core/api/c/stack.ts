// Calls that natively change the state of a thread. Here they only call: a thread parks by itself wherever it blocks.

import { HAS_THREADS } from '#threads';
import { settings } from '../../settings';
import { spillTop, stackPointer } from './program';
import { SUCCESS } from './results';
import { ownStackHigh, ownThread, Thread } from './threads/thread';

/** How much dead stack `GC_clear_stack` wipes. */
const CLEARED_BYTES: usize = 16 * 1024;

/** A `struct GC_stack_base`. */
const onlyStackBase = memory.data(4);

/** @inline */
function stackBase(): usize {
  return HAS_THREADS ? changetype<usize>(ownThread()) + offsetof<Thread>('stackBase') : onlyStackBase;
}

/** @inline */
function isMain(): bool {
  return !HAS_THREADS || ownThread().isMain;
}

export function GC_get_stack_base(base: usize): i32 {
  store<usize>(base, ownStackHigh());
  return SUCCESS;
}

/** Returns the handle of the thread. */
export function GC_get_my_stackbottom(base: usize): usize {
  store<usize>(base, isMain() ? settings.stackBottom : ownStackHigh());
  return stackBase();
}

/** The link pass knows the stack's true bounds, and all of it is scanned whatever the program says. */
export function GC_set_stackbottom(_thread: usize, base: usize): void {
  if (isMain()) settings.stackBottom = load<usize>(base);
}

export function GC_call_with_stack_base(procedure: u32, data: usize): usize {
  store<usize>(stackBase(), stackPointer());
  return call_indirect<usize>(procedure, stackBase(), data);
}

export function GC_do_blocking(procedure: u32, data: usize): usize {
  return call_indirect<usize>(procedure, data);
}

export { GC_do_blocking as GC_call_with_gc_active };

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
