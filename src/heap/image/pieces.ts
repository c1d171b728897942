// The container of an image, as docs/image-format.md gives it: a header, then the schema and the values in pieces, each
// with a checksum. Both directions work in the machine's scratch memory, where the core can hash it.

import { ImageError, type ImageFault } from '../errors.js';
import { type Machine, SCRATCH_BYTES } from '../machine.js';

const MAGIC = [0x89, 0x65, 0x63, 0x72, 0x75, 0x0d, 0x0a, 0x1a];
const VERSION = 1;

enum Header {
  Version = 8,
  SchemaBytes = 12,
  ValueBytes = 16,
  Checksum = 24,
  Bytes = 32,
}

const PIECE_BYTES = 1 << 16;
const CHECKSUM_BYTES = 8;
export const MOST_SCHEMA_BYTES = 1 << 24;

/** Must not keep `bytes`. */
export type Sink = (bytes: Uint8Array, position: number) => void;

export interface Source {
  /** What errors call it. */
  name: string;
  size: number;
  /** Returns how many bytes there were. */
  read(into: Uint8Array, position: number): number;
}

const withChecksums = (bytes: number): number => bytes + CHECKSUM_BYTES * Math.ceil(bytes / PIECE_BYTES);

/** Nothing may be allocated while it is in use. */
export class PieceWriter {
  private readonly start: number;
  private cursor: number;
  private position: number = Header.Bytes;
  private sectionBytes = 0;
  private checksum = 0n;

  constructor(
    private readonly machine: Machine,
    private readonly sink: Sink,
  ) {
    this.start = machine.scratch(SCRATCH_BYTES, 'save');
    this.cursor = this.start;
  }

  byte(value: number): void {
    if (this.cursor === this.start + PIECE_BYTES) this.flush();
    this.machine.data.setUint8(this.cursor++, value);
  }

  count(value: number): void {
    for (; value >= 0x80; value >>>= 7) this.byte(value | 0x80);
    this.byte(value);
  }

  /** Copies from the heap. */
  copy(from: number, length: number): void {
    if (length > 32 || this.cursor + length > this.start + PIECE_BYTES) {
      this.bytes(this.machine.bytes.subarray(from, from + length));
      return;
    }
    const { data } = this.machine;
    const to = this.cursor;
    let at = 0;
    for (; at + 4 <= length; at += 4) data.setInt32(to + at, data.getInt32(from + at, true), true);
    for (; at < length; at++) data.setUint8(to + at, data.getUint8(from + at));
    this.cursor = to + length;
  }

  bytes(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; ) {
      if (this.cursor === this.start + PIECE_BYTES) this.flush();
      const run = bytes.subarray(at, at + this.start + PIECE_BYTES - this.cursor);
      this.machine.bytes.set(run, this.cursor);
      this.cursor += run.length;
      at += run.length;
    }
  }

  /** Returns the section's length, without its checksums. */
  endSection(): number {
    if (this.cursor > this.start) this.flush();
    const { sectionBytes } = this;
    this.sectionBytes = 0;
    return sectionBytes;
  }

  writeHeader(schemaBytes: number, valueBytes: number): void {
    const { start, machine } = this;
    machine.bytes.set(MAGIC, start);
    machine.data.setUint32(start + Header.Version, VERSION, true);
    machine.data.setUint32(start + Header.SchemaBytes, schemaBytes, true);
    machine.data.setBigUint64(start + Header.ValueBytes, BigInt(valueBytes), true);
    machine.data.setBigInt64(start + Header.Checksum, machine.core.checksum(start, Header.Checksum, 0n), true);
    this.sink(machine.bytes.subarray(start, start + Header.Bytes), 0);
  }

  private flush(): void {
    const { start, cursor, machine } = this;
    this.checksum = machine.core.checksum(start, cursor - start, this.checksum);
    machine.data.setBigInt64(cursor, this.checksum, true);
    this.sink(machine.bytes.subarray(start, cursor + CHECKSUM_BYTES), this.position);
    this.position += cursor - start + CHECKSUM_BYTES;
    this.sectionBytes += cursor - start;
    this.cursor = start;
  }
}

export class PieceReader {
  readonly valueBytes: number;
  private readonly schemaBytes: number;
  private position: number = Header.Bytes;
  /** What is left of the section that is being read. */
  private unread = 0;
  private checksum = 0n;

  /** Checks the header, and the size of the whole. */
  constructor(
    private readonly machine: Machine,
    private readonly source: Source,
  ) {
    const start = machine.scratch(SCRATCH_BYTES, 'load');
    const { bytes, data, core } = machine;
    const length = source.read(bytes.subarray(start, start + Header.Bytes), 0);
    if (MAGIC.some((byte, at) => at < length && bytes[start + at] !== byte))
      this.fail('foreign', 'is not an ecru image');
    if (length < Header.Bytes) this.fail('truncated', length ? 'is cut short, within its header' : 'is empty');
    const version = machine.word(start + Header.Version);
    if (version > VERSION) {
      this.fail('newer', `is of a newer format, version ${version}. This ecru reads up to ${VERSION}: upgrade it.`);
    }
    if (
      core.checksum(start, Header.Checksum, 0n) !== data.getBigInt64(start + Header.Checksum, true) ||
      version === 0
    ) {
      this.reject('the checksum of its header is wrong');
    }
    this.schemaBytes = machine.word(start + Header.SchemaBytes);
    this.valueBytes = Number(data.getBigUint64(start + Header.ValueBytes, true));
    if (this.schemaBytes > MOST_SCHEMA_BYTES) this.reject(`its schema has over ${MOST_SCHEMA_BYTES} bytes`);
    const size = Header.Bytes + withChecksums(this.schemaBytes) + withChecksums(this.valueBytes);
    if (source.size < size) this.fail('truncated', `is cut short: it has ${source.size} of its ${size} bytes`);
    if (source.size > size) this.reject(`it has ${source.size - size} bytes after its end`);
  }

  /** After this, pieces are those of the values. */
  readSchema(): Uint8Array {
    const start = this.machine.scratch(SCRATCH_BYTES, 'load');
    const schema = new Uint8Array(this.schemaBytes);
    this.unread = this.schemaBytes;
    for (let at = 0; at < schema.length; at += PIECE_BYTES) {
      schema.set(this.machine.bytes.subarray(start, start + this.readPiece(start)), at);
    }
    this.unread = this.valueBytes;
    return schema;
  }

  /** Returns its length, which is 0 at the section's end. */
  readPiece(to: number): number {
    const length = Math.min(this.unread, PIECE_BYTES);
    if (length === 0) return 0;
    const { bytes, data, core } = this.machine;
    const whole = length + CHECKSUM_BYTES;
    if (this.source.read(bytes.subarray(to, to + whole), this.position) < whole) this.fail('truncated', 'is cut short');
    this.checksum = core.checksum(to, length, this.checksum);
    if (this.checksum !== data.getBigInt64(to + length, true)) {
      this.reject(`the checksum of bytes ${this.position} to ${this.position + whole} is wrong`);
    }
    this.position += whole;
    this.unread -= length;
    return length;
  }

  reject(fault: string): never {
    this.fail('damaged', `is damaged: ${fault}`);
  }

  private fail(reason: ImageFault, predicate: string): never {
    throw new ImageError(reason, `${this.source.name} ${predicate}`);
  }
}
