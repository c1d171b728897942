// Cost centres and ticky counters. The compiler lays them out and compiled code counts; this reads the clock for them,
// and prints them when the program ends.

import { now } from '../../system/clock';
import { capability } from './capability';
import { putError } from './console';
import { firstCounter } from './program';

export enum Table {
  CostCentres = 1,
  Closures,
  Events,
}

@unmanaged
export class Counter {
  entries: u64;
  bytes: u64;
  nanoseconds: u64;
  next: Counter | null;
  name: usize;
  table: Table;
}

/** The clock is read once in about this many calls, and the time since goes to the centre that is current. */
const CALLS_PER_SAMPLE: u32 = 509;

const COLUMN = 14;
const SPACE: u64 = 32;

const lastSample = memory.data(8, 8);

/** Charges nobody for the time since the last sample. @inline */
export function skipSample(): void {
  if (firstCounter) store<u64>(lastSample, now());
}

export function sample(centre: Counter): void {
  const time = now();
  centre.nanoseconds += time - load<u64>(lastSample);
  store<u64>(lastSample, time);
  // A loop whose length divides a fixed period would always be caught at the same place.
  capability.untilSample = CALLS_PER_SAMPLE + <u32>(time & 63);
}

function putText(characters: usize): void {
  for (; load<u8>(characters); characters++) putError(load<u8>(characters));
}

function putNumber(value: u64, width: i32): void {
  if (value >= 10) putNumber(value / 10, width - 1);
  else for (; width > 1; width--) putError(SPACE);
  putError(0x30 + (value % 10));
}

/** @inline */
function weightOf(counter: Counter): u64 {
  return counter.table === Table.CostCentres ? counter.nanoseconds : counter.entries;
}

/** Sorts the first `count` counters of a list, the heaviest first, by merging. */
function sorted(list: Counter | null, count: u32): Counter | null {
  if (!list) return null;
  if (count === 1) {
    list.next = null;
    return list;
  }
  let middle: Counter | null = list;
  for (let index: u32 = 0; index < count >> 1; index++) middle = changetype<Counter>(middle).next;
  let left = sorted(list, count >> 1);
  let right = sorted(middle, count - (count >> 1));
  let first: Counter | null = null;
  let last: Counter | null = null;
  while (left || right) {
    const takesLeft = !right || (left !== null && weightOf(left) >= weightOf(right));
    const taken = changetype<Counter>(takesLeft ? left : right);
    if (takesLeft) left = taken.next;
    else right = taken.next;
    if (last) last.next = taken;
    else first = taken;
    last = taken;
  }
  return first;
}

function putTable(first: Counter | null, table: Table, heading: usize): void {
  for (let counter = first; counter; counter = (<Counter>counter).next) {
    if (counter.table !== table || !(counter.entries | counter.bytes | counter.nanoseconds)) continue;
    putText(heading);
    heading = text``;
    if (table === Table.CostCentres) putNumber(counter.nanoseconds / 1000, COLUMN);
    putNumber(counter.entries, COLUMN);
    putNumber(counter.bytes, COLUMN);
    putText(text`  `);
    putText(counter.name);
    putText(text`\n`);
  }
}

export function reportCounters(): void {
  let count: u32 = 0;
  const head = changetype<Counter | null>(firstCounter);
  for (let counter = head; counter; counter = (<Counter>counter).next) count++;
  const first = sorted(head, count);
  putTable(first, Table.CostCentres, text`  microseconds       entries         bytes  cost centre\n`);
  putTable(first, Table.Closures, text`       entries         bytes  code\n`);
  putTable(first, Table.Events, text`         count         bytes  event\n`);
}
