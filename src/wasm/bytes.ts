// The binary format's numbers, names and vectors.

import { InputError } from '../errors.js';

export class Reader {
  position = 0;

  constructor(readonly bytes: Uint8Array) {}

  get atEnd(): boolean {
    return this.position >= this.bytes.length;
  }

  byte(): number {
    if (this.atEnd) throw new InputError('the module is cut short or damaged');
    return this.bytes[this.position++];
  }

  take(length: number): Uint8Array {
    if (length > this.bytes.length - this.position) throw new InputError('the module is cut short or damaged');
    this.position += length;
    return this.bytes.subarray(this.position - length, this.position);
  }

  unsigned(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value >>> 0;
    }
    throw new InputError('the module is damaged: a number is too long');
  }

  signed(): number {
    const start = this.position;
    const value = this.unsigned();
    const unused = Math.max(32 - 7 * (this.position - start), 0);
    return (value << unused) >> unused;
  }

  /** The bytes of a number of any length. */
  rawNumber(): number[] {
    const bytes = [this.byte()];
    while (bytes[bytes.length - 1] >= 0x80) bytes.push(this.byte());
    return bytes;
  }

  /** Bytes after their length. */
  sized(): Uint8Array {
    return this.take(this.unsigned());
  }

  name(): string {
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.sized());
  }

  vector<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let count = this.unsigned(); count > 0; count--) items.push(item());
    return items;
  }
}

export class Writer {
  private buffer = new Uint8Array(256);
  length = 0;

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.buffer);
    this.buffer = larger;
  }

  byte(value: number): this {
    this.reserve(1);
    this.buffer[this.length++] = value;
    return this;
  }

  raw(bytes: ArrayLike<number>): this {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  unsigned(value: number): this {
    let rest = value >>> 0;
    for (; rest >= 0x80; rest >>>= 7) this.byte((rest & 0x7f) | 0x80);
    return this.byte(rest);
  }

  signed(value: number): this {
    let rest = value | 0;
    for (; rest < -64 || rest >= 64; rest >>= 7) this.byte((rest & 0x7f) | 0x80);
    return this.byte(rest & 0x7f);
  }

  sized(bytes: ArrayLike<number>): this {
    return this.unsigned(bytes.length).raw(bytes);
  }

  name(text: string): this {
    return this.sized(new TextEncoder().encode(text));
  }

  vector<T>(items: readonly T[], write: (item: T) => void): this {
    this.unsigned(items.length);
    for (const item of items) write(item);
    return this;
  }

  /** Writes `id`, and then what `write` writes, after its length. */
  section(id: number, write: (writer: Writer) => void): this {
    const contents = new Writer();
    write(contents);
    return this.byte(id).sized(contents.finish());
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.buffer.slice(0, this.length);
  }
}

export const PREAMBLE = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00];

export const Section = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  start: 8,
  element: 9,
  code: 10,
  data: 11,
  dataCount: 12,
  tag: 13,
} as const;

/** In the order of their codes. */
export const EXTERNAL_KINDS = ['function', 'table', 'memory', 'global', 'tag'] as const;

export const NameSubsection = { functions: 1, globals: 7, data: 9 } as const;
export const FUNCTION_TYPE = 0x60;
export const EMPTY_BLOCK = 0x40;
