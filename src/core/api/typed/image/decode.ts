// Builds objects from an image's values, in the format of docs/image-format.md. Nothing in an image is an address, and
// each reference is checked against its slot's type, so whatever this accepts is a sound heap. It throws through the
// host at the first fault, and the heap is then dropped. Nothing is collected meanwhile.

import { freeMetadata } from '../../../blocks/allocator';
import { VECTOR_BYTES, Vector } from '../../../blocks/vector';
import { List, newArray } from '../arrays';
import { newBlob, newStruct } from '../kinds';
import { Form, InEntry, KeyForm, MOST_ROWS, SEGMENT_ROWS } from '../layout';
import { runFrom } from '../rows';
import { appendEntry, newTable, presize } from '../tables/changes';
import { hashBlob } from '../tables/hashes';
import { Table } from '../tables/table';
import { newWeak, weakKeyOf } from '../weak';
import { BATCH, chainBatch } from './chains';
import { readSimpleFields } from './fields';
import { expect, granted, input, readBytes, readCount, readFlag, remainingBytes, skipByte } from './input';
import { TypePlan } from './plans';
import { readBlob, readKey, readNumber } from './scalars';

/** How a reference starts. A greater number names a shared object that came before. */
const UNSHARED: u32 = 0;
const SHARED: u32 = 1;

@unmanaged
class Shared {
  object: usize;
  plan: TypePlan;
}

/** An object whose slots are being read. Nesting is kept here and not in calls, since it has no limit. */
@unmanaged
class Frame {
  object: usize;
  plan: TypePlan;
  index: u32;
  count: u32;
  /** In a weak map, the ephemeron whose value comes next. */
  weak: usize;
}

const shared = changetype<Vector<Shared>>(memory.data(VECTOR_BYTES));
const frames = changetype<Vector<Frame>>(memory.data(VECTOR_BYTES));

function pushFrame(object: usize, plan: TypePlan, index: u32, count: u32): void {
  if (index === count) return;
  granted(usize(frames.reserve(frames.length + 1)));
  const frame = frames.push();
  frame.object = object;
  frame.plan = plan;
  frame.index = index;
  frame.count = count;
}

/** @inline */
function readStruct(plan: TypePlan): usize {
  const struct = granted(newStruct(plan.bytes, plan.references, plan.extra));
  const field = readSimpleFields(plan, struct, 0);
  if (field < plan.count) readOtherFields(plan, struct, field);
  return struct;
}

function readOtherFields(plan: TypePlan, struct: usize, field: u32): void {
  if (!plan.isLeaf) pushFrame(struct, plan, field, plan.count);
  for (; plan.isLeaf && field < plan.count; field = readSimpleFields(plan, struct, field + 1)) {
    readSlot(plan.part(field), struct + plan.offset(field));
  }
}

/** Each element has a byte or more of its own, so a short image cannot ask for much memory. */
function readLength(): u32 {
  const length = readCount();
  expect(length <= <u32>MOST_ROWS && <u64>length <= input.unclaimed, text`a length is more than the rest of it`);
  input.unclaimed -= length;
  return length;
}

function readArray(plan: TypePlan): usize {
  const length = readLength();
  const list = changetype<List>(granted(newArray()));
  granted(usize(list.reserve(length, plan.bytes)));
  list.length = length;
  const element = plan.part(0);
  if (element.form !== Form.Number) pushFrame(changetype<usize>(list), plan, 0, length);
  for (let index: u32 = 0; element.form === Form.Number && index < length; index += SEGMENT_ROWS) {
    readBytes(list.at(index, element.slotBytes), <usize>min(length - index, runFrom(index)) * element.slotBytes);
  }
  return changetype<usize>(list);
}

function readTable(plan: TypePlan): usize {
  const size = readLength();
  const table = granted(newTable(plan.bytes, <KeyForm>plan.references));
  granted(usize(presize(changetype<Table>(table), size)));
  pushFrame(table, plan, 0, plan.form === Form.WeakTable ? 2 * size : size);
  return table;
}

/** Returns the object at once. What it holds may be left to a new frame. */
function readReference(plan: TypePlan): usize {
  const tag = readCount();
  if (tag > SHARED) {
    const number = tag - SHARED - 1;
    expect(number < shared.length, text`a reference leads to no object`);
    expect(shared.at(number).plan === plan, text`a reference leads to an object of another type`);
    return shared.at(number).object;
  }
  let object: usize;
  if (plan.form <= Form.Union) {
    const isUnion = plan.form === Form.Union;
    const variant: u32 = isUnion ? readCount() : 0;
    expect(!isUnion || variant < plan.count, text`a union has no such variant`);
    object = readStruct(isUnion ? plan.part(variant) : plan);
  } else {
    object = plan.form === Form.Array ? readArray(plan) : readTable(plan);
  }
  if (tag !== UNSHARED) {
    granted(usize(shared.reserve(shared.length + 1)));
    const entry = shared.push();
    entry.object = object;
    entry.plan = plan;
  }
  return object;
}

function readOther(plan: TypePlan, slot: usize): void {
  const form = plan.form;
  if (form === Form.Bool) {
    store<bool>(slot, readFlag());
  } else if (form < Form.Optional) {
    store<usize>(slot, readBlob(form, false));
  } else if (!readFlag()) {
    store<usize>(slot, 0);
  } else if (form === Form.Weak) {
    store<usize>(slot, granted(newWeak(readReference(plan.part(0)), 0, 0, 0)));
  } else {
    // A number is boxed.
    if (plan.part(0).form < Form.String) store<usize>(slot, granted(newBlob(plan.part(0).slotBytes)));
    readSlot(plan.part(0), plan.part(0).form < Form.String ? load<usize>(slot) : slot);
  }
}

function readSlot(plan: TypePlan, slot: usize): void {
  if (plan.form === Form.Number) readNumber(slot, plan.slotBytes);
  else if (plan.form >= Form.Struct) store<usize>(slot, readReference(plan));
  else readOther(plan, slot);
}

/** `count` is the size that the table is to have. @inline */
function addKey(table: Table, key: usize, count: u32): usize {
  const entry = appendEntry(table, key, table.keyForm === KeyForm.Blob ? hashBlob(key) : 0);
  if (table.used === count || !(table.used % BATCH)) chainBatch(table);
  return entry;
}

/** Reads entries until a value needs a frame of its own, or a batch ends, which lets the engine swap in faster code. */
function readEntries(frame: Frame): void {
  const table = changetype<Table>(frame.object);
  const plan = frame.plan;
  const count = frame.count;
  const depth = frames.length;
  const keyPlan = plan.part(0);
  const valuePlan = plan.part(plan.count - 1);
  const isStruct = valuePlan.form === Form.Struct;
  do {
    const slot = addKey(table, readKey(keyPlan, plan.offset(0) !== 0), count) + plan.extra;
    if (table.used === count) frames.length--;
    if (isStruct && skipByte(UNSHARED)) store<usize>(slot, readStruct(valuePlan));
    else if (plan.count > 1) readSlot(valuePlan, slot);
  } while (frames.length === depth && table.used !== table.size);
}

/** `place` is that of the map's frame, which may have moved by the time that the key has been read. */
function readWeakKey(table: Table, plan: TypePlan, place: u32): void {
  const key = readReference(plan.part(0));
  const scalarBytes: usize = plan.part(1).form < Form.String ? plan.part(1).slotBytes : 0;
  const weak = granted(newWeak(key, 0, changetype<usize>(table), scalarBytes));
  store<usize>(addKey(table, weakKeyOf(key), frames.at(place).count >> 1) + InEntry.Key + 4, weak);
  frames.at(place).weak = weak;
}

function readNextSlot(frame: Frame): void {
  const object = frame.object;
  const plan = frame.plan;
  if (plan.form === Form.Table) {
    readEntries(frame);
    return;
  }
  const index = frame.index++;
  // A frame goes before its last slot is read, so a linked list needs only one.
  if (frame.index === frame.count) frames.length--;
  let part: u32 = 1;
  let slot: usize;
  if (plan.form === Form.Struct) {
    part = index;
    slot = object + plan.offset(index);
  } else if (plan.form === Form.Array) {
    part = 0;
    slot = changetype<List>(object).at(index, plan.part(0).slotBytes);
  } else if (index & 1) {
    slot = frame.weak + plan.extra;
  } else {
    readWeakKey(changetype<Table>(object), plan, frames.length - 1);
    return;
  }
  readSlot(plan.part(part), slot);
}

export function beginDecoding(buffer: usize, bytes: f64): void {
  input.buffer = buffer;
  input.cursor = buffer;
  input.end = buffer;
  input.unread = <u64>bytes;
  input.unclaimed = <u64>bytes;
}

export function decodeRoot(plan: TypePlan): usize {
  const object = readReference(plan);
  while (frames.length) readNextSlot(frames.at(frames.length - 1));
  return object;
}

export function endDecoding(): void {
  expect(!remainingBytes(), text`there is more after its last value`);
  freeMetadata(shared.start, <usize>shared.capacity * offsetof<Shared>());
  freeMetadata(frames.start, <usize>frames.capacity * offsetof<Frame>());
}
