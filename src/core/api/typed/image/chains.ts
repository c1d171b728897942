// Chains the entries of a table that is being read. One at a time, each would wait for its bucket to come from memory.
// In a batch, the processor fetches all the buckets at once, and then the entries that they lead to.

import { InEntry } from '../layout';
import { strideOf } from '../shapes';
import { chainEntry } from '../tables/changes';
import { followLinks, hashOfEntry, hasKey, keyOf, Table } from '../tables/table';
import { expect } from './input';

/** It divides the rows of a segment. */
export const BATCH: u32 = 128;

const buckets = memory.data(4 * <i32>BATCH);

const links = memory.data(4 * <i32>BATCH);

function fetchChains(table: Table, count: u32): void {
  let any: u32 = 0;
  for (let at: u32 = 0; at < count; at++) {
    const link = load<u32>(load<usize>(buckets + 4 * at));
    store<u32>(links + 4 * at, link);
    any |= link;
  }
  if (!any) return;
  followLinks(table, links, count);
  followLinks(table, links, count);
}

/** Chains the entries from `size` to `used`, which are a batch or the last part of one. */
export function chainBatch(table: Table): void {
  const first = table.size;
  const count = table.used - first;
  const stride = strideOf(table.shape);
  const start = table.entry(first);
  for (let at: u32 = 0; at < count; at++) {
    store<usize>(buckets + 4 * at, table.bucketOf(hashOfEntry(table, start + stride * at)));
  }
  fetchChains(table, count);
  for (let at: u32 = 0; at < count; at++) {
    const entry = start + stride * at;
    const bucket = load<usize>(buckets + 4 * at);
    for (let number = load<u32>(bucket); number; ) {
      const other = table.entry(number - 1);
      const isSame = hasKey(table.keyForm, other, keyOf(table, entry), load<u32>(entry + InEntry.Key));
      expect(!isSame, text`a key is in a map twice`);
      number = load<u32>(other);
    }
    chainEntry(table, entry, first + at + 1, bucket);
  }
}
