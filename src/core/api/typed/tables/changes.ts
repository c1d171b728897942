// Adding entries to a table and deleting them.

import { HAS_THREADS } from '#threads';
import { copyBytes, fillBytes } from '../../../system/bulk';
import { blobBytes } from '../blobs';
import { storeReference } from '../control';
import { allocateExactly, newBlob, TABLE } from '../kinds';
import { DELETED, InEntry, KeyForm, SEGMENT_ROWS, SHARED_TABLE_BYTES } from '../layout';
import { own } from '../own';
import { runFrom, trim } from '../rows';
import { firstReferenceOf, referencesOf } from '../shapes';
import { FOR_CHANGE, requireStack } from '../stack';
import { BUCKET_SHAPE, findHashed, followLinks, guessEntry, hashOfEntry, hashOfKey, linkTo, Table } from './table';

/** A table has at most this many buckets for each entry. */
const SPARSEST: u32 = 4;

const SPLIT_BATCH: u32 = 32;

/** Few chains are longer. */
const FETCHED_DEPTH = 3;

/** Returns 0 when the heap is full. May collect. */
export function newTable(shape: u32, keyForm: KeyForm): usize {
  const bytes: usize = HAS_THREADS ? <usize>SHARED_TABLE_BYTES : offsetof<Table>();
  const table = changetype<Table>(allocateExactly(bytes, TABLE));
  if (changetype<usize>(table)) {
    table.shape = shape;
    table.keyForm = keyForm;
  }
  return changetype<usize>(table);
}

export function clearTable(table: Table): void {
  memory.fill(changetype<usize>(table), 0, offsetof<Table>('shape'));
}

/** Gives an empty table the room and the buckets for `count` entries. Returns false when the heap is full. */
export function presize(table: Table, count: u32): bool {
  if (!table.reserve(count, table.shape) || !table.buckets.reserve(count, BUCKET_SHAPE)) return false;
  for (let index: u32 = 0; index < count; index += SEGMENT_ROWS) {
    fillBytes(table.buckets.at(index, 4), 0, 4 * <usize>min(count - index, runFrom(index)));
  }
  table.bucketCount = count;
  return true;
}

/** Adds a bucket, for which there must be room, with its share of an older bucket's entries. */
function splitBucket(table: Table): void {
  const index = table.bucketCount;
  let added = table.buckets.at(index, 4);
  if (index) {
    const mask = table.mask;
    let kept = table.buckets.at(index & (mask >> 1), 4);
    for (let number = load<u32>(kept); number; ) {
      const entry = table.entry(number - 1);
      const moves = (hashOfEntry(table, entry) & mask) === index;
      store<u32>(moves ? added : kept, number);
      if (moves) added = entry;
      else kept = entry;
      number = load<u32>(entry);
    }
    store<u32>(kept, 0);
  }
  store<u32>(added, 0);
  table.bucketCount++;
}

/** Adds as many buckets as there is room for, up to a batch. All their chains are fetched from memory at once. */
function splitBuckets(table: Table): void {
  const first = table.bucketCount;
  const count = min(table.buckets.capacity - first, SPLIT_BATCH);
  if (first >= <u32>SEGMENT_ROWS) {
    const links = own().links;
    const older = first & (table.mask >> 1);
    for (let at: u32 = 0; at < count; at++) store<u32>(links + 4 * at, load<u32>(table.buckets.at(older + at, 4)));
    for (let depth = 0; depth < FETCHED_DEPTH; depth++) followLinks(table, links, count);
  }
  for (let at: u32 = 0; at < count; at++) splitBucket(table);
}

function mergeBucket(table: Table): void {
  const index = --table.bucketCount;
  let link = table.buckets.at(index & (table.mask >> 1), 4);
  while (load<u32>(link)) link = table.entry(load<u32>(link) - 1);
  store<u32>(link, load<u32>(table.buckets.at(index, 4)));
  trim(table.buckets, index, SEGMENT_ROWS / 2);
}

/**
 * Adds an entry, for which there must be room, and leaves it out of the chains. Only a blob needs its `hash`. It must be
 * in the heap, and is not given to the barrier. @inline
 */
export function appendEntry(table: Table, key: usize, hash: u32): usize {
  const entry = table.entry(table.used++);
  if (HAS_THREADS) store<f64>(table.stampIn(entry), table.nextStamp());
  if (table.keyForm === KeyForm.Word) {
    store<usize>(entry + InEntry.Key, key);
  } else if (table.keyForm === KeyForm.Wide) {
    store<u64>(entry + InEntry.Key, load<u64>(key));
  } else {
    store<u32>(entry + InEntry.Key, hash);
    store<usize>(entry + InEntry.BlobKey, key);
  }
  return entry;
}

/** `number` is the entry's index plus one. @inline */
export function chainEntry(table: Table, entry: usize, number: u32, bucket: usize): void {
  store<u32>(entry, load<u32>(bucket));
  store<u32>(bucket, number);
  table.size++;
}

function addEntry(table: Table, key: usize, hash: u32): usize {
  // A collection may delete from a weak table, so all that can start one comes first.
  if (!table.reserve(table.used + 1, table.shape) || !table.buckets.reserve(table.size + 1, BUCKET_SHAPE)) return 0;
  if (table.keyForm === KeyForm.Blob) {
    const copy = newBlob(blobBytes(key));
    if (!copy) return 0;
    copyBytes(copy, key, blobBytes(key));
    key = copy;
  }
  if (table.size >= table.bucketCount) splitBuckets(table);
  const entry = appendEntry(table, key, hash);
  chainEntry(table, entry, table.used, table.bucketOf(hash));
  if (table.keyForm === KeyForm.Blob) storeReference(entry + InEntry.BlobKey, key);
  return entry;
}

/**
 * The entry of a key, whose value the caller sets if it is new. `incoming` is kept alive. Returns 0, and changes
 * nothing, when the heap is full. May collect.
 */
export function insertEntry(table: Table, key: usize, incoming: usize): usize {
  let entry = guessEntry(table, <u32>key);
  if (entry) return entry;
  const hash = hashOfKey(table.keyForm, key);
  entry = findHashed(table, key, hash);
  if (entry) return entry;
  requireStack(FOR_CHANGE);
  own().incoming = incoming;
  own().growing = changetype<usize>(table);
  entry = addEntry(table, key, hash);
  own().growing = 0;
  own().incoming = 0;
  return entry;
}

/** An entry has at most two references. @inline */
export function vacateEntry(table: Table, entry: usize): void {
  store<i32>(entry, DELETED);
  if (!referencesOf(table.shape)) return;
  const first = entry + firstReferenceOf(table.shape);
  store<usize>(first, 0);
  store<usize>(first + 4 * (referencesOf(table.shape) - 1), 0);
}

/** Only unlinks, so a collection may call it. Returns whether the key was there. */
export function unlinkEntry(table: Table, key: usize): bool {
  if (!table.size) return false;
  const link = linkTo(table, key, hashOfKey(table.keyForm, key));
  if (!load<u32>(link)) return false;
  const entry = table.entry(load<u32>(link) - 1);
  store<u32>(link, load<u32>(entry));
  vacateEntry(table, entry);
  table.size--;
  return true;
}

export function deleteEntry(table: Table, key: usize): bool {
  requireStack(FOR_CHANGE);
  if (!unlinkEntry(table, key)) return false;
  for (let merges: u32 = 0; merges < SPARSEST && table.bucketCount / SPARSEST > table.size + 1; merges++) {
    mergeBucket(table);
  }
  return true;
}
