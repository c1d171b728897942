// The objects that a host holds. Each is an ambiguous root, so it neither dies nor moves. They are read with the stack,
// so they need no write barrier.

import { VECTOR_BYTES, Vector } from '../../blocks/vector';
import { collector } from '../../collectors/state';
import { markAmbiguous } from '../../tracing/mark';

@unmanaged
class Handle {
  pointer: usize;
}

const handles = changetype<Vector<Handle>>(memory.data(VECTOR_BYTES));

/** Adds one at the end, and never collects. Returns false when memory is short. The collector must have started. */
export function addHandle(pointer: usize): bool {
  if (!handles.reserve(handles.length + 1)) return false;
  handles.push().pointer = pointer;
  return true;
}

/** The last one takes its place. */
export function removeHandle(index: u32): void {
  handles.remove(index);
}

export function markHandles(): void {
  for (let index: u32 = 0; index < handles.length; index++) markAmbiguous(handles.at(index).pointer, 0);
}

/** Whether the collector is in the middle of its work, and so has called the host itself. */
export function isBusy(): bool {
  return collector.busy !== 0;
}
