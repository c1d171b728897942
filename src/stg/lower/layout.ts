// Where the fields of a constructor, or the free variables of a closure, lie: after the header, and pointers first.

import { type Class, SIZES } from './graph.js';

export const HEADER_BYTES = 4;
export const TAG_MASK = 3;

/** The tag of a function, and of all else that is evaluated and no constructor. */
export const VALUE_TAG = 1;

export interface Layout {
  classes: readonly Class[];
  /** In the order of `classes`. */
  offsets: number[];
  pointers: number;
  bytes: number;
}

export function layOut(classes: readonly Class[], leastBytes = HEADER_BYTES): Layout {
  const pointers = classes.filter((each) => each === 'pointer').length;
  const next = { pointer: HEADER_BYTES, other: HEADER_BYTES + 4 * pointers };
  const offsets = classes.map((each) => {
    const part = each === 'pointer' ? 'pointer' : 'other';
    next[part] += SIZES[each];
    return next[part] - SIZES[each];
  });
  return { classes, offsets, pointers, bytes: Math.max(next.other, leastBytes) };
}

export function tagOf(constructorTag: number): number {
  return Math.min(constructorTag + 1, TAG_MASK);
}
