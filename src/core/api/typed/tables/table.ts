// The hash table behind maps, sets and weak maps. Entries lie in the order in which they were added, and are chained
// from buckets. It grows by linear hashing, a few buckets at a time, so no operation rehashes the rest.
//
//   entry:  | next 32 | key | value |
//
//   0          write         read             used
//   | compacted |    empty    | not yet compacted |

import { areSameBlobs } from '../blobs';
import { DELETED, InEntry, InGuard, KeyForm, STAMP_BYTES } from '../layout';
import { Rows } from '../rows';
import { strideOf } from '../shapes';
import { hashBlob, hashWide, hashWord } from './hashes';

export const BUCKET_SHAPE: u32 = 4;

/** Its own rows are the entries. */
@unmanaged
export class Table extends Rows {
  bucketData: usize;
  bucketCapacity: u32;
  size: u32;
  used: u32;
  /** Both are 0 unless it is being compacted. */
  write: u32;
  read: u32;
  /** No entry before this one is in use. */
  head: u32;
  bucketCount: u32;
  shape: u32;
  keyForm: KeyForm;

  @inline get buckets(): Rows {
    return changetype<Rows>(changetype<usize>(this) + offsetof<Table>('bucketData'));
  }

  @inline entry(index: u32): usize {
    return this.at(index, strideOf(this.shape));
  }

  /** In a shared heap only. */
  @inline stampIn(entry: usize): usize {
    return entry + strideOf(this.shape) - STAMP_BYTES;
  }

  @inline nextStamp(): f64 {
    const last = changetype<usize>(this) + offsetof<Table>() + <usize>InGuard.Bytes;
    store<f64>(last, load<f64>(last) + 1);
    return load<f64>(last);
  }

  /** Covers the index of the next bucket to be added. There must be a bucket. */
  @inline get mask(): u32 {
    return u32.MAX_VALUE >> clz(this.bucketCount);
  }

  @inline bucketOf(hash: u32): usize {
    const index = hash & this.mask;
    return this.buckets.at(index < this.bucketCount ? index : index & (this.mask >> 1), 4);
  }
}

/** @inline */
export function hashOfKey(form: KeyForm, key: usize): u32 {
  if (form === KeyForm.Word) return hashWord(<u32>key);
  return form === KeyForm.Wide ? hashWide(load<u64>(key)) : hashBlob(key);
}

/** @inline */
export function hashOfEntry(table: Table, entry: usize): u32 {
  if (table.keyForm === KeyForm.Word) return hashWord(load<u32>(entry + InEntry.Key));
  return table.keyForm === KeyForm.Wide ? hashWide(load<u64>(entry + InEntry.Key)) : load<u32>(entry + InEntry.Key);
}

/** An entry's key, as the functions of tables take it. @inline */
export function keyOf(table: Table, entry: usize): usize {
  if (table.keyForm === KeyForm.Wide) return entry + InEntry.Key;
  return load<usize>(entry + (table.keyForm === KeyForm.Word ? InEntry.Key : InEntry.BlobKey));
}

/** @inline */
export function hasKey(form: KeyForm, entry: usize, key: usize, hash: u32): bool {
  if (form === KeyForm.Word) return load<u32>(entry + InEntry.Key) === <u32>key;
  if (form === KeyForm.Wide) return load<u64>(entry + InEntry.Key) === load<u64>(key);
  return load<u32>(entry + InEntry.Key) === hash && areSameBlobs(load<usize>(entry + InEntry.BlobKey), key);
}

/** The address of the link that leads to a key's entry, or that ends its chain. There must be a bucket. @inline */
export function linkTo(table: Table, key: usize, hash: u32): usize {
  const form = table.keyForm;
  let link = table.bucketOf(hash);
  for (let number = load<u32>(link); number; number = load<u32>(link)) {
    const entry = table.entry(number - 1);
    if (hasKey(form, entry, key, hash)) break;
    link = entry;
  }
  return link;
}

/**
 * Identifiers are often counted, and added in order. Then a key says where its entry is, which saves waiting for a
 * bucket to come from memory. Returns 0 if it is not there. @inline
 */
export function guessEntry(table: Table, key: u32): usize {
  if (table.keyForm !== KeyForm.Word || !table.size) return 0;
  const index = key - load<u32>(table.entry(0) + InEntry.Key);
  if (index >= table.used) return 0;
  const entry = table.entry(index);
  return load<u32>(entry + InEntry.Key) === key && load<i32>(entry) !== DELETED ? entry : 0;
}

/** The address of a key's entry, good until the table changes; or 0. */
export function findEntry(table: Table, key: usize): usize {
  const guess = guessEntry(table, <u32>key);
  return guess ? guess : findHashed(table, key, hashOfKey(table.keyForm, key));
}

/** The same, by way of the chains alone. @inline */
export function findHashed(table: Table, key: usize, hash: u32): usize {
  const number: u32 = table.size ? load<u32>(linkTo(table, key, hash)) : 0;
  return number ? table.entry(number - 1) : 0;
}

/**
 * Replaces each of some links by the next in its chain. No branch depends on what is read, so the processor fetches
 * all their entries at once, and they are in its cache for whatever comes next. There must be an entry.
 */
export function followLinks(table: Table, links: usize, count: u32): void {
  for (let at = links; at < links + 4 * count; at += 4) {
    const number = load<u32>(at);
    store<u32>(at, select<u32>(load<u32>(table.entry(max<u32>(number, 1) - 1)), 0, number));
  }
}

/** The index of the first entry in use from `index` on, or -1. */
export function nextEntry(table: Table, index: u32): i32 {
  const isFirst = index <= table.head;
  for (index = max(index, table.head); index < table.used; index++) {
    if (index >= table.write && index < table.read) index = table.read;
    if (load<i32>(table.entry(index)) !== DELETED) break;
  }
  if (isFirst) table.head = min(index, table.used);
  return index < table.used ? <i32>index : -1;
}
