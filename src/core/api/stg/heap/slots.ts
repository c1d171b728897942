// Where an object's pointers are. Copying, marking and verifying each bind a visitor to this at compile time.

import { ELEMENTS, Info, infoOf, lengthOf, SMALL_BITMAP_WORDS, TAG_MASK, Type } from '../objects';
import { Chunk } from '../threads/stack';

@unmanaged
export class Visitor {
  /** The results of an object's slots are combined by `or`. */
  slot(_slot: usize): bool {
    return false;
  }

  /** Sees the info table of each object or frame. */
  code(_info: Info): void {}
}

/** @inline */
export function visitRange<V extends Visitor>(start: usize, end: usize): bool {
  let result: u32 = 0;
  for (let slot = start; slot < end; slot += 4) result |= u32(changetype<V>(0).slot(slot));
  return result !== 0;
}

function visitChunk<V extends Visitor>(chunk: Chunk): bool {
  const visitor = changetype<V>(0);
  let result = u32(visitor.slot(changetype<usize>(chunk) + offsetof<Chunk>('below')));
  for (let frame = chunk.top; frame < chunk.end; frame += infoOf(frame).bytes) {
    const info = infoOf(frame);
    visitor.code(info);
    const words = (info.bytes >> 2) - 1;
    for (let first: usize = 0; first < words; first += 32) {
      let bits = words <= SMALL_BITMAP_WORDS ? <u32>info.pointers : load<u32>(info.pointers + (first >> 3));
      for (; bits; bits &= bits - 1) result |= u32(visitor.slot(frame + 4 + ((first + ctz(bits)) << 2)));
    }
  }
  return result !== 0;
}

/** @inline */
export function visitObject<V extends Visitor>(object: usize): bool {
  const header = load<usize>(object);
  const info = changetype<Info>(header);
  let start = object + 4;
  let end = start;
  if (header & TAG_MASK) {
    start = object;
  } else if (<Type>info.type < Type.Array) {
    changetype<V>(0).code(info);
    end += info.pointers << 2;
  } else if (<Type>info.type < Type.Stack) {
    start = object + ELEMENTS;
    end = start + (lengthOf(object) << 2);
  } else if (<Type>info.type === Type.Stack) {
    return visitChunk<V>(changetype<Chunk>(object));
  }
  return visitRange<V>(start, end);
}
