// The functions of a heap that one thread has, as those of a shared one. What they allocate is this thread's alone
// until it is stored, so they take no guard.

import { unlockHeap } from '#threads';
import { insertElements as insertRows, List, newArray as makeArray } from '../arrays';
import { collectAll as collect, readStatistics as read, startHeap as start } from '../control';
import { kindOfRows, newBlob as makeBlob, newStruct as makeStruct } from '../kinds';
import { InEntry, KeyForm, Pins, SHAPE_COUNT_SHIFT, SHAPE_FIRST_SHIFT, STAMP_BYTES } from '../layout';
import { reserveScratch as reserve } from '../memory';
import { own } from '../own';
import { growPins as grow } from '../roots';
import { insertEntry as insert, newTable as makeTable } from '../tables/changes';
import { Table } from '../tables/table';
import { newWeak as makeWeak } from '../weak';
import { enter, leave, lockSoundHeap } from './calls';
import { firstMember, me } from './member';
import { countPauses, probeOthers, reapDead, surveyIfDue } from './reaping';
import { forget, setMade } from './slots';

function createKindOfEntries(first: u32, references: u32, bytesAfter: u32): void {
  const stride = first + 4 * references + bytesAfter + <u32>STAMP_BYTES;
  kindOfRows(stride | (first << SHAPE_FIRST_SHIFT) | (references << SHAPE_COUNT_SHIFT));
}

/** Only one thread has joined. It makes every kind of rows, which others then find without the lock. */
export function startHeap(mostBlocks: u32, stress: u32, pauseMicroseconds: u32, seed: u32): bool {
  if (!start(mostBlocks, stress, pauseMicroseconds, seed)) return false;
  kindOfRows(4 | (1 << SHAPE_COUNT_SHIFT));
  for (let bytesAfter: u32 = 0; bytesAfter <= 8; bytesAfter += 4) createKindOfEntries(InEntry.BlobKey, 1, bytesAfter);
  createKindOfEntries(InEntry.BlobKey, 2, 0);
  createKindOfEntries(InEntry.Key + 8, 1, 0);
  return true;
}

/** @inline */
function leaveWith(object: usize): usize {
  setMade(object, 0);
  leave();
  return object;
}

export function newStruct(bytes: usize, references: u32, header: u32): usize {
  enter();
  return leaveWith(makeStruct(bytes, references, header));
}

export function newBlob(bytes: usize): usize {
  enter();
  return leaveWith(makeBlob(bytes));
}

export function newArray(): usize {
  enter();
  return leaveWith(makeArray());
}

export function newTable(shape: u32, keyForm: KeyForm): usize {
  enter();
  return leaveWith(makeTable(shape, keyForm));
}

export function insertElements(list: List, shape: u32, index: u32, count: u32, incoming: usize): bool {
  enter();
  const hasRoom = insertRows(list, shape, index, count, incoming);
  leave();
  return hasRoom;
}

export function insertEntry(table: Table, key: usize, incoming: usize): usize {
  enter();
  const entry = insert(table, key, incoming);
  leave();
  return entry;
}

/** @inline */
function beginLocked(): bool {
  enter();
  return lockSoundHeap();
}

/** @inline */
function endLocked(took: bool): void {
  unlockHeap(took);
  leave();
}

export function newWeak(key: usize, value: usize, owner: usize, scalarBytes: usize): usize {
  const took = beginLocked();
  const weak = setMade(makeWeak(key, value, owner, scalarBytes), owner & 1 ? 0 : owner);
  endLocked(took);
  return weak;
}

export function growPins(list: Pins): bool {
  const took = beginLocked();
  const hasRoom = grow(list);
  endLocked(took);
  return hasRoom;
}

export function reserveScratch(bytes: usize): usize {
  const took = beginLocked();
  const scratch = reserve(bytes);
  endLocked(took);
  return scratch;
}

export function readStatistics(): usize {
  const took = beginLocked();
  read();
  endLocked(took);
  return own().statistics;
}

export function setPaused(isPaused: bool): void {
  const took = beginLocked();
  me().hasPaused = isPaused;
  countPauses();
  endLocked(took);
}

/** Whether any other thread seems to have the heap. */
export function hasCompany(): bool {
  const took = beginLocked();
  surveyIfDue();
  reapDead();
  const isAlone = firstMember() === me() && !me().following;
  endLocked(took);
  return !isAlone;
}

export function collectAll(): void {
  forget();
  const took = beginLocked();
  probeOthers();
  reapDead();
  collect();
  countPauses();
  endLocked(took);
}
