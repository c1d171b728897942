// The types whose slots may be null.

import { Form } from '../../core/api/typed/layout.js';
import type { Machine } from '../machine.js';
import type { OptionalType, WeakType } from '../schema/types.js';
import { Codec } from './codec.js';
import type { Copy } from './copy.js';
import type { ObjectCodec } from './object.js';

export abstract class NullableCodec extends Codec {
  declare readonly type: OptionalType | WeakType;
  value!: Codec;

  override link(codecOf: (part: unknown) => Codec): void {
    this.value = codecOf(this.type.value);
    this.target = this.value.target;
  }

  empty(): null {
    return null;
  }
}

/** A value that is no reference lies in a box. */
export class OptionalCodec extends NullableCodec {
  constructor(machine: Machine, type: OptionalType) {
    super(machine, type, Form.Optional);
  }

  stage(value: unknown, where: string, copy?: Copy): number {
    if (value === null || value === undefined) return 0;
    const staged = this.value.stage(value, where, copy);
    if (this.value.isReference) return staged as number;
    const box = this.machine.granted(this.machine.core.newBlob(this.value.slotBytes), where);
    this.value.put(box, staged);
    return box;
  }

  read(slot: number, where: string): unknown {
    const inner = this.innerSlot(slot);
    return inner === 0 ? null : this.value.read(inner, where);
  }

  /** Where the value itself is, or 0 if there is none. */
  innerSlot(slot: number): number {
    const word = this.machine.word(slot);
    return word !== 0 && this.value.isReference ? slot : word;
  }
}

/** The slot refers to an ephemeron, whose first word is the object, or 0 once that has died. */
export class WeakCodec extends NullableCodec {
  constructor(machine: Machine, type: WeakType) {
    super(machine, type, Form.Weak);
  }

  stage(value: unknown, where: string, copy?: Copy): number {
    if (value === null || value === undefined) return 0;
    const { machine } = this;
    return machine.granted(machine.core.newWeak(this.value.stage(value, where, copy) as number, 0, 0, 0), where);
  }

  read(slot: number, where: string): unknown {
    const object = this.follow(slot);
    return object === 0 ? null : this.machine.scopes.view(this.value as ObjectCodec, object, where);
  }

  override follow(slot: number): number {
    const ephemeron = this.machine.word(slot);
    return ephemeron === 0 ? 0 : this.machine.word(ephemeron);
  }
}
