// The tables that other threads can reach.

import { wrote } from '#collector';
import { InEntry, KeyForm, Register, TABLE_GUARD } from '../layout';
import { clearTable as clear, insertEntry, deleteEntry as remove } from '../tables/changes';
import { compactSome as compact } from '../tables/compaction';
import { findEntry as find, nextEntry, Table } from '../tables/table';
import { beginReading, beginWriting, end } from './guards';
import { jobOf } from './jobs';
import { me } from './member';
import { deposit, fetch } from './slots';

/** @inline */
function guardOf(table: Table): usize {
  return changetype<usize>(table) + <usize>TABLE_GUARD;
}

/** @inline */
function beginChange(table: Table): void {
  beginWriting(guardOf(table));
  jobOf(me()).used = table.used;
  jobOf(me()).table = table;
}

/** @inline */
function endChange(): void {
  jobOf(me()).table = null;
  end();
}

/** The address is good only while the caller keeps the guard. */
export function findEntry(table: Table, key: usize): usize {
  beginReading(guardOf(table));
  const entry = find(table, key);
  end();
  return entry;
}

/** In a weak map the value is at `weakOffset` in the entry's ephemeron; otherwise that is 0. */
export function fetchValue(table: Table, key: usize, offset: usize, weakOffset: usize, content: i32): bool {
  beginReading(guardOf(table));
  const entry = find(table, key);
  if (entry) fetch(weakOffset ? load<usize>(entry + offset) + weakOffset : entry + offset, content);
  end();
  return entry !== 0;
}

/** Gives a key the value in `Given`. Returns false, and changes nothing, when the heap is full. May collect. */
export function putValue(table: Table, key: usize, offset: usize, content: i32): bool {
  beginChange(table);
  const entry = insertEntry(table, key, 0);
  if (entry) deposit(entry + offset, content);
  jobOf(me()).table = null;
  if (entry && content < 0) wrote(entry + offset, 4);
  end();
  return entry !== 0;
}

export function deleteEntry(table: Table, key: usize): bool {
  beginChange(table);
  const wasThere = remove(table, key);
  endChange();
  return wasThere;
}

export function compactSome(table: Table): u32 {
  beginChange(table);
  const kept = compact(table);
  endChange();
  return kept;
}

export function clearTable(table: Table): void {
  beginWriting(guardOf(table));
  clear(table);
  end();
}

/** @inline */
function stampAt(table: Table, index: u32): f64 {
  return load<f64>(table.stampIn(table.entry(index)));
}

/** The index of the first entry that is later than a stamp. It is `hint` unless entries have moved. */
function indexAfter(table: Table, stamp: f64, hint: u32): u32 {
  if (!hint) return 0;
  const gap = table.read - table.write;
  if (hint <= table.used && hint - 1 - table.write >= gap && stampAt(table, hint - 1) === stamp) return hint;
  let low: u32 = 0;
  for (let high = table.used - gap; low < high; ) {
    const middle = low + ((high - low) >> 1);
    if (stampAt(table, middle < table.write ? middle : middle + gap) > stamp) high = middle;
    else low = middle + 1;
  }
  return low < table.write ? low : low + gap;
}

/** Fetches the key and the value that follow an iterator's place, and its next place. Returns false at the end. */
export function fetchNext(table: Table, stamp: f64, hint: u32, offset: usize, content: i32): bool {
  beginReading(guardOf(table));
  const index = nextEntry(table, indexAfter(table, stamp, hint));
  if (index >= 0) {
    const entry = table.entry(index);
    const member = me();
    if (table.keyForm === KeyForm.Blob) {
      store<usize>(member.register(Register.FoundKey), load<usize>(entry + InEntry.BlobKey));
    } else {
      store<u64>(member.register(Register.NumberKey), load<u64>(entry + InEntry.Key));
    }
    fetch(entry + offset, content);
    store<f64>(member.register(Register.Stamp), stampAt(table, index));
    store<u32>(member.register(Register.Index), index + 1);
  }
  end();
  return index >= 0;
}
