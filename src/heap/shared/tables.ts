// The maps, sets and weak maps of a shared heap. Other threads may be reading an entry's ephemeron, so a store to a
// weak map makes a new one.

import { Content, InGuard, Register, TABLE_GUARD } from '../../core/api/typed/layout.js';
import type { Codec } from '../codecs/codec.js';
import type { SlotVisitor } from '../codecs/object.js';
import { TableCodec } from '../codecs/tables.js';
import { WeakTableCodec } from '../codecs/weak-tables.js';
import type { ObjectView } from '../views/view.js';
import { Cursor, fetchValue, putValue, SharedAccess } from './access.js';
import { slotContent } from './core.js';
import type { SharedMachine } from './machine.js';
import { type Change, type Numeric, pinning, requireNumbers, type SharedObjectCodec } from './objects.js';

export type SharedTable = SharedTableCodec | SharedWeakTableCodec;

function slotOf(codec: SharedTable, table: number, key: unknown): [Codec, number] | undefined {
  const { value, machine, label } = codec;
  return value && fetchValue(codec, table, key, label) ? [value, machine.fetched(value)] : undefined;
}

export class SharedTableCodec extends TableCodec implements SharedObjectCodec {
  declare readonly machine: SharedMachine;
  readonly weakOffset = 0;
  content = 0;

  override link(codecOf: (part: unknown) => Codec): void {
    super.link(codecOf);
    this.content = slotContent(this.value);
  }

  override accessFor(view: ObjectView, where: string): SharedAccess {
    return new SharedAccess(view, this, where);
  }

  override slotOf(table: number, key: unknown): [Codec, number] | undefined {
    return slotOf(this, table, key);
  }

  override fillPlain(table: number, plain: object, convert: SlotVisitor, where: string, most: number): void {
    const { machine } = this;
    machine.guarded(table + TABLE_GUARD, false, () =>
      super.fillPlain(table, plain, pinning(machine, convert), where, most),
    );
  }

  lockOf(table: number): number {
    return table + TABLE_GUARD + InGuard.Lock;
  }

  /** A key that is not there has zero. */
  update(table: number, key: unknown, change: Change): Numeric {
    const { machine, label, value: codec } = this;
    requireNumbers(codec, label);
    return machine.guarded(table + TABLE_GUARD, true, () => {
      const isThere = fetchValue(this, table, key, label);
      const old = (isThere ? codec.read(machine.fetched(codec), label) : codec.empty(label, [])) as Numeric;
      const value = change(old, codec, label);
      if (value === undefined) return old;
      machine.give(codec, codec.stage(value, label));
      putValue(this, table, this.pass(key, label), this.content, label);
      return old;
    });
  }
}

export class SharedWeakTableCodec extends WeakTableCodec implements SharedObjectCodec {
  declare readonly machine: SharedMachine;
  content = 0;

  override link(codecOf: (part: unknown) => Codec): void {
    super.link(codecOf);
    this.content = slotContent(this.value);
  }

  override accessFor(view: ObjectView, where: string): SharedAccess {
    return new SharedAccess(view, this, where);
  }

  override slotOf(table: number, key: unknown): [Codec, number] | undefined {
    return slotOf(this, table, key);
  }

  /** No guard keeps a collection from deleting entries, so only the core looks for them. */
  override fillPlain(table: number, plain: object, convert: SlotVisitor, where: string, most: number): void {
    const { machine, value } = this;
    const cursor = new Cursor(this, Content.Weak);
    machine.guarded(table + TABLE_GUARD, false, () => {
      for (let count = 0; count < most && cursor.fetch(table); count++) {
        cursor.pass();
        const ephemeron = machine.word(machine.registers + Register.Found);
        machine.working.push(machine.word(ephemeron), where);
        const key = convert(this.key, ephemeron, where);
        (plain as Map<unknown, unknown>).set(key, pinning(machine, convert)(value, ephemeron + this.weakOffset, where));
      }
    });
  }

  lockOf(table: number): number {
    return table + TABLE_GUARD + InGuard.Lock;
  }

  update(): never {
    throw new TypeError(`${this.label}: a weak map has no atomic operations. Use heap.lock.`);
  }
}
