// The values that lie in their slots.

import { Form } from '../../core/api/typed/layout.js';
import { outOfRange, wrongType } from '../errors.js';
import type { Machine } from '../machine.js';
import type { Type } from '../schema/types.js';
import { Codec, type Staged } from './codec.js';

const bytesOf = (type: Type): number => Number(type.kind.slice(1)) / 8;

export class IntegerCodec extends Codec {
  private readonly isSigned: boolean;
  /** How many of a word's bits it lacks. */
  private readonly spare: number;

  constructor(machine: Machine, type: Type) {
    super(machine, type, Form.Number, bytesOf(type));
    this.isSigned = type.kind.startsWith('i');
    this.spare = 32 - 8 * this.slotBytes;
  }

  stage(value: unknown, where: string): number {
    if (typeof value !== 'number' || this.narrow(value) !== value) throw this.refusal(value, where);
    return value;
  }

  override put(slot: number, staged: Staged): void {
    const { data } = this.machine;
    if (this.slotBytes === 4) data.setInt32(slot, staged as number, true);
    else if (this.slotBytes === 2) data.setInt16(slot, staged as number, true);
    else data.setInt8(slot, staged as number);
  }

  read(slot: number): number {
    const { data } = this.machine;
    if (this.slotBytes === 4) return this.isSigned ? data.getInt32(slot, true) : data.getUint32(slot, true);
    return this.narrow(this.slotBytes === 2 ? data.getInt16(slot, true) : data.getInt8(slot));
  }

  empty(): number {
    return 0;
  }

  private narrow(value: number): number {
    return this.isSigned ? (value << this.spare) >> this.spare : (value << this.spare) >>> this.spare;
  }

  private refusal(value: unknown, where: string): Error {
    const count = 2 ** (8 * this.slotBytes);
    const least = this.isSigned ? -count / 2 : 0;
    const expected = `${this.type.kind}, an integer from ${least} to ${least + count - 1}`;
    return (typeof value === 'number' ? outOfRange : wrongType)(where, expected, value);
  }
}

export class FloatCodec extends Codec {
  constructor(machine: Machine, type: Type) {
    super(machine, type, Form.Number, bytesOf(type));
  }

  stage(value: unknown, where: string): number {
    if (typeof value !== 'number') throw wrongType(where, `${this.type.kind}, a number`, value);
    if (this.slotBytes === 4 && Number.isFinite(value) && !Number.isFinite(Math.fround(value))) {
      throw outOfRange(where, 'f32, a number within 3.4e38 of zero', value);
    }
    return value;
  }

  override put(slot: number, staged: Staged): void {
    if (this.slotBytes === 8) this.machine.data.setFloat64(slot, staged as number, true);
    else this.machine.data.setFloat32(slot, staged as number, true);
  }

  read(slot: number): number {
    const { data } = this.machine;
    return this.slotBytes === 8 ? data.getFloat64(slot, true) : data.getFloat32(slot, true);
  }

  empty(): number {
    return 0;
  }
}

export class LongCodec extends Codec {
  private readonly isSigned: boolean;

  constructor(machine: Machine, type: Type) {
    super(machine, type, Form.Number, 8);
    this.isSigned = type.kind === 'i64';
  }

  stage(value: unknown, where: string): bigint {
    if (typeof value !== 'bigint') throw wrongType(where, `${this.type.kind}, a bigint`, value);
    if ((this.isSigned ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value)) === value) return value;
    throw outOfRange(where, this.isSigned ? 'i64, from -2**63 to 2**63 - 1' : 'u64, from 0 to 2**64 - 1', value);
  }

  override put(slot: number, staged: Staged): void {
    this.machine.data.setBigInt64(slot, staged as bigint, true);
  }

  read(slot: number): bigint {
    const { data } = this.machine;
    return this.isSigned ? data.getBigInt64(slot, true) : data.getBigUint64(slot, true);
  }

  empty(): bigint {
    return 0n;
  }
}

export class BoolCodec extends Codec {
  constructor(machine: Machine, type: Type) {
    super(machine, type, Form.Bool, 1);
  }

  stage(value: unknown, where: string): number {
    if (typeof value !== 'boolean') throw wrongType(where, 'a boolean', value);
    return value ? 1 : 0;
  }

  override put(slot: number, staged: Staged): void {
    this.machine.data.setUint8(slot, staged as number);
  }

  read(slot: number): boolean {
    return this.take(slot) !== 0;
  }

  override take(slot: number): number {
    return this.machine.data.getUint8(slot);
  }

  empty(): boolean {
    return false;
  }
}
