// Weak maps: see src/core/api/typed/weak.ts. Any allocation may delete entries.

import { InEphemeron } from '../../core/api/typed/layout.js';
import { wrongType } from '../errors.js';
import { WeakMapView } from '../views/table.js';
import { isView, type ObjectView } from '../views/view.js';
import type { Codec, Staged } from './codec.js';
import type { Copy } from './copy.js';
import type { ObjectCodec } from './object.js';
import { pairOf, TableCodec } from './tables.js';

export class WeakTableCodec extends TableCodec {
  declare key: ObjectCodec;
  declare value: Codec;
  /** Where an ephemeron has its value. */
  weakOffset = 0;

  override link(codecOf: (part: unknown) => Codec): void {
    super.link(codecOf);
    this.layOut(4, true);
    this.weakOffset = this.value.isReference ? InEphemeron.Reference : InEphemeron.Scalar;
  }

  /** The entry's ephemeron, which starts with its key. */
  override keySlot(entry: number): number {
    return this.machine.word(entry + this.valueOffset);
  }

  override valueSlot(entry: number): number {
    return this.keySlot(entry) + this.weakOffset;
  }

  objectOfKey(key: unknown, where: string): number {
    if (!isView(key)) throw wrongType(where, `a view of ${this.key.label}`, key);
    return this.key.objectOf(key, where);
  }

  override pass(key: unknown, where: string): number {
    return this.machine.core.weakKeyOf(this.objectOfKey(key, where));
  }

  /** It has the value if that is a reference, and otherwise room for it. May collect. */
  newEphemeron(table: number, key: number, staged: Staged, where: string): number {
    const { machine, value } = this;
    const scalarBytes = value.isReference ? 0 : value.slotBytes;
    return machine.granted(machine.core.newWeak(key, value.incoming(staged), table, scalarBytes), where);
  }

  /** The table and the key are pinned. May collect. */
  store(table: number, key: number, staged: Staged, where: string): void {
    const { machine, value } = this;
    const passed = machine.core.weakKeyOf(key);
    let entry = machine.core.findEntry(table, passed) >>> 0;
    if (entry === 0) {
      this.tidy(table);
      const ephemeron = this.newEphemeron(table, key, staged, where);
      entry = this.insert(table, passed, ephemeron, where);
      machine.link(entry + this.valueOffset, ephemeron);
    }
    value.put(this.valueSlot(entry), staged);
  }

  override fill(table: number, items: object, where: string, copy?: Copy): void {
    for (const item of items as Iterable<unknown>) {
      const [plainKey, plain] = pairOf(item, where);
      const key = this.key.stage(plainKey, where, copy);
      this.machine.working.push(key, where);
      this.store(table, key, this.value.stage(plain, where, copy), where);
    }
  }

  override newView(table: number, where: string): ObjectView {
    return new WeakMapView(this, table, where);
  }
}
