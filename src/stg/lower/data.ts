// A module's static data, as it grows.

import type { Class } from './graph.js';

export class StaticData {
  private buffer = new DataView(new ArrayBuffer(1 << 16));
  private readonly strings = new Map<string, number>();
  end: number;

  constructor(readonly start: number) {
    this.end = start;
  }

  get bytes(): Uint8Array {
    return new Uint8Array(this.buffer.buffer, 0, this.end - this.start);
  }

  /** Returns the address of zeroed bytes. */
  allocate(bytes: number, alignment = 4): number {
    const address = Math.ceil(this.end / alignment) * alignment;
    const length = address + bytes - this.start;
    if (length > this.buffer.byteLength) {
      const larger = new Uint8Array(2 * length);
      larger.set(this.bytes);
      this.buffer = new DataView(larger.buffer);
    }
    this.end = address + bytes;
    return address;
  }

  set(address: number, value: number | bigint, of: Class | 'byte' | 'short' = 'raw'): void {
    const offset = address - this.start;
    if (of === 'word') this.buffer.setBigUint64(offset, BigInt(value), true);
    else if (of === 'double') this.buffer.setFloat64(offset, Number(value), true);
    else if (of === 'float') this.buffer.setFloat32(offset, Number(value), true);
    else if (of === 'short') this.buffer.setUint16(offset, Number(value), true);
    else if (of === 'byte') this.buffer.setUint8(offset, Number(value));
    else this.buffer.setUint32(offset, Number(value), true);
  }

  words(values: ArrayLike<number>): number {
    const address = this.allocate(4 * values.length);
    for (let index = 0; index < values.length; index++) this.set(address + 4 * index, values[index]);
    return address;
  }

  /** A zero byte follows it. Equal strings are one. */
  string(text: string | Uint8Array): number {
    const bytes = Buffer.from(text);
    const key = bytes.toString('latin1');
    let address = this.strings.get(key);
    if (address === undefined) {
      address = this.allocate(bytes.length + 1, 1);
      this.bytes.set(bytes, address - this.start);
      this.strings.set(key, address);
    }
    return address;
  }
}
