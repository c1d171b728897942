// The loop that reads most of most images. It makes no calls, so the engine keeps all that it needs in registers.

import { bumpBlob } from '../kinds';
import { Form } from '../layout';
import { input } from './input';
import { TypePlan } from './plans';

/** Covers a number, or a string whose measure is one byte, when that is read eight bytes at a time. */
const LONGEST_FIELD: usize = 64;

/** @inline */
export function copyNumber(to: usize, from: usize, bytes: usize): void {
  if (bytes === 4) store<u32>(to, load<u32>(from));
  else if (bytes === 8) store<u64>(to, load<u64>(from));
  else if (bytes === 2) store<u16>(to, load<u16>(from));
  else store<u8>(to, load<u8>(from));
}

/** Reads a struct's numbers and short, narrow strings from `field` on. Returns the first field that it leaves. */
export function readSimpleFields(plan: TypePlan, struct: usize, field: u32): u32 {
  const count = plan.count;
  const end = input.end;
  let cursor = input.cursor;
  for (; field < count && end - cursor >= LONGEST_FIELD; field++) {
    const type = plan.part(field);
    const slot = struct + plan.offset(field);
    const form = type.form;
    if (form === Form.Number) {
      const bytes = type.slotBytes;
      copyNumber(slot, cursor, bytes);
      cursor += bytes;
      continue;
    }
    const measure = <usize>load<u8>(cursor);
    if (form !== Form.String || measure & 0x81 || !measure) break;
    // With its measure, such a string is a blob as it stands. A cell is two granules or more.
    const length = measure >> 1;
    const blob = bumpBlob(length + 1);
    if (!blob) break;
    v128.store(blob, v128.load(cursor));
    if (length >= 16) for (let at: usize = 16; at <= length; at += 8) store<u64>(blob + at, load<u64>(cursor + at));
    store<usize>(slot, blob);
    cursor += length + 1;
  }
  input.cursor = cursor;
  return field;
}
