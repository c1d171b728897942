// The structs of a shared heap. Each number is aligned, so that it is read and written whole.
//
//   | header, if it needs one | references | other fields | lock |

import { LOCK_BYTES } from '../../core/api/typed/layout.js';
import type { Codec } from '../codecs/codec.js';
import type { SlotVisitor } from '../codecs/object.js';
import { type Field, RecordCodec, UnionCodec } from '../codecs/records.js';
import { show } from '../errors.js';
import type { Machine } from '../machine.js';
import type { UnionType } from '../schema/types.js';
import { addressAs, type ObjectView } from '../views/view.js';
import { slotContent } from './core.js';
import type { SharedMachine } from './machine.js';
import { type Change, type Numeric, pinning, requireNumbers, type SharedObjectCodec } from './objects.js';

export class SharedRecordCodec extends RecordCodec implements SharedObjectCodec {
  declare readonly machine: SharedMachine;

  protected override layOut(fields: Field[]): void {
    const pending = [...fields];
    while (pending.length > 0) {
      // A narrower field fills the gap before a wide one, if there is any.
      const index = pending.findIndex(({ codec }) => this.bytes % codec.slotBytes === 0);
      if (index < 0) this.bytes++;
      else super.layOut(pending.splice(index, 1));
    }
    this.bytes = 4 * Math.ceil(this.bytes / 4) + LOCK_BYTES;
  }

  override accessorFor({ codec, offset, where }: Field): PropertyDescriptor {
    const record = this;
    const { machine } = this;
    const { fetchField, putField } = machine.core;
    const content = slotContent(codec);
    const register = machine.fetched(codec);
    return {
      get(this: ObjectView): unknown {
        fetchField(addressAs(this, record, where) + offset, content);
        return codec.read(register, where);
      },
      set(this: ObjectView, value: unknown): void {
        machine.give(codec, codec.stage(value, where));
        putField(addressAs(this, record, where) + offset, content);
      },
    };
  }

  override slotOf(object: number, key: unknown): [Codec, number] | undefined {
    const field = this.fieldNamed(key);
    return field && [field.codec, this.machine.fetch(field.codec, object + field.offset)];
  }

  override fillPlain(object: number, plain: object, convert: SlotVisitor): void {
    const { machine } = this;
    const convertPinned = pinning(machine, convert);
    super.fillPlain(object, plain, (codec, slot, where) =>
      convertPinned(codec, codec.target ? slot : machine.fetch(codec, slot), where),
    );
  }

  lockOf(object: number): number {
    return object + this.bytes - LOCK_BYTES;
  }

  update(object: number, key: unknown, change: Change): Numeric {
    const field = this.fieldNamed(key);
    if (!field) throw new TypeError(`${this.name}: there is no field ${show(key)}`);
    const { codec, offset, where } = field;
    const { machine } = this;
    requireNumbers(codec, where);
    for (;;) {
      const old = codec.read(machine.fetch(codec, object + offset), where) as Numeric;
      const value = change(old, codec, where);
      if (value === undefined) return old;
      machine.give(codec, codec.stage(value, where));
      if (machine.core.swapField(object + offset, codec.slotBytes)) return old;
    }
  }
}

export class SharedUnionCodec extends UnionCodec {
  constructor(machine: Machine, type: UnionType) {
    super(machine, type, SharedRecordCodec);
  }
}
