import { Block } from '../blocks/block';
import { firstGroup, groupAfter } from '../blocks/megablocks';
import { nextBit } from './bitmap';
import { cellAt, cellIndex, groupOf } from './objects';

function objectFrom(group: Block | null, index: i32, whiteOnly: bool, kinds: u32): usize {
  for (; group; group = groupAfter(<Block>group)) {
    if (group.holdsObjects && (kinds >> group.kind) & 1) {
      const cell = nextBit(whiteOnly ? group.white : group.allocated, index);
      if (cell >= 0) return cellAt(group, cell);
    }
    index = 0;
  }
  return 0;
}

/**
 * Walks objects in order of address: returns the one after `object`, the first when that is 0, and 0 after the
 * last. `kinds` has a bit for each kind to visit. Holes must have been retired.
 */
export function objectAfter(object: usize, whiteOnly: bool, kinds: u32 = 0xffffffff): usize {
  const group = groupOf(object);
  return objectFrom(group ? group : firstGroup(), group ? cellIndex(group, object) + 1 : 0, whiteOnly, kinds);
}
