// What the view of a shared map, set or weak map does to its table.

import { Content, Register } from '../../core/api/typed/layout.js';
import type { Codec } from '../codecs/codec.js';
import { Access } from '../views/access.js';
import { DONE, Steps } from '../views/iterator.js';
import type { SharedTable, SharedWeakTableCodec } from './tables.js';

/** A place among a table's entries, which it keeps whoever moves them. */
export class Cursor {
  private stamp = 0;
  private index = 0;

  constructor(
    private readonly codec: SharedTable,
    private readonly content: number,
  ) {}

  /** Fetches the next entry's key and value. Returns false at the end. */
  fetch(table: number): boolean {
    const { machine, valueOffset } = this.codec;
    return machine.core.fetchNext(table, this.stamp, this.index, valueOffset, this.content) !== 0;
  }

  /** Moves past that entry. */
  pass(): void {
    const { machine } = this.codec;
    this.stamp = machine.data.getFloat64(machine.registers + Register.Stamp, true);
    this.index = machine.word(machine.registers + Register.Index);
  }
}

/** Returns whether the key is there. */
export function fetchValue(codec: SharedTable, table: number, key: unknown, where: string): boolean {
  const { machine, valueOffset, weakOffset, content } = codec;
  return machine.core.fetchValue(table, codec.pass(key, where), valueOffset, weakOffset, content) !== 0;
}

/** Gives a key that has been passed what is in the register. The gaps of deleted entries may be all the room there is. */
export function putValue(codec: SharedTable, table: number, key: number, content: number, where: string): void {
  const { machine, valueOffset } = codec;
  if (machine.core.putValue(table, key, valueOffset, content)) return;
  for (let steps = codec.extentOf(table); steps > 0 && codec.extentOf(table) > codec.sizeOf(table); steps--) {
    codec.compact(table);
  }
  if (machine.core.putValue(table, key, valueOffset, content)) return;
  machine.core.forget();
  throw machine.full(where);
}

export class SharedAccess extends Access {
  declare readonly codec: SharedTable;

  override get(key: unknown): unknown {
    return fetchValue(this.codec, this.table, key, this.where) ? this.valueIn() : undefined;
  }

  override add(key: unknown): void {
    const { codec, where } = this;
    putValue(codec, this.table, codec.pass(key, where), Content.Nothing, where);
  }

  override set(key: unknown, value: unknown): void {
    const { codec, where } = this;
    codec.machine.give(codec.value as Codec, (codec.value as Codec).stage(value, where));
    putValue(codec, this.table, codec.pass(key, where), codec.content, where);
  }

  override setWeakly(key: unknown, value: unknown): void {
    const { where } = this;
    const codec = this.codec as SharedWeakTableCodec;
    const { machine } = codec;
    const staged = codec.value.stage(value, where);
    const { table } = this;
    const object = codec.objectOfKey(key, where);
    codec.tidy(table);
    const ephemeron = codec.newEphemeron(table, object, staged, where);
    if (!codec.value.isReference) codec.value.put(ephemeron + codec.weakOffset, staged);
    machine.setWord(machine.registers + Register.Given, ephemeron);
    putValue(codec, table, codec.pass(key, where), Content.Reference, where);
  }

  override deleteWeakly(key: unknown): boolean {
    return this.delete(key);
  }

  override keyIn(): unknown {
    const { key, machine } = this.codec;
    return key.read(machine.registers + (key.isReference ? Register.FoundKey : Register.NumberKey), this.where);
  }

  override valueIn(): unknown {
    const { value, machine } = this.codec;
    return value ? value.read(machine.fetched(value), this.where) : this.keyIn();
  }

  /** A step that throws may be tried again. */
  override iterate<T>(read: (entry: number) => T): Steps<T> {
    const cursor = new Cursor(this.codec, this.codec.content);
    return new Steps(() => {
      if (!cursor.fetch(this.table)) return DONE;
      const value = read(0);
      cursor.pass();
      return value;
    });
  }
}
