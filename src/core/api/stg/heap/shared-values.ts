// Static copies of the small integers and the Latin-1 characters, which replace those that survive a collection.

import { Info, Type, VALUE_TAG } from '../objects';
import { charInfo, intInfo } from '../program';

const LEAST_INT: i64 = -16;
const INT_COUNT: u64 = 272;
const CHAR_COUNT: u64 = 256;
const BOX_BYTES: usize = 12;

const boxes = memory.data(<i32>((INT_COUNT + CHAR_COUNT) * BOX_BYTES), 4);

export function makeSharedValues(): void {
  for (let index: u64 = 0; index < INT_COUNT + CHAR_COUNT; index++) {
    const box = boxes + <usize>index * BOX_BYTES;
    store<usize>(box, index < INT_COUNT ? intInfo : charInfo);
    store<u64>(box, index < INT_COUNT ? index + <u64>LEAST_INT : index - INT_COUNT, 4);
  }
}

/** The static copy of an I# or a C#, or 0. @inline */
export function sharedValue(box: usize, info: Info): usize {
  const isInt = <Type>info.type === Type.Int;
  const index = load<u64>(box, 4) - (isInt ? <u64>LEAST_INT : 0);
  if (index >= (isInt ? INT_COUNT : CHAR_COUNT)) return 0;
  return boxes + <usize>(isInt ? index : index + INT_COUNT) * BOX_BYTES + VALUE_TAG;
}
