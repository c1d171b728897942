// The core's part of `heap.verify()`. Each check returns the text of a fact that does not hold, or 0.

import { List } from './arrays';
import { objectBytes } from './control';
import { DELETED, KeyForm, SEGMENT_ROWS, SEGMENT_SHIFT } from './layout';
import { Rows } from './rows';
import { firstReferenceOf, referencesOf, strideOf } from './shapes';
import { BUCKET_SHAPE, findHashed, hashOfKey, keyOf, Table } from './tables/table';

function isStored(rows: Rows, count: u32, shape: u32): bool {
  if (count > rows.capacity) return false;
  const bytes = <usize>min<u32>(rows.capacity, SEGMENT_ROWS) * strideOf(shape);
  if (rows.capacity <= <u32>SEGMENT_ROWS) return objectBytes(rows.data) >= bytes;
  if (objectBytes(rows.data) < (rows.capacity >> SEGMENT_SHIFT) << 2) return false;
  for (let index: u32 = 0; index < rows.capacity; index += SEGMENT_ROWS) {
    if (objectBytes(rows.at(index, 0)) < bytes) return false;
  }
  return true;
}

function isVacant(rows: Rows, index: u32, shape: u32): bool {
  const first = rows.at(index, strideOf(shape)) + firstReferenceOf(shape);
  for (let slot = first; slot < first + 4 * referencesOf(shape); slot += 4) if (load<usize>(slot)) return false;
  return true;
}

export function checkArray(list: List, shape: u32): usize {
  if (!isStored(list, list.first + list.length, shape)) return text`its elements lie in allocated segments`;
  for (let index: u32 = 0; referencesOf(shape) && index < list.capacity; index++) {
    if (index - list.first >= list.length && !isVacant(list, index, shape)) return text`unused elements are null`;
  }
  return 0;
}

function countChained(table: Table): u32 {
  let count: u32 = 0;
  for (let index: u32 = 0; index < table.bucketCount; index++) {
    for (let number = load<u32>(table.buckets.at(index, 4)); number; number = load<u32>(table.entry(number - 1))) {
      if (number > table.used || ++count > table.size) return u32.MAX_VALUE;
    }
  }
  return count;
}

export function checkTable(table: Table, shape: u32): usize {
  if (table.shape !== shape) return text`it has the shape of its type`;
  if (!isStored(table, table.used, shape)) return text`its entries lie in allocated segments`;
  if (!isStored(table.buckets, table.bucketCount, BUCKET_SHAPE)) return text`its buckets lie in allocated segments`;
  if (countChained(table) !== table.size) return text`its chains hold all its entries`;
  let count: u32 = 0;
  for (let index: u32 = 0; index < table.capacity; index++) {
    const entry = table.entry(index);
    if (index >= table.used || load<i32>(entry) === DELETED) {
      if (!isVacant(table, index, shape)) return text`unused entries are null`;
      continue;
    }
    if (table.keyForm === KeyForm.Blob && !objectBytes(keyOf(table, entry))) return text`its keys are allocated`;
    const key = keyOf(table, entry);
    if (findHashed(table, key, hashOfKey(table.keyForm, key)) !== entry) return text`each key leads to its entry`;
    if (index < table.head || (index >= table.write && index < table.read)) return text`iteration skips no entry`;
    count++;
  }
  return count === table.size ? 0 : text`its size is the number of its entries`;
}
