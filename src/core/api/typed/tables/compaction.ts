// Closing the gaps that deleted entries leave, a few entries at a time and in their order. The caller decides when, since
// it must tell its iterators what has moved.

import { copyBytes } from '../../../system/bulk';
import { COMPACTION_ROWS, DELETED, SEGMENT_ROWS } from '../layout';
import { trim, wroteRows } from '../rows';
import { strideOf } from '../shapes';
import { FOR_CHANGE, requireStack } from '../stack';
import { vacateEntry } from './changes';
import { hashOfEntry, Table } from './table';

/** No call comes between the copy and the deletion, so the entry is never there twice. @inline */
export function moveRow(table: Table, to: u32, entry: usize): void {
  copyBytes(table.entry(to), entry, strideOf(table.shape));
  vacateEntry(table, entry);
  wroteRows(table.entry(to), 1, table.shape);
}

function moveEntry(table: Table, to: u32, from: u32): void {
  const entry = table.entry(from);
  let link = table.bucketOf(hashOfEntry(table, entry));
  while (load<u32>(link) !== from + 1) link = table.entry(load<u32>(link) - 1);
  store<u32>(link, to + 1);
  moveRow(table, to, entry);
}

/** Moves the entries in use among the next COMPACTION_ROWS from `read` to `write`. Returns a bit for each of them. */
export function compactSome(table: Table): u32 {
  requireStack(FOR_CHANGE);
  const read = table.read;
  const end = min(read + <u32>COMPACTION_ROWS, table.used);
  let write = table.write;
  let kept: u32 = 0;
  table.head = min(table.head, write);
  for (let index = read; index < end; index++) {
    if (load<i32>(table.entry(index)) === DELETED) continue;
    kept |= 1 << (index - read);
    if (write !== index) moveEntry(table, write, index);
    write++;
  }
  const isDone = end === table.used;
  table.write = isDone ? 0 : write;
  table.read = isDone ? 0 : end;
  if (isDone) {
    table.used = write;
    trim(table, write, SEGMENT_ROWS / 2);
  }
  return kept;
}
