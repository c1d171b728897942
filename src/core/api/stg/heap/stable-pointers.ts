// A stable pointer is a number for an old mutable variable, so only a major collection reads the table.
// Its upper half is a serial number, so one that has been freed is not taken for its entry's next.

import { VECTOR_BYTES, Vector } from '../../../blocks/vector';
import { record } from '../../../recording/recorder';
import { Record } from '../../../recording/records';
import { stop } from '../console';
import { Type } from '../objects';
import { markObject } from './major';
import { allocateOld, requireMemory } from './old';
import { noteWrite } from './remembered';

@unmanaged
class Entry {
  /** 0 while the entry is free. */
  variable: usize;
  /** The serial number; while the entry is free, the next that is. */
  link: u32;
}

const table = changetype<Vector<Entry>>(memory.data(VECTOR_BYTES));
const firstFree = memory.data(4);
const lastSerial = memory.data(4);

/** Numbers start at 1. */
export function makeStablePointer(value: usize): u64 {
  let number = load<u32>(firstFree);
  if (number) {
    store<u32>(firstFree, table.at(number - 1).link);
  } else {
    requireMemory(table.reserve(table.length + 1));
    number = ++table.length;
  }
  const variable = allocateOld(Type.MutVar, 8);
  store<usize>(variable, value, 4);
  noteWrite(variable);
  const serial = load<u32>(lastSerial) + 1;
  store<u32>(lastSerial, serial);
  table.at(number - 1).variable = variable;
  table.at(number - 1).link = serial;
  return ((<u64>serial) << 32) | number;
}

export function isStablePointer(number: u64): bool {
  const index = <u32>number - 1;
  return index < table.length && table.at(index).variable !== 0 && table.at(index).link === <u32>(number >> 32);
}

function entryOf(number: u64): Entry {
  if (!isStablePointer(number)) stop(text`a stable pointer was used after it was freed`);
  return table.at(<u32>number - 1);
}

export function readStablePointer(number: u64): usize {
  return load<usize>(entryOf(number).variable, 4);
}

export function freeStablePointer(number: u64): void {
  if (!number) return;
  const entry = entryOf(number);
  entry.variable = 0;
  entry.link = load<u32>(firstFree);
  store<u32>(firstFree, <u32>number);
}

export function markStablePointers(): void {
  for (let index: u32 = 0; index < table.length; index++) markObject(table.at(index).variable);
}

export function recordStablePointers(): void {
  for (let index: u32 = 0; index < table.length; index++) {
    if (table.at(index).variable) record(Record.Reference, table.at(index).variable, index + 1);
  }
}
