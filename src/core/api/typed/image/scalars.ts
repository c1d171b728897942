// Decoding the values that hold no others.

import { emptyBlob, headerBytesFor, writeMeasure } from '../blobs';
import { newBlob } from '../kinds';
import { Form, MOST_BLOB_BYTES } from '../layout';
import { copyNumber } from './fields';
import { expect, granted, readBytes, readCount, remainingBytes, take } from './input';
import { TypePlan } from './plans';

/** @inline */
export function readNumber(slot: usize, bytes: usize): void {
  copyNumber(slot, take(bytes), bytes);
}

function needsTwoBytes(data: usize, bytes: usize): bool {
  for (let at = data; at < data + bytes; at += 2) if (load<u8>(at, 1)) return true;
  return false;
}

/** A key is never the empty blob, since tables copy theirs. */
export function readBlob(form: Form, isKey: bool): usize {
  const measure = readCount();
  if (!measure && !isKey) return emptyBlob;
  const bytes = <usize>(measure >> 1);
  expect(bytes <= <usize>MOST_BLOB_BYTES && <u64>bytes <= remainingBytes(), text`a length is more than the rest of it`);
  const blob = granted(newBlob(headerBytesFor(measure) + bytes));
  const data = writeMeasure(blob, measure);
  readBytes(data, bytes);
  // Keys are compared by their bytes, so a string may have only one form.
  if (measure & 1 && form !== Form.BigInt) {
    expect(form === Form.String && !(bytes & 1) && needsTwoBytes(data, bytes), text`a string has the wrong width`);
  }
  return blob;
}

const wideKey = memory.data(8, 8);

/** A table's key, as its functions take it. @inline */
export function readKey(plan: TypePlan, isFloat: bool): usize {
  if (plan.form === Form.String) return readBlob(Form.String, true);
  if (plan.slotBytes === 4) return load<usize>(take(4));
  store<u64>(wideKey, 0);
  readNumber(wideKey, plan.slotBytes);
  if (isFloat) {
    const key = load<f64>(wideKey);
    if (F64.isNaN(key)) store<u64>(wideKey, (<u64>0x7ff8) << 48);
    else if (key === 0) store<u64>(wideKey, 0);
  }
  return plan.slotBytes === 8 ? wideKey : load<usize>(wideKey);
}
