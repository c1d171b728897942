// A stable pointer is a number for an old mutable variable, so only a major collection reads the table.

import { VECTOR_BYTES, Vector } from '../../../blocks/vector';
import { stop } from '../console';
import { Type } from '../objects';
import { markObject } from './major';
import { allocateOld, requireMemory } from './old';
import { noteWrite } from './remembered';

@unmanaged
class Entry {
  /** 0 while the entry is free. */
  variable: usize;
  nextFree: u32;
}

const table = changetype<Vector<Entry>>(memory.data(VECTOR_BYTES));
const firstFree = memory.data(4);

/** Numbers start at 1. */
export function makeStablePointer(value: usize): u64 {
  let number = load<u32>(firstFree);
  if (number) {
    store<u32>(firstFree, table.at(number - 1).nextFree);
  } else {
    requireMemory(table.reserve(table.length + 1));
    number = ++table.length;
  }
  const variable = allocateOld(Type.MutVar, 8);
  store<usize>(variable, value, 4);
  noteWrite(variable);
  table.at(number - 1).variable = variable;
  return number;
}

function entryOf(number: u64): Entry {
  if (number - 1 >= table.length || !table.at(<u32>number - 1).variable) {
    stop(text`a stable pointer was used after it was freed`);
  }
  return table.at(<u32>number - 1);
}

export function readStablePointer(number: u64): usize {
  return load<usize>(entryOf(number).variable, 4);
}

export function freeStablePointer(number: u64): void {
  if (!number) return;
  const entry = entryOf(number);
  entry.variable = 0;
  entry.nextFree = load<u32>(firstFree);
  store<u32>(firstFree, <u32>number);
}

export function markStablePointers(): void {
  for (let index: u32 = 0; index < table.length; index++) markObject(table.at(index).variable);
}
