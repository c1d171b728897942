// Toggle references: at each collection a callback says whether each one is strong, weak, or no longer wanted.

import { VECTOR_BYTES, Vector } from '../blocks/vector';
import { isWhite } from '../spaces/objects';
import { holdInPlace } from '../spaces/planes';
import { markAmbiguous } from '../tracing/mark';
import { install, Step } from '../tracing/steps';

const DROP = 0;
const STRONG = 1;

@unmanaged
class Toggle {
  object: usize;
}

const toggles = changetype<Vector<Toggle>>(memory.data(VECTOR_BYTES));

/** Holds a function `(object) => status`. */
export const toggleCallback = memory.data(4);

/** Returns false when memory is short. */
export function addToggle(object: usize): bool {
  install(Step.ToggleRoots, pointerTo(markStrongToggles));
  install(Step.Toggles, pointerTo(forgetDeadToggles));
  if (!toggles.reserve(toggles.length + 1)) return false;
  toggles.push().object = object;
  return true;
}

export function markStrongToggles(): void {
  const callback = load<u32>(toggleCallback);
  for (let index = toggles.length; index-- > 0; ) {
    const object = toggles.at(index).object;
    holdInPlace(object);
    const status = callback ? call_indirect<i32>(callback, object) : DROP;
    if (status === DROP) toggles.remove(index);
    if (status === STRONG) markAmbiguous(object, 0);
  }
}

export function forgetDeadToggles(): void {
  for (let index = toggles.length; index-- > 0; ) if (isWhite(toggles.at(index).object)) toggles.remove(index);
}
