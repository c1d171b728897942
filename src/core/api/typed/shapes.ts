// The parts of a shape: see layout.ts.

import { SHAPE_COUNT_SHIFT, SHAPE_FIRST_SHIFT } from './layout';

/** @inline */
export function strideOf(shape: u32): usize {
  return shape & 0xff;
}

/** @inline */
export function firstReferenceOf(shape: u32): usize {
  return (shape >> SHAPE_FIRST_SHIFT) & 0xff;
}

/** @inline */
export function referencesOf(shape: u32): usize {
  return shape >> SHAPE_COUNT_SHIFT;
}
