// The values that lie in blobs. They have no identity: each store and each read makes a copy.

import { Form } from '../../core/api/typed/layout.js';
import { contentOf, measureOf, newBlob, writeMeasure } from '../blobs.js';
import { wrongType } from '../errors.js';
import type { Machine } from '../machine.js';
import type { Type } from '../schema/types.js';
import { readString, writeString } from '../strings.js';
import { Codec } from './codec.js';

export class StringCodec extends Codec {
  constructor(machine: Machine, type: Type) {
    super(machine, type, Form.String);
  }

  stage(value: unknown, where: string): number {
    if (typeof value !== 'string') throw wrongType(where, 'a string', value);
    return value.length === 0 ? this.machine.emptyBlob : writeString(this.machine, value, newBlob, where);
  }

  read(slot: number): string {
    return readString(this.machine, this.machine.word(slot));
  }

  empty(): string {
    return '';
  }
}

// These tell the truth about an array of another realm, and about a subclass that overrides its own.
const TYPED_ARRAY: object = Object.getPrototypeOf(Uint8Array.prototype);
export const isBytes = (value: unknown): value is Uint8Array =>
  Reflect.get(TYPED_ARRAY, Symbol.toStringTag, value) === 'Uint8Array';
const lengthOf = (value: Uint8Array): number => Reflect.get(TYPED_ARRAY, 'length', value);

export class BytesCodec extends Codec {
  constructor(machine: Machine, type: Type) {
    super(machine, type, Form.Bytes);
  }

  stage(value: unknown, where: string): number {
    if (!isBytes(value)) throw wrongType(where, 'a Uint8Array', value);
    const { machine } = this;
    const measure = 2 * lengthOf(value);
    if (measure === 0) return machine.emptyBlob;
    const blob = newBlob(machine, measure, where);
    machine.bytes.set(value, writeMeasure(machine, blob, measure));
    return blob;
  }

  read(slot: number): Uint8Array {
    const blob = this.machine.word(slot);
    this.machine.loans.settle(blob);
    return contentOf(this.machine, blob).slice();
  }

  empty(): Uint8Array {
    return new Uint8Array();
  }
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** The blob has the magnitude, least byte first. Engines convert to and from base 16 in linear time. */
export class BigIntCodec extends Codec {
  constructor(machine: Machine, type: Type) {
    super(machine, type, Form.BigInt);
  }

  stage(value: unknown, where: string): number {
    if (typeof value !== 'bigint') throw wrongType(where, 'a bigint', value);
    const { machine } = this;
    if (value === 0n) return machine.emptyBlob;
    const digits = (value < 0n ? -value : value).toString(16);
    const measure = 2 * Math.ceil(digits.length / 2) + (value < 0n ? 1 : 0);
    const blob = newBlob(machine, measure, where);
    let at = writeMeasure(machine, blob, measure);
    for (let end = digits.length; end > 0; end -= 2) {
      machine.bytes[at++] = Number.parseInt(digits.substring(end - 2, end), 16);
    }
    return blob;
  }

  read(slot: number): bigint {
    const blob = this.machine.word(slot);
    const magnitude = BigInt(contentOf(this.machine, blob).reduceRight((digits, byte) => digits + HEX[byte], '0x0'));
    return measureOf(this.machine, blob) & 1 ? -magnitude : magnitude;
  }

  empty(): bigint {
    return 0n;
  }
}
